% A calculator in two grammars: one from character codes to tokens, one from tokens to a tree.

:- use_module(library(poterm)).

:- type operator ---> plus ; minus ; times ; over.
:- type token ---> literal(integer) ; word(atom) ; sign(operator) ; open ; close.
:- type tree ---> leaf(integer) ; name(atom) ; negated(tree) ; branch(operator, tree, tree).
:- type level ---> additive ; multiplicative.
:- type outcome ---> value(number) ; unreadable ; undefined.
:- type bindings == list(pair(atom, number)).

:- pred tokens(-list(token))//code is det.
tokens(Tokens) --> " ", !, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

:- pred token(-token)//code is nondet.
token(open) --> "(".
token(close) --> ")".
token(sign(plus)) --> "+".
token(sign(minus)) --> "-".
token(sign(times)) --> "*".
token(sign(over)) --> "/".
token(literal(N)) --> decimal(First), decimals(First, N).
token(word(Name)) --> letter(First), letters(Rest), { atom_codes(Name, [First|Rest]) }.

:- pred decimal(-integer)//code is semidet.
decimal(Weight) --> [Code], { between(0'0, 0'9, Code), Weight is Code - 0'0 }.

:- pred decimals(+integer, -integer)//code is det.
decimals(SoFar, N) --> decimal(Weight), !, { Next is 10 * SoFar + Weight }, decimals(Next, N).
decimals(N, N) --> [].

:- pred letter(-code)//code is semidet.
letter(Code) --> [Code], { between(0'a, 0'z, Code) }.

:- pred letters(-codes)//code is det.
letters([Code|Codes]) --> letter(Code), !, letters(Codes).
letters([]) --> [].

:- pred level(?operator, ?level) is nondet.
level(plus, additive).
level(minus, additive).
level(times, multiplicative).
level(over, multiplicative).

:- pred chain(+level, -tree)//token is nondet.
chain(Level, Tree) --> operand(Level, First), more(Level, First, Tree).

:- pred more(+level, +tree, -tree)//token is nondet.
more(Level, Left, Tree) -->
    [sign(Operator)],
    { level(Operator, Level) },
    !,
    operand(Level, Right),
    more(Level, branch(Operator, Left, Right), Tree).
more(_, Tree, Tree) --> [].

:- pred operand(+level, -tree)//token is nondet.
operand(additive, Tree) --> chain(multiplicative, Tree).
operand(multiplicative, Tree) --> primary(Tree).

:- pred primary(-tree)//token is nondet.
primary(leaf(N)) --> [literal(N)].
primary(name(Name)) --> [word(Name)].
primary(negated(Tree)) --> [sign(minus)], primary(Tree).
primary(Tree) --> [open], chain(additive, Tree), [close].

:- pred parse(+string, -tree) is nondet.
parse(Source, Tree) :-
    string_codes(Source, Codes),
    phrase(tokens(Tokens), Codes),
    phrase(chain(additive, Tree), Tokens).

:- pred evaluate(+tree, +bindings, -number) is semidet.
evaluate(leaf(N), _, N).
evaluate(name(Name), Bindings, Value) :-
    memberchk(Name-Value, Bindings).
evaluate(negated(Tree), Bindings, Value) :-
    evaluate(Tree, Bindings, Operand),
    Value is -Operand.
evaluate(branch(Operator, Left, Right), Bindings, Value) :-
    evaluate(Left, Bindings, X),
    evaluate(Right, Bindings, Y),
    combine(Operator, X, Y, Value).

:- pred combine(+operator, +number, +number, -number) is semidet.
combine(plus, X, Y, Z) :- Z is X + Y.
combine(minus, X, Y, Z) :- Z is X - Y.
combine(times, X, Y, Z) :- Z is X * Y.
combine(over, X, Y, Z) :- Y =\= 0, Z is X / Y.

:- pred calculate(+bindings, +string, -outcome) is det.
calculate(Bindings, Source, Outcome) :-
    (   parse(Source, Tree)
    ->  (   evaluate(Tree, Bindings, Value)
        ->  Outcome = value(Value)
        ;   Outcome = undefined
        )
    ;   Outcome = unreadable
    ).

:- pred main is semidet.
main :-
    Sources = ["10 - 4 - 3", "2 * (width + -1)", "1 / (3 - 3)", "1 +"],
    maplist(calculate([width-12]), Sources, Outcomes),
    Outcomes == [value(3), value(22), undefined, unreadable],
    pairs_keys_values(Pairs, Sources, Outcomes),
    forall(member(Source-Outcome, Pairs), format("~s: ~w~n", [Source, Outcome])).
