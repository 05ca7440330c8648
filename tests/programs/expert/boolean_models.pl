:- use_module(library(clpb)).

half_adder(A, B, Sum, Carry) :- sat(Sum =:= A # B), sat(Carry =:= A * B).

full_adder(A, B, In, Sum, Out) :-
    half_adder(A, B, S, C1),
    half_adder(S, In, Sum, C2),
    sat(Out =:= C1 + C2).

adder([], [], Carry, [Carry]).
adder([A|As], [B|Bs], In, [S|Ss]) :- full_adder(A, B, In, S, Out), adder(As, Bs, Out, Ss).

number_of(Bits, N) :- reverse(Bits, High), foldl([B, N0, N1]>>(N1 is 2*N0 + B), High, 0, N).

% Knights tell the truth and knaves lie.
islanders([A, B, C]) :-
    sat(A =:= (~A * ~B * ~C)),
    sat(B =:= card([1], [A, B, C])).

formula(var(Name), Env, V) :- memberchk(Name=V, Env).
formula(not(F), Env, ~E) :- formula(F, Env, E).
formula(all(Fs), Env, *(Es)) :- formulas(Fs, Env, Es).
formula(any(Fs), Env, +(Es)) :- formulas(Fs, Env, Es).
formula(implies(F, G), Env, E =< H) :- formula(F, Env, E), formula(G, Env, H).

formulas([], _, []).
formulas([F|Fs], Env, [E|Es]) :- formula(F, Env, E), formulas(Fs, Env, Es).

status(F, Status) :-
    formula(F, _, E),
    (   taut(E, T)
    ->  ( T =:= 1 -> Status = valid ; Status = impossible )
    ;   sat_count(E, N), Status = models(N)
    ).

independent(Vs, Edges) :- maplist(not_both(Vs), Edges).
not_both(Vs, I-J) :- nth1(I, Vs, A), nth1(J, Vs, B), sat(~A + ~B).

main :-
    adder([1,1,0], [1,0,1], 0, Bits), number_of(Bits, 8),
    islanders(Who), labeling(Who), writeln(Who),
    status(any([var(p), not(var(p))]), valid),
    status(implies(var(p), var(q)), models(3)),
    taut(x * y =< x, 1),
    length(Vs, 4), independent(Vs, [1-2, 2-3, 3-4]), sat(card([1-3], Vs)),
    weighted_maximum([2, 5, 1, 3], Vs, Best), Best =:= 8, writeln(Vs).
