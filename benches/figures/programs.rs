//! The well-typed program and the systems of inequalities whose times are compared by size.

const UNIT: &str = "\
:- type tree@(T) ---> leaf@ ; node@(tree@(T), T, tree@(T)).
:- pred insert@(integer, tree@(integer), tree@(integer)).
insert@(X, leaf@, node@(leaf@, X, leaf@)).
insert@(X, node@(L, Y, R), Tree) :-
    (   X < Y
    ->  insert@(X, L, L1), Tree = node@(L1, Y, R)
    ;   insert@(X, R, R1), Tree = node@(L, Y, R1)
    ).
:- pred items@(tree@(T), list(T), list(T)).
items@(leaf@, Xs, Xs).
items@(node@(L, X, R), Xs, Rest) :- items@(L, Xs, [X|Ys]), items@(R, Ys, Rest).
:- pred build@(list(integer), tree@(integer)).
build@([], leaf@).
build@([X|Xs], Tree) :- build@(Xs, Tree0), insert@(X, Tree0, Tree).
:- pred total@(list(integer), integer).
total@([], 0).
total@([X|Xs], Sum) :- total@(Xs, Sum0), Sum is Sum0 + X * 2.
:- pred run@(integer).
run@(Sum) :- build@([3, 1, 4, 1, 5], Tree), items@(Tree, Xs, []), total@(Xs, Sum).

";

/// Twenty lines and nine clauses for each number.
pub fn typed(units: std::ops::Range<usize>) -> String {
    units.map(|number| UNIT.replace('@', &number.to_string())).collect()
}

pub fn without_declarations(program: &str) -> String {
    program.lines().filter(|line| !line.starts_with(":-")).flat_map(|line| [line, "\n"]).collect()
}

/// Acyclic left-linear systems of `count` inequalities.
pub fn systems(count: usize) -> [(&'static str, String); 3] {
    let joined =
        |each: &dyn Fn(usize) -> String| (0..count).map(each).collect::<Vec<_>>().join(",\n");
    [
        ("chain", format!("integer =< A0, {}", joined(&|n| format!("A{n} =< A{}", n + 1)))),
        ("star", format!("{}, Hub =< number", joined(&|n| format!("A{n} =< Hub")))),
        ("nested", joined(&|n| format!("list(list(A{n})) =< list(list(list(A{})))", n + 1))),
    ]
}
