digits([D|Ds]) --> [D], { code_type(D, digit) }, digits(Ds).
digits([]) --> [].
value(N) --> digits(Ds), { number_codes(N, Ds) }.
