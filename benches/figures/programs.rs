//! The well-typed program and the systems of inequalities whose times are compared by size.

const UNIT: &str = "\
:- type heap@(T) ---> empty@ ; heap@(T, heap@(T), heap@(T)).
:- pred push@(heap@(integer), integer, heap@(integer)).
push@(empty@, Key, heap@(Key, empty@, empty@)).
push@(heap@(Top, A, B), Key, Heap) :-
    (   Key =< Top
    ->  push@(B, Top, C), Heap = heap@(Key, C, A)
    ;   push@(B, Key, C), Heap = heap@(Top, C, A)
    ).
:- pred keys@(heap@(T), list(T), list(T)).
keys@(empty@, Keys, Keys).
keys@(heap@(Top, A, B), [Top|Keys], End) :- keys@(A, Keys, More), keys@(B, More, End).
:- pred fill@(list(integer), heap@(integer), heap@(integer)).
fill@([], Heap, Heap).
fill@([Key|Keys], Old, New) :- push@(Old, Key, Next), fill@(Keys, Next, New).
:- pred digest@(list(integer), integer).
digest@([], 7).
digest@([Key|Keys], Hash) :- digest@(Keys, Part), Hash is Part * 31 + Key.
:- pred run@(integer).
run@(Hash) :- fill@([2, 7, 1, 8, 2], empty@, Heap), keys@(Heap, Keys, []), digest@(Keys, Hash).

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
