//! A constant or functor that nothing else in its column has, where another is a small edit away:
//! `nill` for `nil`, `"gold"` for `gold`, `'0'` for `0`.

use super::columns::Uses;
use super::flow::{Flow, Written};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, is_slip};
use crate::limits;
use crate::program::{Callee, Key};
use crate::source::Place;
use crate::syntax::{Atom, Term, TextKind};
use rustc_hash::FxHashMap;
use std::cell::LazyCell;

#[derive(Debug)]
struct Lone {
    slip: Slip,
    /// A term that has what may be meant.
    other: Place,
}

#[derive(Clone, Copy, Debug)]
enum Slip {
    Misspelt { written: Key, meant: Key },
    String,
    QuotedNumber,
}

/// The terms of a column, by their functors.
type Groups<'w> = Vec<(Key, Vec<&'w Written>)>;

pub(super) fn check(flow: &Flow) -> Vec<Problem> {
    let names = LazyCell::new(|| {
        let mut counts = FxHashMap::<Atom, usize>::default();
        flow.terms.names().for_each(|name| *counts.entry(name).or_default() += 1);
        counts
    });
    let is_lone = |key: Key| {
        names.get(&key.name) == Some(&1)
            && flow.lowered.program.resolve(flow.part.scope, key) == Callee::Unknown
    };
    let mut problems = Vec::new();
    for column in flow.by_column() {
        let groups = groups(flow, column);
        let lone = groups.iter().filter_map(|(key, all)| Some((*key, *all.first().filter(|_| all.len() == 1)?)));
        let slips = lone.filter_map(|(key, it)| {
            let found = misspelt(key, it, &groups).filter(|_| is_lone(key));
            Some((it, found.or_else(|| quoted_number(flow, key, it, column))?))
        });
        let strings = column.iter().filter_map(|it| Some((it, string(flow, it, column, &groups)?)));
        problems.extend(slips.chain(strings).map(|(it, (slip, other))| {
            Lone { slip, other: flow.place(other.term) }.at(flow.place(it.term))
        }));
    }
    problems
}

/// In the order of the file. Empty if there are too many to compare.
fn groups<'w>(flow: &Flow, column: &'w [Written]) -> Groups<'w> {
    let mut groups = Groups::new();
    for (it, key) in column.iter().filter_map(|it| Some((it, Key::of(flow.terms, it.term)?))) {
        match groups.iter().position(|it| it.0 == key) {
            Some(at) => groups[at].1.push(it),
            None if groups.len() == limits::COMPARED_NAMES => return Groups::new(),
            None => groups.push((key, vec![it])),
        }
    }
    groups
}

/// Whether two terms are entries of one table or list, which has the other just once. Such entries
/// are there to differ.
fn are_listed_together(one: &Written, others: &[&Written]) -> bool {
    others.iter().filter(|it| it.listing == one.listing).count() == 1
}

fn misspelt<'w>(written: Key, it: &Written, groups: &Groups<'w>) -> Option<(Slip, &'w Written)> {
    // Among the words of a lexicon, some are bound to be near one another.
    groups.first().filter(|_| written.arity > 0 || groups.len() <= limits::COMPARED_WORDS)?;
    let (meant, others) = groups.iter().find(|(key, others)| {
        key.arity == written.arity
            && is_slip(written.name, key.name)
            && (key.name.text().len() > 1 || key.arity > 0 || others.len() > 2)
            && !are_listed_together(it, others)
    })?;
    Some((Slip::Misspelt { written, meant: *meant }, others[0]))
}

fn quoted_number<'w>(
    flow: &Flow,
    key: Key,
    it: &Written,
    column: &'w [Written],
) -> Option<(Slip, &'w Written)> {
    let text = Some(key.name.text()).filter(|it| it.starts_with(|it: char| it.is_ascii_digit()))?;
    text.parse::<f64>().ok().filter(|_| key.arity == 0)?;
    let mut others = column.iter().filter(|other| other.term != it.term);
    let is_number = |it: &Written| matches!(flow.terms.get(it.term), Term::Integer(_) | Term::Float(_));
    let first = others.clone().next()?;
    let is_plain = !flow.columns.uses(it.column).has(Uses::TESTED | Uses::OTHER_TYPE);
    (is_plain && others.all(is_number)).then_some((Slip::QuotedNumber, first))
}

/// The only string of a column that has an atom which is spelt the same.
fn string<'w>(
    flow: &Flow,
    it: &Written,
    column: &[Written],
    groups: &Groups<'w>,
) -> Option<(Slip, &'w Written)> {
    let text_of = |it: &Written| match flow.terms.get(it.term) {
        Term::Text(TextKind::String, text) => Some(text),
        _ => None,
    };
    let text = text_of(it)?;
    if column.iter().filter_map(text_of).nth(1).is_some()
        || flow.columns.uses(it.column).has(Uses::TESTED)
    {
        return None;
    }
    let (_, others) = groups.iter().find(|(key, _)| key.arity == 0 && key.name.text() == text)?;
    (!are_listed_together(it, others)).then_some((Slip::String, others[0]))
}

impl Finding for Lone {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, other) = (wording.quoted(place), wording.quoted(self.other));
        let draft = |message| {
            wording
                .draft(Code::Suspicious, place, message)
                .label(place, "the only one")
                .label(self.other, "this stands in the same place")
        };
        let unquoted = || wording.text(place).trim_matches(['"', '\'']).to_owned();
        match self.slip {
            Slip::Misspelt { written, meant } if written.arity == 0 => {
                draft(format!("nothing else in this file is {term}, but it stands where {other} does"))
                    .suggest(place, written, &[meant])
            }
            Slip::Misspelt { written, meant } => {
                draft(format!("no other term in this file is a {written}, but it stands where a {meant} does"))
                    .suggest(place, written, &[meant])
            }
            Slip::String => {
                let atom = wording.text(self.other).to_owned();
                draft(format!("{term} is a string, and does not unify with the atom {other}"))
                    .fix(format!("Change to {other}"), place, atom, false)
            }
            Slip::QuotedNumber => {
                draft(format!("{term} is an atom, but all the others in its place are numbers"))
                    .fix("Remove the quotes".to_owned(), place, unquoted(), false)
            }
        }
    }
}
