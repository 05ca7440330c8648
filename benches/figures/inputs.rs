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

/// Working programs with no declarations, each large in one way that the analysis must follow.
pub fn for_the_analysis(divisor: usize) -> Vec<(&'static str, String)> {
    let [facts, many, some, few] = [200_000, 100_000, 10_000, 900].map(|it| it / divisor);
    let lines = |count, each: &dyn Fn(usize) -> String| repeated(count, "\n", each);
    let goals = |count, each: &dyn Fn(usize) -> String| repeated(count, ",\n", each);
    let ways = |count, each: &dyn Fn(usize) -> String| repeated(count, "\n; ", each);
    let nested = |before: &str, inner: &str, after: &str| {
        format!("{}{inner}{}", before.repeat(few), after.repeat(few))
    };
    let variables = repeated(some, ", ", |n| format!("X{n}"));
    vec![
        (
            "a chain of 100,000 calls",
            lines(many, &|n| format!("p{n}(X, Y) :- p{}(X, Y).", n + 1))
                + &format!("\np{many}(X, Y) :- Y is X + 1.\nmain :- p0(1, Y), print(Y)."),
        ),
        (
            "a cycle of 10,000 predicates",
            lines(some, &|n| {
                format!("p{n}([], a{n}).\np{n}([_|T], f{n}(R)) :- p{}(T, R).", (n + 1) % some)
            }),
        ),
        (
            "900 predicates that each call ten of them",
            lines(few, &|n| {
                let calls = ways(10, &|it| format!("p{}(g{it}(X), Y)", (n * 7 + it * 13) % few));
                format!("p{n}(X, h{n}(X)).\np{n}(X, [Y]) :- ( {calls} ).")
            }),
        ),
        (
            "call patterns that double 60 times",
            lines(60, &|n| format!("p{n}(X) :- p{0}(l(X)), p{0}(r(X)).", n + 1))
                + "\np60(X) :- print(X).\nmain :- p0(a).",
        ),
        (
            "100,000 call patterns of one predicate",
            "wrap(X, Y) :- nonvar(X), Y = box(X).\n".to_owned()
                + &lines(many, &|n| format!("c{n}(Y) :- wrap(k{n}({n}), Y).")),
        ),
        (
            "closures handed down 10,000 calls",
            lines(some, &|n| format!("p{n}(G, X) :- p{}(call(G), X).", n + 1))
                + &format!("\np{some}(G, X) :- call(G, X).\nmain :- p0(print, a)."),
        ),
        (
            "200,000 facts, asked 10,000 times",
            lines(facts, &|n| format!("row(k{n}, f{}({n}), [{n}]).", n % 1000))
                + "\n"
                + &lines(some, &|n| format!("c{n}(N) :- row(k{n}, _, [M]), N is M + 1.")),
        ),
        (
            "10,000 asserts that feed one another",
            lines(some, &|n| {
                let next = (n + 1) % some;
                format!(":- dynamic d{n}/1.\ns{n} :- d{n}(X), assertz(d{next}(f(X))).")
            }) + "\nd0(a).",
        ),
        (
            "100,000 clauses with a test and a cut",
            lines(many, &|n| format!("p(X, Y) :- X =< {n}, !, Y = c{n}.")),
        ),
        (
            "10,000 rules with `=>`, each called",
            lines(some, &|n| format!("p(k{n}(X), Y) => Y = X."))
                + "\n"
                + &lines(some, &|n| format!("c{n}(Y) :- p(k{n}(1), Y).")),
        ),
        (
            "a disjunction of 100,000 ways",
            format!("p(X, Y) :- ( {} ), print(X-Y).", ways(many, &|n| format!("X = f{n}(Y)"))),
        ),
        (
            "a chain of 10,000 else-ifs",
            format!(
                "p(X, Y) :- ( {} ; Y = none ), print(Y).",
                ways(some, &|n| format!("X == a{n} -> Y = {n}"))
            ),
        ),
        (
            "10,000 branches over 10,000 variables",
            format!(
                "p(T) :- {},\nT = t({variables}).",
                goals(some, &|n| format!("( X{n} = a ; X{n} = g(_) )"))
            ),
        ),
        (
            "10,000 variables that may all share",
            format!(
                "p(G) :- T = [{variables}], call(G, T),\n{}.",
                goals(some - 1, &|n| format!("( X{n} = f(X{}) ; true )", n + 1))
            ),
        ),
        (
            "a term built by 100,000 unifications",
            format!(
                "p(X0) :- {},\nX{many} = [], copy_term(X0, Y), X0 = Y, length(Y, _).",
                goals(many, &|n| format!("X{n} = [{n}|X{}]", n + 1))
            ),
        ),
        (
            "terms 900 deep, passed and unified",
            format!(
                "n({}).\nhalf(0, 0).\nhalf(s(s(X)), s(Y)) :- half(X, Y).\n\
                 main :- n(N), N = {}, half(N, H), print(H-X).",
                nested("s(", "0", ")"),
                nested("s(", "X", ")")
            ),
        ),
        (
            "goals inside goals, 300 deep",
            [
                ("findall(X, (member(X, L), ", "), _)"),
                ("catch((print(L), ", "), oops(X), print(X))"),
                ("forall(member(X, L), (print(X), ", "))"),
                ("maplist({L}/[X]>>(print(X), ", "), L)"),
            ]
            .map(|(before, after)| {
                format!("p(L) :- {}print(X-L){}.\n", before.repeat(few / 3), after.repeat(few / 3))
            })
            .concat(),
        ),
        (
            "a grammar rule of 100,000 parts",
            format!(
                "d(D) --> [D], {{ integer(D) }}.\ns --> {}.",
                goals(many / 2, &|n| format!("[{n}], d(_)"))
            ),
        ),
        (
            "a predicate of 1,000 arguments",
            format!(
                "p({0}).\np({1}) :- print(X0), p({2}).",
                repeated(1000, ", ", |n| format!("a{n}")),
                repeated(1000, ", ", |n| format!("X{n}")),
                repeated(1000, ", ", |n| format!("X{}", (n + 1) % 1000))
            ),
        ),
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

/// The command for these programs, which have lone variables and cyclic terms on purpose.
pub const CHECK: [&str; 7] =
    ["check", "--format", "short", "--allow", "singleton", "--allow", "suspicious"];
