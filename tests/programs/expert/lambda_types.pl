% Type inference for a lambda calculus with let, and a printer for its types.

infer(_, int(_), int).
infer(_, bool(_), bool).
infer(Env, var(Name), Type) :-
    (   memberchk(Name-Scheme, Env)
    ->  instantiate(Scheme, Type)
    ;   throw(ill_typed(unknown(Name)))
    ).
infer(Env, lam(Name, Body), fun(Arg, Result)) :-
    infer([Name-mono(Arg)|Env], Body, Result).
infer(Env, app(F, X), Result) :-
    infer(Env, F, FunType),
    infer(Env, X, ArgType),
    same_type(FunType, fun(ArgType, Result)).
infer(Env, let(Name, Value, Body), Type) :-
    infer(Env, Value, ValueType),
    term_variables(Env, Fixed),
    infer([Name-poly(Fixed, ValueType)|Env], Body, Type).
infer(Env, if(Test, Then, Else), Type) :-
    maplist(infer(Env), [Test, Then, Else], [TestType, Type, ElseType]),
    same_type(TestType, bool),
    same_type(Type, ElseType).

instantiate(mono(Type), Type).
instantiate(poly(Fixed, General), Type) :-
    copy_term(Fixed-General, Fixed-Type).

same_type(A, B) :-
    unify_with_occurs_check(A, B),
    !.
same_type(A, B) :-
    throw(ill_typed(clash(A, B))).

builtins([ succ-mono(fun(int, int)),
           nil-poly([], list(_)),
           cons-poly([], fun(A, fun(list(A), list(A))))
         ]).

type_text(Type, Text) :-
    copy_term(Type, Named),
    term_variables(Named, Vars),
    foldl(name_variable, Vars, 0'a, _),
    phrase(type(Named), Codes),
    atom_codes(Text, Codes).

name_variable(param(Code), Code, Next) :-
    Next is Code + 1.

type(fun(A, B)) --> !, simple(A), " -> ", type(B).
type(Type) --> simple(Type).

simple(int) --> "int".
simple(bool) --> "bool".
simple(param(Code)) --> [Code].
simple(list(Type)) --> "[", type(Type), "]".
simple(fun(A, B)) --> "(", type(fun(A, B)), ")".

size(Term, Size) :-
    compound(Term),
    !,
    compound_name_arguments(Term, _, Args),
    maplist(size, Args, Sizes),
    sum_list(Sizes, Sum),
    Size is Sum + 1.
size(_, 0).

complaint(unknown(Name), Text) :-
    format(atom(Text), "~a is not defined", [Name]).
complaint(clash(A, B), Text) :-
    maplist(type_text, [A, B], Texts),
    atomic_list_concat(Texts, ' against ', Text).

example(compose, lam(f, lam(g, lam(x, app(var(f), app(var(g), var(x))))))).
example(twice, let(id, lam(x, var(x)), if(app(var(id), bool(true)), app(var(id), int(1)), int(2)))).
example(single, lam(x, app(app(var(cons), var(x)), var(nil)))).
example(wrong, app(var(succ), bool(false))).
example(free, var(y)).

main :-
    builtins(Env),
    forall(example(Name, Term),
           (   catch(( infer(Env, Term, Type), type_text(Type, Text) ),
                     ill_typed(Why),
                     complaint(Why, Text)),
               size(Term, Size),
               format("~w (~d nodes): ~w~n", [Name, Size, Text])
           )).
