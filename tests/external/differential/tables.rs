//! Random predicates over small finite types, so that every call can be run.

use fastrand::Rng;

const TYPES: &str = ":- type light ---> red ; amber ; green.\n\
    :- type cell ---> empty ; full(light).\n";

const QUERIES: &str = "light(L) :- member(L, [red, amber, green]).\n\
    cell(empty).\ncell(full(L)) :- light(L).\n";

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
