/*  The calls that are tried: random ones within the declared types, and changes to those that
    succeeded.
*/

:- module(calls, [first_call/4, mutant/5, looser_call/3, share/2, is_wasm/0]).
:- use_module(declarations).
:- use_module(examples).
:- use_module(types).

is_wasm :-
    current_prolog_flag(emscripten, true).

is_scryer :-
    current_prolog_flag(argv, Arguments),
    intersection(Arguments, [scryer, scryer_library], [_|_]).

%   A Prolog is several times slower as WebAssembly, so it gets a share of the calls.

share(Full, Share) :-
    ( ( is_wasm ; is_scryer ) -> Share is Full // 3 ; Share = Full ).

%   Calls within the declared types.

first_call(Scope, _, [Signature|_], Goal) :-
    same_functor(Signature, Goal),
    example(Scope, Goal).
first_call(_, Chain, Signatures, Goal) :-
    member(Signature, Signatures),
    share(100, Count),
    between(1, Count, _),
    mapargs(sample_argument(Chain), Signature, Goal).

sample_argument(Chain, Written, Term) :-
    argument(Written, Mode, Type, _),
    (   ( Mode == (+) ; closure_type(Type, _) )
    ->  sample(Chain, 0, Type, Term)
    ;   maybe(0.6)
    ->  true
    ;   sample(Chain, 0.3, Type, Term)
    ).

%   Calls that succeeded, with one argument or a part of it changed. A closure is never
%   changed, so that nothing is called but what is known to be harmless.

mutant(Chain, Indicator, Signatures, Answers, Mutant) :-
    random_permutation(Answers, Shuffled),
    share(8, Most),
    limit(Most, member(Call-Answer, Shuffled)),
    Answer =.. [Name|Results],
    Call =.. [Name|Arguments],
    nth1(N, Results, Result),
    \+ is_loose(Chain, Indicator, N),
    \+ takes_closure(Signatures, N),
    changed(Result, Value),
    \+ ( is_wasm, Value == 1r2 ),       % which it takes for an integer here and there
    \+ ( Chain = [gnu|_], sub_term(Part, Value), swi_only(Part) ),
    nth1(N, Arguments, _, Others),
    nth1(N, Changed, Value, Others),
    Mutant =.. [Name|Changed].

is_loose(Chain, Indicator, N) :-
    annotation(Chain, Indicator, roles(Roles)),
    arg(N, Roles, Role),
    Role == loose.

takes_closure(Signatures, N) :-
    member(Signature, Signatures),
    arg(N, Signature, Written),
    argument(Written, _, Type, _),
    closure_type(Type, _).

%   The float is not a whole number, since SWI-Prolog takes those for integers here and there.

changed(_, Value) :-
    member(Value, [a, foo, '', 1, -1, 97, 0.5, 1r2, "a", [], [a], [1], [[a]], f(a), 1+1, a-1, _{a:1}]).
changed(Term, Value) :-
    respelled(Term, Value).
changed(Term, Value) :-
    compound(Term),
    \+ is_dict(Term),
    compound_name_arguments(Term, Name, [First|Rest]),
    ( member(Other, [a, 1, 0.5, "a", [], f(a), 1+1]) ; respelled(First, Other) ),
    compound_name_arguments(Value, Name, [Other|Rest]).

%   The same text as another kind of term.

respelled(Term, Value) :-
    ground(Term),
    catch(atom_string(Term, String), error(_, _), fail),
    (   Value = String
    ;   atom_string(Value, String)
    ;   string_codes(String, Value)
    ;   string_chars(String, Value)
    ;   atom_number(String, Value)
    ).

swi_only(Term) :- string(Term).
swi_only(Term) :- is_dict(Term).
swi_only(Term) :- rational(Term), \+ integer(Term).

%!  looser_call(+Signatures, +Goal, -Looser) is multi.
%
%   Goal with some of its arguments left unbound, or with one part of one argument left unbound.

looser_call(Signatures, Goal, Looser) :-
    Goal =.. [Name|Arguments],
    (   foldl(kept_or_unbound(Signatures), Arguments, Changed, 1, _)
    ;   nth1(N, Arguments, Argument, Others),
        \+ takes_closure(Signatures, N),
        limit(6, with_hole(Argument, Holed)),
        nth1(N, Holey, Holed, Others),
        (   Changed = Holey
        ;   nth1(M, Holey, _, Rest), M \== N, \+ takes_closure(Signatures, M), nth1(M, Changed, _, Rest)
        )
    ),
    Looser =.. [Name|Changed].

kept_or_unbound(Signatures, Argument, Changed, N, Next) :-
    Next is N + 1,
    (   Changed = Argument
    ;   nonvar(Argument), \+ takes_closure(Signatures, N)
    ).

with_hole(Term, Holed) :-
    compound(Term),
    \+ is_dict(Term),
    compound_name_arguments(Term, Name, Arguments),
    nth1(N, Arguments, Argument, Others),
    nonvar(Argument),
    ( true ; with_hole(Argument, Part) ),
    nth1(N, Changed, Part, Others),
    compound_name_arguments(Holed, Name, Changed).
