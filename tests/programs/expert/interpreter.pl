% A small imperative language: tokens, syntax tree, and an evaluator over an assoc.

:- use_module(library(assoc)).
:- use_module(library(dcg/basics)).

tokens([Token|Tokens]) --> blanks, token(Token), !, tokens(Tokens).
tokens([]) --> blanks.

token(num(N)) --> digit(D), digits(Ds), { number_codes(N, [D|Ds]) }.
token(Token) -->
    letter(C), letters(Cs),
    { atom_codes(Name, [C|Cs]),
      (   keyword(Name)
      ->  Token = Name
      ;   Token = id(Name)
      )
    }.
token(:=) --> ":=".
token(Punct) --> [C], { memberchk(C, `+-*<;()`), char_code(Punct, C) }.

letter(C) --> [C], { code_type(C, alpha) }.

letters([C|Cs]) --> letter(C), !, letters(Cs).
letters([]) --> [].

keyword(while).
keyword(do).
keyword(end).
keyword(print).

block([S|Ss]) --> statement(S), ( [;] -> block(Ss) ; { Ss = [] } ).

statement(assign(Name, E)) --> [id(Name), :=], expr(E).
statement(print(E)) --> [print], expr(E).
statement(while(less(A, B), Body)) -->
    [while], expr(A), [<], expr(B), [do], block(Body), [end].

expr(E) --> product(Left), sum_rest(Left, E).

sum_rest(Left, E) -->
    [Op], { memberchk(Op, [+, -]) }, !,
    product(Right),
    sum_rest(bin(Op, Left, Right), E).
sum_rest(E, E) --> [].

product(E) --> factor(F), ( [*] -> product(G), { E = bin(*, F, G) } ; { E = F } ).

factor(num(N)) --> [num(N)].
factor(var(Name)) --> [id(Name)].
factor(E) --> ['('], expr(E), [')'].

eval(num(N), _, N).
eval(var(Name), Env, Value) :-
    (   get_assoc(Name, Env, Value)
    ->  true
    ;   throw(undefined(Name))
    ).
eval(bin(Op, A, B), Env, Value) :-
    eval(A, Env, X),
    eval(B, Env, Y),
    apply_op(Op, X, Y, Value).

apply_op(+, X, Y, Z) :- Z is X + Y.
apply_op(-, X, Y, Z) :- Z is X - Y.
apply_op(*, X, Y, Z) :- Z is X * Y.

exec(assign(Name, E), Env0, Env) :-
    eval(E, Env0, Value),
    put_assoc(Name, Env0, Value, Env).
exec(print(E), Env, Env) :-
    eval(E, Env, Value),
    format("~d~n", [Value]).
exec(while(less(A, B), Body), Env0, Env) :-
    eval(A, Env0, X),
    eval(B, Env0, Y),
    (   X < Y
    ->  foldl(exec, Body, Env0, Env1),
        exec(while(less(A, B), Body), Env1, Env)
    ;   Env = Env0
    ).

run(Source) :-
    string_codes(Source, Codes),
    phrase(tokens(Tokens), Codes),
    phrase(block(Program), Tokens),
    empty_assoc(Env0),
    catch(( foldl(exec, Program, Env0, Env),
            assoc_to_list(Env, Bindings),
            format("final state: ~w~n", [Bindings])
          ),
          undefined(Name),
          format("~a has no value~n", [Name])).

main :-
    run("n := 1; f := 1; while n < 6 do f := f * n; n := n + 1 end; print (f - 20) * 2"),
    run("print x + 1").
