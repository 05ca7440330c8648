//! A constant or functor that nothing else in its column has, where another is a small edit away:
//! `nill` for `nil`, `"gold"` for `gold`, `'0'` for `0`.

use super::columns::Uses;
use super::flow::{Flow, Written};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, is_slip};
use crate::limits;
use crate::program::{Callee, Key};
use crate::source::Place;
use crate::syntax::{Atom, Term, TextKind, atom};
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
    StringAmongAtoms,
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
        let lone = groups
            .iter()
            .filter_map(|(key, all)| Some((*key, *all.first().filter(|_| all.len() == 1)?)));
        let slips = lone.filter_map(|(key, it)| {
            let found = misspelt(key, it, &groups).filter(|_| is_lone(key));
            Some((it, found.or_else(|| quoted_number(flow, key, it, column))?))
        });
        let strings = column.iter().filter_map(|it| Some((it, string(flow, it, column, &groups)?)));
        problems.extend(slips.chain(strings).map(|(it, (slip, other))| {
            Lone { slip, other: flow.place(other.term) }.at(flow.place(it.term))
        }));
    }
    // A functor names its terms, wherever they flow.
    let mut by_start = FxHashMap::<_, Vec<Written>>::default();
    for (it, key) in flow.written.iter().filter_map(|it| Some((it, Key::of(flow.terms, it.term)?)))
    {
        let start = (key.arity, key.name.text().bytes().next());
        if key.arity > 0 && key.name.text().starts_with(char::is_alphabetic) {
            by_start.entry(start).or_default().push(*it);
        }
    }
    for all in by_start.values_mut() {
        all.sort_unstable_by_key(|it| it.term);
        let (lone, usual): (Groups, Groups) =
            groups(flow, all).into_iter().partition(|it| it.1.len() == 1);
        problems.extend(lone.into_iter().filter_map(|(key, own)| {
            let (slip, other) = misspelt(key, own[0], &usual)
                .filter(|_| key.name.text().len() > 2 && is_lone(key))?;
            Some(Lone { slip, other: flow.place(other.term) }.at(flow.place(own[0].term)))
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
    let is_number =
        |it: &Written| matches!(flow.terms.get(it.term), Term::Integer(_) | Term::Float(_));
    let first = others.clone().next()?;
    let is_plain = !flow.columns.uses(it.column).has(Uses::TESTED | Uses::OTHER_TYPE);
    (is_plain && others.all(is_number)).then_some((Slip::QuotedNumber, first))
}

/// The only string of a column that has an atom which is spelt the same, or that other heads have
/// atoms for.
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
    let Some((_, others)) =
        groups.iter().find(|(key, _)| key.arity == 0 && key.name.text() == text)
    else {
        let is_word =
            text.len() > 1 && text.bytes().all(|it| it.is_ascii_lowercase() || it == b'_');
        let is_atom = |it: &Written| flow.terms.atom(it.term).is_some_and(|it| it != atom::NIL);
        let is_plain = |other: &Written| {
            other.listing != it.listing || other.term == it.term || is_atom(other)
        };
        let atoms = Some(groups)
            .filter(|_| it.is_in_head && is_word && column.iter().all(is_plain))?
            .iter()
            .flat_map(|it| &it.1);
        let mut beside = atoms.filter(|other| other.listing == it.listing);
        return Some((Slip::StringAmongAtoms, *beside.nth(1)?));
    };
    (!are_listed_together(it, others)).then_some((Slip::String, others[0]))
}

impl Finding for Lone {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, other) = (wording.quoted(place), wording.quoted(self.other));
        let draft = |message| {
            wording
                .draft(Code::Suspicious, place, message)
                .label(place, "the only one")
                .label(self.other, "the others are like this")
        };
        let unquoted = || wording.text(place).trim_matches(['"', '\'']).to_owned();
        match self.slip {
            Slip::Misspelt { written, meant } if written.arity == 0 => draft(format!(
                "nothing else in this file is {term}, but it stands where {other} does"
            ))
            .suggest(place, written, &[meant]),
            Slip::Misspelt { written, meant } => draft(format!(
                "no other term in this file is a {written}, but it looks like a misspelt {meant}"
            ))
            .suggest(place, written, &[meant]),
            Slip::String => {
                let atom = wording.text(self.other).to_owned();
                draft(format!("{term} is a string, and does not unify with the atom {other}")).fix(
                    format!("Change to {other}"),
                    place,
                    atom,
                    false,
                )
            }
            Slip::StringAmongAtoms => {
                draft(format!("{term} is a string, but the other clauses have atoms in its place"))
                    .fix("Remove the quotes".to_owned(), place, unquoted(), false)
            }
            Slip::QuotedNumber => {
                draft(format!("{term} is an atom, but all the others in its place are numbers"))
                    .fix("Remove the quotes".to_owned(), place, unquoted(), false)
            }
        }
    }
}
