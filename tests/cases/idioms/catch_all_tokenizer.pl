:- use_module(library(dcg/basics)).
tokens([T|Ts]) --> blanks, token(T), !, tokens(Ts).
tokens([]) --> blanks.
token(N) --> number(N).
token(id(A)) --> [C], { code_type(C, csym) }, string_without(` +`, Cs), { atom_codes(A, [C|Cs]) }.
token(Op) --> [C], { char_code(Op, C) }.
sum(V) --> [N], { number(N) }, ( [+] -> sum(R), { V is N + R } ; { V = N } ).
check :- phrase(tokens(Ts), `1 + 2`), phrase(sum(V), Ts), V =:= 3.
