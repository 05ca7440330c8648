% Infers Hindley-Milner types for a small functional language with let-polymorphism.

:- op(200, yfx, @).

primitive(add,  int -> int -> int).
primitive(zero, int -> bool).
primitive(nil,  list(_)).
primitive(cons, A -> list(A) -> list(A)).
primitive(pair, A -> B -> A * B).

infer(N, _, T), integer(N) =>
    T = int.
infer(X, Env, T), atom(X) =>
    (   memberchk(X-Scheme, Env)
    ->  instantiate(Scheme, T)
    ;   primitive(X, T)
    ->  true
    ;   throw(ill_typed(unbound(X)))
    ).
infer(fn(X, Body), Env, T) =>
    T = (A -> B),
    infer(Body, [X-mono(A)|Env], B).
infer(F @ X, Env, T) =>
    infer(F, Env, TF),
    infer(X, Env, TX),
    equate(TF, TX -> T).
infer(if(C, Then, Else), Env, T) =>
    maplist(check(Env), [C, Then, Else], [bool, T, T]).
infer(let(X, Def, Body), Env, T) =>
    infer(Def, Env, TD),
    infer(Body, [X-poly(Env, TD)|Env], T).

check(Env, Expr, Expected) :-
    infer(Expr, Env, Actual),
    equate(Expected, Actual).

instantiate(mono(T), T).
instantiate(poly(Env, T0), T) :-
    term_variables(Env, Fixed),
    copy_term(Fixed-T0, Fixed-T).

equate(A, B) :-
    (   unify_with_occurs_check(A, B)
    ->  true
    ;   throw(ill_typed(mismatch(A, B)))
    ).

example(compose, fn(f, fn(g, fn(x, f @ (g @ x))))).
example(both,    let(id, fn(x, x), pair @ (id @ 1) @ (id @ nil))).
example(guarded, fn(n, if(zero @ n, nil, cons @ (add @ n @ 1) @ nil))).
example(omega,   fn(x, x @ x)).
example(clash,   if(1, 2, 3)).
example(free,    add @ y).

report(Name, Expr) :-
    catch(( infer(Expr, [], T), Result = T ),
          ill_typed(Why),
          Result = rejected(Why)),
    \+ \+ ( numbervars(Result, 0, _),
            format("~w~t~10|~p~n", [Name, Result]) ).

main :-
    forall(example(Name, Expr), report(Name, Expr)).
