/*  What the prelude's types mean: which terms they hold, and random terms that they hold.

    This follows docs/prelude.md and shares no code with the checker.
*/

:- module(types, [has_type//3, closure_type/2, det_closure/1, undefined_type/3, sample/4]).
:- use_module(declarations).
:- use_module(examples, [unsafe_function/1]).

%!  has_type(+Chain, +Type, +Term)// is nondet.
%
%   Term is of Type or is unbound. The list holds N-Value for each value at parameter N.

has_type(_, _, Term) --> { var(Term) }, !.
has_type(_, '$VAR'(N), Term) --> !, [N-Term].
has_type(C, A \/ B, Term) --> !, ( has_type(C, A, Term) ; has_type(C, B, Term) ).
has_type(_, oneof(Atoms), Term) --> !, { memberchk(Term, Atoms) }.
has_type(_, between(Low, High), Term) --> !, { integer(Term), Term >= Low, Term =< High }.
has_type(C, compound(Shape), Term) --> !, has_shape(C, Shape, Term).
has_type(C, list(Element), Term) --> !, ( { Term == [] } ; has_shape(C, [Element|list(Element)], Term) ).
has_type(_, Type, Term) --> { closure_type(Type, _) }, !, { callable(Term) }.
has_type(C, Type, Term) --> { definition(C, Type, _, alias(Other)) }, !, has_type(C, Other, Term).
has_type(C, Type, Term) --> { kind(Type, C, Term) }, !.
has_type(C, Type, Term) --> { constructor(C, Type, Shape) }, has_shape(C, Shape, Term).
has_type(C, Type, Term) --> { subtype(C, Below, Type) }, has_type(C, Below, Term).
has_type(C, Type, Term) --> { tolerated(C, Type, Literal) }, has_type(C, Literal, Term).
has_type(C, Type, Term) --> { extends(C, Type, Term) }.

has_shape(_, Shape, Term) --> { atomic(Shape) }, !, { Term == Shape }.
has_shape(C, Shape, Term) -->
    { compound(Term),
      compound_name_arguments(Shape, Name, Types),
      compound_name_arguments(Term, Name, Arguments),
      same_length(Types, Arguments)
    },
    foldl(has_type(C), Types, Arguments).

kind(term, _, _).
kind(unknown, _, _).
kind(atom, _, Term) :- atom(Term).
kind(string, _, Term) :- string(Term).
kind(integer, _, Term) :- integer(Term).
kind(float, _, Term) :- float(Term).
kind(fraction, _, Term) :- rational(Term), \+ integer(Term).
kind(atomic, _, Term) :- atomic(Term).
kind(compound, _, Term) :- compound(Term).
kind(dict, _, Term) :- is_dict(Term).
kind(blob, _, Term) :- handle(Term).
kind(stream_handle, [gnu|_], '$stream'(_)).
kind(Type, Chain, Term) :- handle(Term), subtype(Chain, Type, blob).

handle(Term) :-
    blob(Term, _),
    \+ atom(Term),
    Term \== [].

constructor(Chain, Type, Shape) :-
    definition(Chain, Type, _, constructors(Shapes)),
    member(Shape, Shapes).
constructor(Chain, Type, Shape) :-
    member(Scope, Chain),
    declared(Scope, func(Shape -> Type)).

subtype(Chain, Below, Above) :-
    member(Scope, Chain),
    declared(Scope, subtype(Below =< Above)).

tolerated(Chain, Type, Literal) :-
    member(Scope, Chain),
    declared(Scope, tolerated(Written -> Type)),
    (   Written = [Element]
    ->  Literal = compound([Element|oneof([[]])])
    ;   Literal = Written
    ).

extends(Chain, Type, Term) :-
    functor(Type, Name, Arity),
    definition(Chain, Type, Scope, _),
    declared(Scope, extensible(Name/Arity)),
    callable(Term),
    Term \= [_|_],
    \+ ( constructor(Chain, Type, Shape), same_functor(Shape, Term) ).

%!  closure_type(+Type, -Missing) is semidet.
%
%   A term of Type is called with Missing more arguments.

closure_type(goal, 0).
closure_type(Type, Missing) :-
    functor(Type, Name, Arity),
    (   Name == pred
    ->  Missing = Arity
    ;   Name == nonterminal,
        Missing is Arity + 2
    ).

%!  undefined_type(+Chain, +Type, -Indicator) is nondet.

undefined_type(Chain, Type, Indicator) :-
    nonvar(Type),
    (   parts(Type, Parts)
    ->  true
    ;   Type =.. [_|Parts]
    ),
    (   \+ parts(Type, _),
        \+ definition(Chain, Type, _, _),
        functor(Type, Name, Arity),
        Indicator = Name/Arity
    ;   member(Part, Parts),
        undefined_type(Chain, Part, Indicator)
    ).

%   The types inside a form that needs no declaration, or has it in bare.types.pl.

parts(Type, []) :- memberchk(Type, [term, unknown, integer, float, atom, string]).
parts('$VAR'(_), []).
parts(oneof(_), []).
parts(between(_, _), []).
parts(list(Element), [Element]).
parts(A \/ B, [A, B]).
parts(A >> B, [A, B]).
parts(Moded, [Type]) :- Moded =.. [Mode, Type], memberchk(Mode, [+, -, ?]).
parts(compound(Shape), Types) :- Shape =.. [_|Types].
parts(Closure, Types) :- closure_type(Closure, _), Closure =.. [_|Types].

%!  sample(+Chain, +Holes, +Type, -Term) is semidet.
%
%   Term is a small random term of Type, whose inner parts are each left unbound with
%   probability Holes. Values repeat often, so that the arguments of one call agree.

sample(Chain, Holes, Type, Term) :-
    once(sample(Type, Chain, Holes, 4, Term)).

sample('$VAR'(_), _, _, _, Term) :- !, random_member(Term, [a, b, 1, 1, 2]).
sample(oneof(Atoms), _, _, _, Term) :- !, random_member(Term, Atoms).
sample(between(Low, High), _, _, _, Term) :-
    !,
    (   High =:= 0x10ffff
    ->  random_member(Term, `ab1`)
    ;   random_between(0, 3, Small),
        Term is min(High, max(Low, Small))
    ).
sample(A \/ B, C, Holes, Depth, Term) :-
    !,
    any_of([A, B], Type),
    sample(Type, C, Holes, Depth, Term).
sample(compound(Shape), C, Holes, Depth, Term) :- !, sample_shape(Shape, C, Holes, Depth, Term).
sample(list(Element), C, Holes, Depth, Term) :-
    !,
    random_between(0, 3, Length),
    length(Term, Length),
    maplist(sample_part(C, Holes, Depth, Element), Term).
sample(Type, _, _, _, Term) :-
    closure_type(Type, Missing),
    !,
    findall(Closure, closure(Missing, Closure), Closures),
    random_member(Term, Closures).
sample(Type, C, Holes, Depth, Term) :-
    definition(C, Type, _, alias(Other)),
    !,
    sample(Other, C, Holes, Depth, Term).
sample(Type, C, _, _, Term) :- kind_samples(Type, C, Terms), !, random_member(Term, Terms).
sample(Type, C, Holes, Depth, Term) :-
    findall(shape(Shape), ( constructor(C, Type, Shape), \+ unsafe_function(Shape) ), Shapes),
    findall(type(Below), subtype(C, Below, Type), Subtypes),
    any_of([Shapes, Subtypes], Choices),
    any_of(Choices, Choice),
    (   Choice = shape(Shape)
    ->  sample_shape(Shape, C, Holes, Depth, Term)
    ;   Choice = type(Below),
        sample(Below, C, Holes, Depth, Term)
    ).

sample_shape(Shape, C, Holes, Depth, Term) :-
    (   atomic(Shape)
    ->  Term = Shape
    ;   Depth > 0,
        Less is Depth - 1,
        mapargs(sample_part(C, Holes, Less), Shape, Term)
    ).

sample_part(C, Holes, Depth, Type, Term) :-
    (   maybe(Holes)
    ->  true
    ;   once(sample(Type, C, Holes, Depth, Term))
    ).

any_of(Choices, Choice) :-
    random_permutation(Choices, Shuffled),
    member(Choice, Shuffled).

kind_samples(term, _, [a, b, 1, 2.0, [], [a], [1, 2], f(a), f(_), a-1, _]).
kind_samples(unknown, C, Terms) :- kind_samples(term, C, Terms).
kind_samples(atom, _, [a, a, b, ab, '1']).
kind_samples(atomic, _, [a, a, b, ab, '1', 1, 2.0]).
kind_samples(integer, _, [0, 1, 1, 2, 3, -1]).
kind_samples(float, _, [0.5, 2.0]).
kind_samples(compound, _, [f(a), g(1, b), a-1, a=1]).
kind_samples(string, C, Terms) :- swi_only(C, ["a", "ab", "1"], Terms).
kind_samples(fraction, C, Terms) :- swi_only(C, [1r2], Terms).
kind_samples(dict, C, Terms) :- swi_only(C, [_{a:1}, t{a:1, b:2}], Terms).

swi_only([gnu|_], _, []) :- !.
swi_only(_, Terms, Terms).

%   The only closures that are ever passed.

closure(0, true).
closure(N, anything) :- between(1, 8, N).
closure(1, atom).
closure(1, integer).
closure(2, =).
closure(2, succ).
closure(3, compare).
closure(3, plus).
closure(4, divmod).

%   Those that never fail for want of a fitting input.

det_closure(Closure) :-
    memberchk(Closure, [true, anything, =, plus, divmod]).
