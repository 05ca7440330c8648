/*  Whether an answer is one that a predicate's signatures describe.
*/

:- module(signatures, [allowed/4]).
:- use_module(declarations).
:- use_module(types).

%!  allowed(+Chain, +Signatures, +Call, +Answer) is semidet.
%
%   Some line describes the answer, and so does every line that its inputs select.

allowed(_, _, Call, _) :-
    atom(Call),
    !.
allowed(Chain, Signatures, Call, Answer) :-
    once(( member(Some, Signatures), describes(Chain, Some, Call, Answer) )),
    forall(( member(Line, Signatures), selects(Chain, Line, Answer) ),
           describes(Chain, Line, Call, Answer)).

selects(Chain, Signature, Answer) :-
    forall(( arg(N, Signature, Written), argument(Written, +, Type, _) ),
           ( arg(N, Answer, Term), ground(Term), phrase(has_type(Chain, Type, Term), _) )).

describes(Chain, Signature, Call, Answer) :-
    findall(N, arg(N, Signature, _), Positions),
    maplist(fits(Chain, Signature, Call, Answer), Positions, Found),
    (   selects(Chain, Signature, Answer),
        \+ ( sub_term(Type, Signature), closure_type(Type, _) )
    ->  comes_from_inputs(Signature, Found)
    ;   true
    ).

fits(Chain, Signature, Call, Answer, N, Mode-Values) :-
    arg(N, Signature, Written),
    arg(N, Call, Before),
    arg(N, Answer, After),
    argument(Written, Mode, Wide, Narrow),
    (   var(Before)
    ->  Type = Narrow
    ;   Type = Wide
    ),
    once(phrase(has_type(Chain, Type, After), Values)).

comes_from_inputs(Signature, Found) :-
    forall(( member(Mode-Values, Found), Mode \== (+), member(N-Value, Values),
             arg(_, Signature, +Input), sub_term('$VAR'(N), Input)
           ),
           ( member((+)-Inputs, Found), memberchk(N-Value, Inputs) )).
