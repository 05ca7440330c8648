/*  Whether what calls did agrees with a predicate's `runs` lines, as docs/prelude.md defines them.
*/

:- module(runs, [runs_fault/5]).
:- use_module(declarations).
:- use_module(types).

%!  runs_fault(+Chain, +Coverage, +Indicator, +Outcomes, -Fault) is nondet.
%
%   Gives one fault of each kind for a line. If Coverage is `wide` and not `narrow`, the calls must
%   also show the failure or the second answer that a line claims.

runs_fault(Chain, Coverage, Indicator, Outcomes, Fault) :-
    findall(Line-Determinism, annotation(Chain, Indicator, runs(Line, Determinism)), Lines),
    (   once(not_admitted(Lines, Outcomes, Fault))
    ;   member(Line-Determinism, Lines),
        (   once(wrong_exit(Line, Outcomes, Fault))
        ;   Determinism \== unknown,
            include(is_counted(Line), Outcomes, Counted),
            (   once(wrong_count(Line is Determinism, Counted, Fault))
            ;   Coverage == wide,
                \+ annotation(Chain, Indicator, control(_, _)),
                never_seen(Line is Determinism, Counted, Fault)
            )
        )
    ).

not_admitted(Lines, Outcomes, does_not_raise(Call)) :-
    member(outcome(Call, Answers, End), Outcomes),
    ( Answers \== [] ; End == ended ),
    \+ ( member(Line-_, Lines), meets(Call, Line) ).

meets(Call, Line) :-
    forall(marked(Line, Call, Mark, Term), has_need(Mark, Term)).

marked(Line, Call, Mark, Term) :-
    compound(Line),
    arg(N, Line, Mark),
    arg(N, Call, Term).

has_need(Mark, Term) :- memberchk(Mark, [+, @+]), !, nonvar(Term).
has_need(++, Term) :- !, ground(Term).
has_need([_], Term) :- !, '$skip_list'(_, Term, Tail), nonvar(Tail).
has_need(_, _).

% Exits

wrong_exit(Line, Outcomes, wrong_exit(Line, (Call -> Answer))) :-
    member(outcome(Call, Answers, _), Outcomes),
    meets(Call, Line),
    member(answer(Answer, Constrained), Answers),
    (   marked(Line, Answer, -, Term), var(Term)
    ;   marked(Line, Answer, --, Term), \+ ground(Term)
    ;   is_touched(Line, Call, Answer, Constrained)
    ).

%   A variable of an untouched argument is bound, constrained, or has become part of another's value.

is_touched(Line, Call, Answer, Constrained) :-
    copy_term(Call, Copy),
    Line =.. [_|Marks],
    Copy =.. [_|Terms],
    pairs_keys_values(Pairs, Marks, Terms),
    partition([Mark-_]>>memberchk(Mark, [@, @+, [@]]), Pairs, Untouched, Others),
    term_variables(Others, Open),
    term_variables(Open-Untouched, All),
    append(Open, Kept, All),
    Copy = Answer,
    term_variables(Open-Constrained, Taken),
    \+ ( append(Taken, Kept, Apart), term_variables(Apart, Distinct), Distinct == Apart ).

% Numbers of answers

is_counted(Line, outcome(Call, _, _)) :-
    meets(Call, Line),
    forall(marked(Line, Call, Mark, Term), is_plain(Mark, Term, Call)).

is_plain(Mark, Term, Call) :-
    (   memberchk(Mark, [-, --, ?])
    ->  ( Term == true ; var(Term), occurrences_of_var(Term, Call, 1) )
    ;   Mark == (:)
    ->  det_closure(Term)
    ;   true
    ).

wrong_count(Line is Determinism, Outcomes, Fault) :-
    member(outcome(Call, Answers, End), Outcomes),
    (   memberchk(Determinism, [det, multi]), Answers == [], End == ended
    ->  Fault = fails(Line is Determinism, Call)
    ;   memberchk(Determinism, [det, semidet]), Answers = [_, _|_]
    ->  Fault = has_several_answers(Line is Determinism, Call)
    ).

never_seen(Line is Determinism, Outcomes, never_failed(Line is Determinism)) :-
    memberchk(Determinism, [semidet, nondet]),
    \+ memberchk(outcome(_, [], ended), Outcomes).
never_seen(Line is Determinism, Outcomes, never_had_several_answers(Line is Determinism)) :-
    memberchk(Determinism, [multi, nondet]),
    \+ memberchk(outcome(_, [_, _|_], _), Outcomes).
