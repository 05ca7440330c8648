//! Random predicates over small finite types, so that every call can be run.

use fastrand::Rng;

const TYPES: &str = ":- type light ---> red ; amber ; green.\n\
    :- type cell ---> empty ; full(light).\n";

const QUERIES: &str = "light(L) :- member(L, [red, amber, green]).\n\
    cell(empty).\ncell(full(L)) :- light(L).\nsmall(N) :- between(-2, 4, N).\n";

/// A module as the checker reads it, and as Prolog runs it, with its calls as `query/1`.
pub struct Table {
    pub name: String,
    pub plain: String,
    pub runnable: String,
    pub is_det: bool,
}

fn pick(random: &mut Rng, from: &[&'static str]) -> &'static str {
    from[random.usize(..from.len())]
}

const LIGHTS: [&str; 5] = ["red", "amber", "green", "_", "_"];
const CELLS: [&str; 6] = ["empty", "full(_)", "full(red)", "full(green)", "_", "_"];

/// A predicate that is declared `det` or `semidet`.
pub fn declared(seed: u64) -> Table {
    let random = &mut Rng::with_seed(seed);
    let is_det = random.bool();
    let clause = |random: &mut Rng| {
        let body = ["Out = 1", "Out = 2", "!, Out = 1", "!, Out = 2", "!, ( Out = 1 ; Out = 2 )"];
        let (light, cell) = (pick(random, &LIGHTS), pick(random, &CELLS));
        format!("p({light}, {cell}, Out) :- {}.\n", pick(random, &body))
    };
    let clauses: String = (0..random.usize(1..5)).map(|_| clause(random)).collect();
    let (start, promise) =
        (format!(":- module(d{seed}, [p/3]).\n"), if is_det { "det" } else { "semidet" });
    Table {
        name: format!("d{seed}"),
        plain: format!("{start}{TYPES}:- pred p(+light, +cell, -integer) is {promise}.\n{clauses}"),
        runnable: format!("{start}{clauses}{QUERIES}query(p(L, C, _)) :- light(L), cell(C).\n"),
        is_det,
    }
}

/// Rules with `=>`, and a caller that passes one of two terms.
pub fn rules(seed: u64) -> Table {
    let random = &mut Rng::with_seed(seed);
    let count = random.usize(1..4);
    let rules: String = (0..count)
        .map(|_| format!("p({}, Out) => Out = 1.\n", pick(random, &CELLS[..5])))
        .collect();
    let [one, other] =
        [(); 2].map(|()| pick(random, &["empty", "full(red)", "full(amber)", "other(1)"]));
    let plain = format!(
        ":- module(r{seed}, [q/2]).\n{rules}\
         q(Way, Out) :- ( Way == one -> X = {one} ; X = {other} ), p(X, Out).\n"
    );
    Table {
        name: format!("r{seed}"),
        runnable: format!("{plain}query(q(one, _)).\nquery(q(other, _)).\n"),
        plain,
        is_det: false,
    }
}

/// What a clause may ask of a light `L`, a cell `C` and the integers `M` and `N`.
#[rustfmt::skip]
const TESTS: [&str; 24] = [
    "L = red", "L == amber", "L \\= green", "L \\== red", "C = empty", "C = full(_)", "C = full(L)",
    "C \\= empty", "atom(C)", "compound(C)", "\\+ C = full(red)", "N > 0", "N < 0", "N >= 0", "N =< 1",
    "N =:= 0", "N =\\= 1", "N = 2", "M < N", "M >= N", "M = N", "M =:= N", "even(N)", "\\+ even(M)",
];

const EVEN: &str = "even(N) :- N mod 2 =:= 0.\n";

fn tests(random: &mut Rng) -> String {
    let each: Vec<_> = (0..random.usize(1..3)).map(|_| pick(random, &TESTS)).collect();
    each.join(", ")
}

/// A body with tests in it. `out` is the result that tells it from the other clauses.
fn body(random: &mut Rng, out: usize) -> String {
    let (one, other) = (tests(random), tests(random));
    match random.u8(..10) {
        0..3 => format!("{one}, Out = {out}"),
        3..6 => format!("{one}, !, Out = {out}"),
        6 => format!("( {one} -> Out = {out} ; {other} -> Out = {out} )"),
        7 => format!("( {one}, Out = {out} ; {other}, Out = {out} )"),
        8 => format!("( {one} -> Out = {out} ; {other}, Out = {out} )"),
        _ => format!("Out = {out}"),
    }
}

/// A predicate that chooses by the goals of its bodies. It is declared `det` or `semidet`, or is
/// under `det/1`.
pub fn tested(seed: u64) -> Table {
    let random = &mut Rng::with_seed(seed);
    let clause = |out| format!("p(L, C, M, N, Out) :- {}.\n", body(&mut random.fork(), out));
    let clauses: String = (0..1 + seed as usize % 3).map(clause).collect();
    let start = format!(":- module(t{seed}, [p/5]).\n:- style_check(-singleton).\n");
    let promise = pick(random, &["det", "det", "semidet", "directive"]);
    let (declarations, directive) = match promise {
        "directive" => (String::new(), ":- det(p/5).\n"),
        _ => {
            let own =
                format!(":- pred p(+light, +cell, +integer, +integer, -integer) is {promise}.");
            (format!("{TYPES}:- pred even(+integer) is semidet.\n{own}\n"), "")
        }
    };
    let query = "query(p(L, C, M, N, _)) :- light(L), cell(C), small(M), small(N).\n";
    Table {
        name: format!("t{seed}"),
        plain: format!("{start}{declarations}{directive}{clauses}{EVEN}"),
        runnable: format!("{start}{directive}{clauses}{EVEN}{QUERIES}{query}"),
        is_det: promise == "det",
    }
}

/// An undeclared predicate whose callers leave its result unbound. Each clause gives its own line.
pub fn guarded(seed: u64) -> Table {
    let random = &mut Rng::with_seed(seed);
    let clause = |line| {
        let guard = [&TESTS[11..17], &TESTS[11..]].map(|it| pick(random, it));
        format!("p(M, N, {line}) :- {}, !.\n", guard[..random.usize(1..3)].join(", "))
    };
    let clauses: String = (3..6).map(clause).collect();
    let plain = format!(
        ":- module(g{seed}, [q/3]).\n:- style_check(-singleton).\n{clauses}{EVEN}\
         q(M, N, Out) :- p(M, N, Line), Out = Line.\n"
    );
    Table {
        name: format!("g{seed}"),
        runnable: format!("{plain}{QUERIES}query(q(M, N, _)) :- small(M), small(N).\n"),
        plain,
        is_det: false,
    }
}

/// A recursion over an integer, which may or may not make progress.
pub fn counting(seed: u64) -> Table {
    let random = &mut Rng::with_seed(seed);
    let base = pick(
        random,
        &[
            "p(0, _, []).",
            "p(0, _, []) :- !.",
            "p(N, _, []) :- N =< 0.",
            "p(N, A, []) :- N < A, !.",
        ],
    );
    let guard = pick(random, &["", "N > 0, ", "N > 0, ", "N < 3, ", "N > A, ", "N =\\= 0, "]);
    let step = pick(random, &["M is N - 1", "M is N + 1", "M is A + 1", "M is N // 2"]);
    let call = pick(random, &["M, A", "M, A", "N, A", "N, M", "A, N"]);
    let out = pick(random, &["[N|Out]", "Out"]);
    let plain = format!(
        ":- module(c{seed}, [p/3]).\n:- style_check(-singleton).\n\
         {base}\np(N, A, {out}) :- {guard}{step}, p({call}, Out).\n"
    );
    Table {
        name: format!("c{seed}"),
        runnable: format!("{plain}{QUERIES}query(p(N, A, _)) :- small(N), small(A).\n"),
        plain,
        is_det: false,
    }
}

/// A predicate that is declared to give an integer, and may not.
pub fn moded(seed: u64) -> Table {
    let random = &mut Rng::with_seed(seed);
    let results = ["Out = 1", "Out is N + 1", "Out is N / 2", "Out = X", "Out is X * 3", "true"];
    let [one, other] = [(); 2].map(|()| pick(random, &results));
    let start = format!(":- module(o{seed}, [p/3]).\n:- style_check(-singleton).\n");
    let clause = format!("p(N, X, Out) :- ( N > 0 -> {one} ; {other} ).\n");
    Table {
        name: format!("o{seed}"),
        plain: format!("{start}:- pred p(+integer, +number, -integer).\n{clause}"),
        runnable: format!("{start}{clause}{QUERIES}query(p(N, 1.5, _)) :- small(N).\n"),
        is_det: false,
    }
}
