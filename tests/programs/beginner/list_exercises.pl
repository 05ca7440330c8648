/* Lab 3: lists */

my_last(X, [X]).
my_last(X, [_|T]) :- my_last(X, T).

element_at(X, [X|_], 1).
element_at(X, [_|T], K) :- K > 1, K1 is K - 1, element_at(X, T, K1).

len([], 0).
len([_|T], N) :- len(T, N1), N is N1 + 1.

rev(L, R) :- rev(L, [], R).
rev([], A, A).
rev([H|T], A, R) :- rev(T, [H|A], R).

palindrome(L) :- rev(L, L).

my_flatten(X, [X]) :- \+ is_list(X).
my_flatten([], []).
my_flatten([H|T], F) :- my_flatten(H, FH), my_flatten(T, FT), append(FH, FT, F).

pack([], []).
pack([X|Xs], [Z|Zs]) :- same(X, Xs, Ys, Z), pack(Ys, Zs).

same(X, [], [], [X]).
same(X, [Y|Ys], [Y|Ys], [X]) :- X \= Y.
same(X, [X|Xs], Ys, [X|Zs]) :- same(X, Xs, Ys, Zs).

% a run of one stays a plain element
encode(L, E) :- pack(L, P), shorten(P, E).
shorten([], []).
shorten([[X]|T], [X|R]) :- !, shorten(T, R).
shorten([[X|Xs]|T], [[N,X]|R]) :- len([X|Xs], N), shorten(T, R).

decode([], []).
decode([[1,X]|T], [X|R]) :- !, decode(T, R).
decode([[N,X]|T], [X|R]) :- !, M is N - 1, decode([[M,X]|T], R).
decode([X|T], [X|R]) :- decode(T, R).

sum_numbers([], 0).
sum_numbers([H|T], S) :- number(H), !, sum_numbers(T, S1), S is S1 + H.
sum_numbers([_|T], S) :- sum_numbers(T, S).

average(L, A) :- sumlist(L, S), length(L, N), N > 0, A is S / N.

maximum([X], X).
maximum([H|T], M) :- maximum(T, M1), (H > M1 -> M = H ; M = M1).

qsort(L, S) :- qs(L, S-[]).
qs([], X-X).
qs([P|T], A-C) :- split(P, T, Lo, Hi), qs(Lo, A-[P|B]), qs(Hi, B-C).

split(_, [], [], []).
split(P, [H|T], [H|L], G) :- H =< P, !, split(P, T, L, G).
split(P, [H|T], L, [H|G]) :- split(P, T, L, G).

zip([], [], []).
zip([A|As], [B|Bs], [(A,B)|R]) :- zip(As, Bs, R).

replace(_, _, [], []).
replace(O, N, [O|T], [N|R]) :- !, replace(O, N, T, R).
replace(O, N, [H|T], [H|R]) :- replace(O, N, T, R).

subseq([], []).
subseq([H|T], [H|R]) :- subseq(T, R).
subseq([_|T], R) :- subseq(T, R).

digits(N, Ds) :- number_codes(N, Cs), maplist(digit_value, Cs, Ds).
digit_value(C, D) :- D is C - 48.

main :-
    my_last(c, [a,b,c]), element_at(b, [a,b,c], 2),
    atom_chars(level, Cs), palindrome(Cs),
    my_flatten([a,[1,[b,2.0]],[]], [a,1,b,2.0]),
    encode([a,a,b,c,c,c], E), decode(E, D), write(E-D), nl,
    sum_numbers([1,a,2,[3]], 3),
    average([1,2,3,4], A), write(A), nl,
    maximum([3,9,2], 9), qsort([3,1,2], [1,2,3]),
    zip([1,2], [a,b], Z), print(Z), nl,
    replace(0, zero, [1,0,2], [1,zero,2]),
    findall(S, subseq([1,2,3], S), All), len(All, 8),
    digits(2024, Ds), sum_numbers(Ds, 8).
