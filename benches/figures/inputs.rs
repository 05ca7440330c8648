//! Generated programs, at any size. The benchmark times them, and the tests run small ones.

fn repeated(count: usize, separator: &str, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect::<Vec<_>>().join(separator)
}

/// Each program ends with this mistake, to show that the rest of the file is still checked.
pub const LAST_MISTAKE: &str = "\n:- pred last(integer).\nlast(one).\n";

/// Large ordinary programs, in which nothing is wrong, at `1 / divisor` of their full size.
pub fn large(divisor: usize) -> Vec<(&'static str, String)> {
    let [million, many, ways, types] = [1_000_000, 100_000, 2_000, 10_000].map(|it| it / divisor);
    let both = |declaration: &str, clauses: String| {
        format!(":- pred {declaration}.\n{clauses}\n{}", clauses.replace("p(", "undeclared("))
    };
    let chain = repeated(types, "\n", |n| {
        format!(":- type t{0} ---> c{0}. :- subtype t{0} =< t{1}.", n + 1, n)
    });
    vec![
        (
            "a list of a million elements",
            both(
                "p(list(integer))",
                format!(
                    "p([{}]).\np(L) :- L = [{0}], msort(L, _).",
                    repeated(million, ",", |n| n.to_string())
                ),
            ),
        ),
        (
            "a million facts",
            format!(
                ":- pred p(integer, atom).\n{}",
                repeated(million, "\n", |n| format!(
                    "{}({n}, a{n}).",
                    if n < million / 2 { "p" } else { "q" }
                ))
            ),
        ),
        (
            "a body of 100,000 goals",
            both(
                "p(integer)",
                format!(
                    "p(X0) :- {}.",
                    repeated(many, ",\n", |n| format!("X{} is X{n} + 1, Y{0} = Y{n}", n + 1))
                ),
            ),
        ),
        (
            "a sum of 100,000 terms",
            both(
                "p(integer, integer)",
                format!("p(X, Y) :- Y is {}.", repeated(many, " + ", |_| "X".to_owned())),
            ),
        ),
        (
            "2,000 disjunctions in a row",
            both(
                "p(term, integer)",
                format!(
                    "p(X, N) :- {}.",
                    repeated(ways, ",\n", |n| format!(
                        "( succ(X, Y{n}) ; N > {n}, atom_length(X, Y{n}) )"
                    ))
                ),
            ),
        ),
        (
            "a hierarchy of 10,000 types",
            format!(
                ":- type t0.\n{chain}\n:- pred p(t0).\n{}",
                repeated(types, "\n", |n| format!("p(c{}).", n + 1))
            ),
        ),
    ]
}

/// Programs that are built to explode. Each may get `limit`.
pub fn explosive(divisor: usize) -> Vec<(&'static str, String)> {
    let deep = 1_000_000 / divisor;
    let aliases = |name: &str, leaf: &str| {
        format!(
            ":- type {name}0 == {leaf}.\n{}",
            repeated(60, "\n", |n| format!(
                ":- type {name}{} == pair({name}{n}, {name}{n}).",
                n + 1
            ))
        )
    };
    let uses = ":- trust_pred a(t60), b(u60).\n:- pred p(t60).\np(X) :- b(X).\n:- vars X:t60.\np(X) :- b(X), X = A-_, A = _-_.";
    let doubling = |declared: &str| {
        format!(
            "{declared}\nq(X0, X60) :- {}, q(X60, X60), X60 = X59.",
            repeated(60, ", ", |n| format!("X{} = X{n}-X{n}", n + 1))
        )
    };
    vec![
        ("a term nested a million deep", format!("p({}a{}).", "f(".repeat(deep), ")".repeat(deep))),
        ("a million prefix operators", format!("p(X) :- X is {}1, {}true.", "- ".repeat(deep), "\\+ ".repeat(deep))),
        ("a chain of 100,000 if-thens", format!("p(X) :- {}true.\na --> [].\nq --> {}[].", "X > 0 -> ".repeat(deep / 10), "a -> ".repeat(deep / 10))),
        ("aliases that double 60 times", format!("{}\n{}\n{uses}", aliases("t", "integer \\/ atom"), aliases("u", "atomic"))),
        ("an alias that grows as it unfolds", ":- type t(A) == list(t(pair(A, A))).\n:- type u(A) == list(u(pair(A, A))).\n:- trust_pred q(u(atom)).\n:- pred p(t(atom)).\np(X) :- q(X).".to_owned()),
        ("inferred types that double 60 times", format!("p0(a).\n{}", repeated(60, "\n", |n| format!("p{}(X-X) :- p{n}(X).", n + 1)))),
        ("lists that hold themselves", repeated(50, "\n", |n| format!("p{n}(X) :- X = [X|X]."))),
        ("a term that doubles 60 times", doubling(":- type t ---> leaf ; t - t.\n:- pred q(t, t).") + &doubling("").replace("q(", "r(")),
    ]
}

/// A tuple of 20 two-way unions that is covered only in parts.
pub fn wide_tuple() -> String {
    let row = |last: &str| format!("wide({}, {last})", repeated(19, ", ", |_| "either".to_owned()));
    let params = repeated(20, ", ", |n| format!("A{n}"));
    format!(
        ":- type either == integer \\/ atom.\n:- type wide({params}) ---> w({params}).\n:- trust_pred q({} \\/ {}).\n\
         :- pred p({2}).\n:- vars X:{2}.\np(X) :- q(X).",
        row("integer"),
        row("atom"),
        row("either")
    )
}

/// A clause of 200 overloaded calls, of which only the last decides.
pub fn overloaded_calls() -> String {
    let calls = repeated(200, ",\n", |n| format!("step(X{n}, X{})", n + 1));
    format!(
        ":- trust_pred step(integer, integer), step(float, float), step(atom, atom).\n:- pred p.\np :- {calls}, atom_codes(X0, _), step(X200, end)."
    )
}
