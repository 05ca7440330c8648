% A `det` predicate may have no goal that fails where nothing takes over.
:- pred direction(+integer, -atom) is det.
direction(N, up) :- N > 0.                                         %~ warning determinism
direction(N, down) :- N < 0.

:- pred first(+atom, +list(atom), -atom) is det.
first(none, _, X) :- !, X = none.
first(X, Xs, X) :- !, memberchk(X, Xs).                            %~ warning determinism

:- pred clipped(+integer, -integer) is det.
clipped(N, M) :- ( N > 9 -> M = 9 ).                               %~ warning determinism

% The type, or another clause, sees to the rest.
:- pred steps(+nonneg, -atom) is det.
steps(0, none).
steps(N, some) :- N > 0.

:- pred positive(+positive_integer, -integer) is det.
positive(N, N) :- N > 0.

:- pred magnitude(+integer, -integer) is det.
magnitude(N, M) :- N < 0, !, M is -N.
magnitude(N, N) :- N >= 0.

:- pred tail(+list(T), -list(T)) is det.
tail([], []) :- !.
tail(List, Tail) :- List = [_|Tail].

% A gap between conditions, a loop with nothing after it, and goals that are declared to fail.
:- pred sign(+integer, -atom) is det.
sign(N, S) :- ( N > 0 -> S = plus ; N < 0 -> S = minus ).          %~ warning determinism

:- pred shown(+list(atom)) is det.
shown(Xs) :- member(X, Xs), print(X), fail.                        %~ warning determinism

:- pred half(+integer, -integer) is semidet.
half(N, H) :- N mod 2 =:= 0, H is N // 2.

:- pred halves(+list(integer), -list(integer)) is det.
halves(Ns, Hs) :- maplist(half, Ns, Hs).                           %~ warning determinism

:- pred shrunk(+integer, -integer) is det.
shrunk(N, M) :- ( N < 0 -> M = 0 ; half(N, M) ).

:- pred distinct(+list(atom), -list(atom)) is det.
distinct(Xs, Set) :- setof(X, member(X, Xs), Set).                 %~ warning determinism

% What came before may see to it that the goal succeeds.
:- pred final(+list(T), +T, -T) is det.
final(Xs, Default, X) :- ( Xs == [] -> X = Default ; last(Xs, X) ).

:- pred upto(+integer, -list(integer)) is det.
upto(N, Ns) :- ( N >= 1 -> numlist(1, N, Ns) ; Ns = [] ).

:- pred dropped(+atom, +assoc(atom, T), -assoc(atom, T)) is det.
dropped(Key, Old, New) :- ( get_assoc(Key, Old, _) -> del_assoc(Key, Old, _, New) ; New = Old ).

:- pred emptiness(+list(_), -atom) is det.
emptiness(Xs, some) :- length(Xs, N), N > 0.
emptiness(Xs, none) :- length(Xs, N), N =:= 0.

:- pred all_shown(+list(atom)) is det.
all_shown(Xs) :- member(X, Xs), print(X), fail.
all_shown(_).

:- pred twice(+T)//T is det.
twice(X) --> [X], [X].

:- pred inserted(+integer, +list(integer), -list(integer)) is det.
inserted(X, [], [X]).
inserted(X, [X|Ys], [X|Ys]).
inserted(X, [Y|Ys], [X, Y|Ys]) :- X < Y.
inserted(X, [Y|Ys], [Y|Zs]) :- X > Y, inserted(X, Ys, Zs).

% A result that is bound already is compared.
:- pred doubled(+integer, -integer) is det.
doubled(N, M) :- M is 2 * N.

:- pred eightfold(+integer, -integer) is det.
eightfold(N, M) :- doubled(N, K), doubled(K, K), doubled(K, M).    %~ warning determinism

:- pred zeros(+nonneg, -list(integer)) is det.
zeros(N, Zeros) :- length(Zeros, N), maplist(=(0), Zeros).

% These hold by what the built-ins give, by a range, or by what the program keeps true.
:- pred last_word(+string, -string) is det.
last_word(Text, Word) :- split_string(Text, " ", "", Words), last(Words, Word).

:- pred counted(+positive_integer, -list(integer)) is det.
counted(N, Ns) :- numlist(1, N, Ns).

:- dynamic counter/1.
:- pred fresh(-integer) is det.
fresh(N) :- retract(counter(N)), M is N + 1, assertz(counter(M)).
