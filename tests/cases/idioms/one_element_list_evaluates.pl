digit_value(C, V) :- V is C - "0".
code_of(C, N) :- N is [C].
check :- digit_value(0'7, 7), code_of(0'a, 97).
