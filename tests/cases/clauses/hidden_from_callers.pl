% An argument that every call leaves unbound does not tell two clauses apart.
:- module(hidden_from_callers, [main/0, band/2, shown/2]).

grade(Mark, pass) :- Mark >= 50, !.
grade(Mark, distinction) :- Mark >= 80, !.                         %~ warning unreachable
grade(_, fail).

grades([], []).
grades([M|Ms], [G|Gs]) :- grade(M, G), grades(Ms, Gs).

% These may be called with the last argument bound.
band(Mark, pass) :- Mark >= 50, !.
band(Mark, distinction) :- Mark >= 80, !.

asked(Mark, pass) :- Mark >= 50, !.
asked(Mark, distinction) :- Mark >= 80, !.

handed(Mark, pass) :- Mark >= 50, !.
handed(Mark, distinction) :- Mark >= 80, !.

inner(Mark, pass) :- Mark >= 50, !.
inner(Mark, distinction) :- Mark >= 80, !.
shown(Mark, Grade) :- inner(Mark, Grade).

main :-
    grades([85], Gs), band(85, A), asked(85, B), handed(85, C), shown(85, D),
    asked(85, distinction),
    Goal = handed(85, distinction), call(Goal),
    print([A, B, C, D|Gs]).
