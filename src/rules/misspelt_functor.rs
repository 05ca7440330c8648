//! `suspicious`: a term that is handed to a predicate of the file, or taken by one, with a name that
//! the file has nowhere else, and that is one letter away from a name that it builds or takes apart
//! more than once. Nothing in the file can ever match such a term.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::Primitive;
use crate::limits;
use crate::program::{Callee, Key, Part};
use crate::source::Place;
use crate::syntax::{Atom, TermId};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::cell::LazyCell;

#[derive(Debug)]
struct Misspelt {
    written: Key,
    meant: Key,
    other: Place,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let parts: Vec<Part> = facts.lowered.reported_parts().collect();
    parts.par_iter().flat_map_iter(|&part| misspelt(facts.lowered, part)).collect()
}

fn misspelt(lowered: Lowered, part: Part) -> Vec<Problem> {
    let program = lowered.program;
    let terms = program.unit(part.file).terms();
    // The compounds among the data of the file's own predicates: how many, and the first.
    let mut data = FxHashMap::<Key, (usize, TermId)>::default();
    let mut count = |arg: TermId| {
        for (term, key) in terms
            .subterms(arg)
            .filter_map(|it| Some((it, Key::of(terms, it)?)))
            .filter(|it| it.1.arity > 0)
        {
            data.entry(key).or_insert((0, term)).0 += 1;
        }
    };
    for id in program.clauses_of(part).filter(|&id| program.pred_of(id).is_some()) {
        let clause = lowered.ir.clause(id);
        clause.head(&lowered.site(id)).filter_map(|it| it.written()).for_each(&mut count);
        clause.walk(&mut |goal| {
            let Some(call) = goal.call() else { return };
            let is_own =
                matches!(call.callee, Callee::Pred(it) if program.pred(it).scope == part.scope);
            if is_own || call.primitive == Some(Primitive::Unify) {
                let args = call.args.iter().enumerate().filter(|it| !call.runs_argument(it.0));
                args.filter_map(|it| it.1.written()).for_each(&mut count);
            }
        });
    }
    let start = |key: Key| (key.arity, key.name.text().bytes().next());
    let mut by_start = FxHashMap::<_, Vec<(Key, TermId)>>::default();
    data.iter()
        .filter(|it| it.1.0 > 1)
        .for_each(|(&key, it)| by_start.entry(start(key)).or_default().push((key, it.1)));
    by_start.values_mut().for_each(|it| it.sort_unstable_by_key(|it| it.1));
    let counts = LazyCell::new(|| {
        let mut counts = FxHashMap::<Atom, usize>::default();
        terms.names().for_each(|name| *counts.entry(name).or_default() += 1);
        counts
    });
    let is_lone = |name: Atom| counts.get(&name) == Some(&1);
    let slip = |(&written, &(_, term)): (&Key, &(usize, TermId))| {
        let mut usual = by_start.get(&start(written))?.iter().take(limits::COMPARED_NAMES);
        let &(meant, other) = usual.find(|it| is_slip(written.name.text(), it.0.name.text()))?;
        let is_unknown =
            is_lone(written.name) && program.resolve(part.scope, written) == Callee::Unknown;
        let [place, other] = [term, other].map(|it| program.place(part.file, it));
        is_unknown.then(|| Misspelt { written, meant, other }.at(place))
    };
    data.iter().filter(|it| it.1.0 == 1).filter_map(slip).collect()
}

/// Whether a name is another with a letter doubled, one dropped from inside a word, or two exchanged.
/// A letter more at either end, or another letter, mostly makes another word.
fn is_slip(written: &str, meant: &str) -> bool {
    let (written, meant) = (written.as_bytes(), meant.as_bytes());
    let same = written.iter().zip(meant).take_while(|(a, b)| a == b).count();
    match (&written[same..], &meant[same..]) {
        _ if same == 0 || meant.len() < 3 => false,
        ([extra, rest @ ..], others) if rest == others => {
            extra.is_ascii_lowercase() && *extra == written[same - 1]
        }
        (rest @ [next, ..], [lost, others @ ..]) if rest == others => {
            lost.is_ascii_lowercase() && *next != b'_' && meant.len() > 3
        }
        ([a, b, rest @ ..], [c, d, others @ ..]) => {
            (a, b) == (d, c) && rest == others && meant.len() > 3
        }
        _ => false,
    }
}

impl Finding for Misspelt {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let Misspelt { written, meant, other } = *self;
        wording
            .draft(
                Code::Suspicious,
                place,
                format!("no other term in this file is a {written}, but several are a {meant}"),
            )
            .label(place, "the only one")
            .label(other, format!("{meant} here"))
            .suggest(place, written, &[meant])
    }
}
