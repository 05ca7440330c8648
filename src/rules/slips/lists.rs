//! A list where an element is meant, or the other way round: a comma for a bar, brackets too many,
//! or brackets left out. A column whose terms are tested for their kind may be meant to have both.

use super::columns::Uses;
use super::flow::{Flow, Link, Written};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::Goal;
use crate::program::{Callee, Key};
use crate::source::{Place, Span};
use crate::syntax::{Term, TextKind, atom};

#[derive(Debug)]
enum Slip {
    /// The last element of a list is one of the lists that it is used with.
    LostBar { before: Place, last: Place },
    /// A variable is both a list and one of that list's elements.
    ElementAndList,
    /// The only list in its column, and one of the other terms.
    Wrapped(Option<Place>),
    /// The only term in its column that is no list, and one of the lists.
    Unwrapped(Place),
}

pub(super) fn check(flow: &Flow) -> Vec<Problem> {
    let (columns, mut nestings) = (&flow.columns, flow.nestings.clone());
    nestings.sort_by_key(|it| columns.find(it.own));
    // Lists that nest in several places are meant to.
    let lone = nestings.chunk_by(|a, b| columns.find(a.own) == columns.find(b.own));
    let nested = lone.filter(|it| it.len() == 1).filter_map(|it| nesting(flow, &it[0]));
    nested.chain(flow.by_column().filter_map(|it| odd_one(flow, it))).collect()
}

fn nesting(flow: &Flow, link: &Link) -> Option<Problem> {
    if flow.columns.uses(link.own).has(Uses::TESTED | Uses::EXCUSED) {
        return None;
    }
    let Some((list, _)) = link.list else {
        return is_recursive(flow, link).then(|| Slip::ElementAndList.at(flow.place(link.term)));
    };
    let items = flow.terms.list(list).0;
    let is_open = flow.columns.uses(link.own).has(Uses::UNKNOWN) && items.len() > 2;
    let before = *items.iter().rev().nth(1).filter(|_| !is_open)?;
    // A term that is one clause or a list of them has no `[]` and no bar.
    let column = flow.columns.find(link.own);
    let mut others = flow.written[flow.written.partition_point(|it| it.column < column)..].iter();
    let has_any_length = |it: &Written| {
        let (items, end) = flow.terms.list(it.term);
        flow.terms.atom(end) == Some(atom::NIL) && items.is_empty() || flow.terms.var(end).is_some()
    };
    let is_list = flow.columns.uses(column).has(Uses::LIST)
        || others.by_ref().take_while(|it| it.column == column).any(has_any_length);
    let [before, last] = [before, link.term].map(|it| flow.place(it));
    is_list.then(|| Slip::LostBar { before, last }.at(flow.place(list)))
}

fn is_recursive(flow: &Flow, link: &Link) -> bool {
    let Lowered { program, ir, .. } = flow.lowered;
    let Some(pred) = program.pred_of(link.clause) else { return false };
    let is_own = |goal: &Goal| goal.call().is_some_and(|it| it.callee == Callee::Pred(pred));
    program.pred(pred).clauses.iter().any(|&id| ir.clause(id).has_goal(is_own))
}

fn odd_one(flow: &Flow, column: &[Written]) -> Option<Problem> {
    let (terms, uses) = (flow.terms, flow.columns.uses(column[0].column));
    if uses.has(Uses::TESTED | Uses::UNKNOWN) {
        return None;
    }
    let is_list = |it: &&Written| match terms.get(it.term) {
        Term::Atom(atom::NIL) | Term::Compound(atom::CONS, _) => true,
        Term::Text(kind, _) => kind != TextKind::String,
        _ => false,
    };
    let (lists, others): (Vec<&Written>, Vec<&Written>) = column.iter().partition(is_list);
    let is_typed = uses.has(Uses::COMPUTED | Uses::EVALUATED | Uses::NUMBER | Uses::OTHER_TYPE);
    match (&lists[..], &others[..]) {
        (&[list], _) if !uses.has(Uses::LIST) => {
            let [only] = terms.proper_list(list.term)?[..] else { return None };
            let is_alike = |it: &&Written| {
                (it.is_in_head || list.is_in_head)
                    && Key::of(terms, it.term).is_some_and(|it| Key::of(terms, only) == Some(it))
            };
            let like = others.iter().copied().find(is_alike);
            let other = like.or(others.first().copied()).map(|it| flow.place(it.term));
            (like.is_some() || is_typed && list.holder.is_none())
                .then(|| Slip::Wrapped(other).at(flow.place(list.term)))
        }
        (&[first, _, ..], &[other]) if !is_typed => {
            // An atom among lists is mostly there to say that there is none.
            let is_sentinel = matches!(terms.get(other.term), Term::Atom(_) | Term::Text(..));
            let elements = lists.iter().flat_map(|it| terms.list(it.term).0);
            let key = Key::of(terms, other.term);
            let is_element =
                key.is_some() && elements.map(|it| Key::of(terms, it)).any(|it| it == key);
            (!is_sentinel && is_element)
                .then(|| Slip::Unwrapped(flow.place(first.term)).at(flow.place(other.term)))
        }
        _ => None,
    }
}

impl Finding for Slip {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, draft) =
            (wording.quoted(place), |message| wording.draft(Code::Suspicious, place, message));
        match *self {
            Slip::LostBar { before, last } => {
                let name = wording.quoted(last);
                let between = Place { span: Span::new(before.span.end, last.span.start), ..place };
                let draft = draft(format!(
                    "{name} is an element of {term}, but elsewhere is the rest of the list"
                ))
                .label(last, "an element here")
                .help("a bar, not a comma, stands before the rest of a list");
                match wording.text(between).trim() {
                    "," => draft.fix(
                        "Change the comma to a bar".to_owned(),
                        between,
                        "|".to_owned(),
                        false,
                    ),
                    _ => draft,
                }
            }
            Slip::ElementAndList => draft(format!(
                "{term} is a list in one place of this clause, and its element in another"
            ))
            .label(place, "this makes it a list of lists like itself")
            .help(format!("a list of one element is written `[{}]`", wording.text(place))),
            Slip::Wrapped(other) => {
                let draft = draft(format!("{term} is a list, but nothing else in its place is"));
                let draft = draft.label(place, "the only list");
                other
                    .into_iter()
                    .fold(draft, |draft, at| draft.label(at, "the others are like this"))
            }
            Slip::Unwrapped(other) => {
                draft(format!("{term} is not a list, but all the others in its place are"))
                    .label(place, "this one differs")
                    .label(other, "the others are like this")
            }
        }
    }
}
