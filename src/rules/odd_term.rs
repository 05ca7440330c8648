//! `suspicious`: one of the facts of a table, or of the elements of a list, differs from all the
//! others in a way that looks like a slip of the pen.

use super::Facts;
use crate::declarations::Authority;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::Call;
use crate::program::{Callee, ClauseId, ClauseKind, Key, Part};
use crate::source::Place;
use crate::syntax::{Term, TermId, Terms, TextKind, atom};
use crate::tasks;

/// How many terms must agree before another is odd, and how deep they are compared.
const AGREEING: usize = 2;
const DEPTH: u32 = 3;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Number,
    Atom,
    String,
    List,
    Compound(Key),
}

#[derive(Debug, Clone, Copy)]
enum Slip {
    QuotedNumber,
    String,
    Wrapped,
    Unwrapped,
    Swapped,
}

#[derive(Debug)]
struct Odd {
    slip: Slip,
    /// One of the others.
    usual: Place,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let parts: Vec<Part> = facts.lowered.reported_parts().collect();
    tasks::each(&parts, |&part| odd_terms(facts.lowered, part)).flatten().collect()
}

fn odd_terms(lowered: Lowered, part: Part) -> Vec<Problem> {
    let (program, mut found) = (lowered.program, Vec::new());
    let terms = program.unit(part.file).terms();
    // A declaration says what is odd.
    let is_undeclared = |pred| {
        lowered.declarations.own(pred).is_none_or(|it| it.authority == Authority::Documented)
    };
    let clauses: Vec<ClauseId> = program
        .clauses_of(part)
        .filter(|&id| {
            program.clause(id).kind == ClauseKind::Plain
                && program.pred_of(id).is_some_and(is_undeclared)
        })
        .collect();
    for run in clauses.chunk_by(|&a, &b| program.pred_of(a) == program.pred_of(b)) {
        let pred = program.pred_of(run[0]).map(|it| program.pred(it));
        let is_table = run.iter().all(|&id| program.clause(id).body.is_none())
            && pred.is_some_and(|it| it.clauses.len() == run.len() && !it.declared.multifile);
        if is_table {
            let heads: Vec<TermId> = run.iter().filter_map(|&id| program.clause(id).head).collect();
            compare(terms, &heads, DEPTH, &mut found);
        }
    }
    for &id in &clauses {
        lowered.ir.clause(id).walk(&mut |goal| {
            let is_users = |call: &&Call| matches!(call.callee, Callee::Pred(it) if !program.scope(program.pred(it).scope).is_prelude);
            let args = goal.call().filter(is_users).into_iter().flat_map(|it| &it.args);
            let mut own = Vec::new();
            args.filter_map(|it| terms.proper_list(it.written()?)).for_each(|items| compare(terms, &items, DEPTH, &mut own));
            // A list that is passed may well be meant to hold all sorts.
            found.extend(own.into_iter().filter(|it| matches!(it.0, Slip::QuotedNumber)));
        });
    }
    let problem = |(slip, odd, usual)| {
        Odd { slip, usual: program.place(part.file, usual) }.at(program.place(part.file, odd))
    };
    found.into_iter().map(problem).collect()
}

fn kind(terms: &Terms, term: TermId) -> Option<Kind> {
    Some(match terms.get(term) {
        Term::Integer(_) | Term::Float(_) | Term::BigInteger(_) | Term::Rational(_) => Kind::Number,
        Term::Atom(atom::NIL) | Term::Compound(atom::CONS, _) => Kind::List,
        Term::Atom(_) => Kind::Atom,
        Term::Text(TextKind::String, _) => Kind::String,
        Term::Compound(name, args) => Kind::Compound(Key::new(name, args.len())),
        _ => return None,
    })
}

/// The one term whose kind is not that of all the others, and one of those.
fn odd_one(terms: &Terms, all: &[TermId]) -> Option<(usize, TermId)> {
    let of = |at: usize| kind(terms, all[at]);
    let usual = Some(usize::from(all.len() > AGREEING && of(0) != of(1) && of(1) == of(2)))
        .filter(|_| all.len() > AGREEING)?;
    let mut others = (0..all.len()).filter(|&at| of(at) != of(usual));
    let odd =
        others.next().filter(|&it| others.next().is_none() && of(it).and(of(usual)).is_some())?;
    Some((odd, all[usual]))
}

/// Compares terms that stand in the same place, and then their parts.
fn compare(terms: &Terms, all: &[TermId], depth: u32, found: &mut Vec<(Slip, TermId, TermId)>) {
    if let Some((at, usual)) = odd_one(terms, all) {
        return found.extend(slip(terms, all, all[at], usual).map(|it| (it, all[at], usual)));
    }
    let common = all
        .first()
        .and_then(|&it| kind(terms, it))
        .filter(|&first| all.iter().all(|&it| kind(terms, it) == Some(first)));
    match common.filter(|_| depth > 0) {
        Some(Kind::Compound(key)) => {
            let column =
                |at: usize| all.iter().map(|&it| terms.children(it)[at]).collect::<Vec<_>>();
            let columns: Vec<_> = (0..key.arity as usize).map(column).collect();
            let odd: Vec<_> = columns
                .iter()
                .filter_map(|it| {
                    odd_one(terms, it)
                        .map(|(at, usual)| (at, kind(terms, it[at]), kind(terms, usual)))
                })
                .collect();
            match odd[..] {
                [(at, a, b), (other, c, d)]
                    if at == other && (a, b) == (d, c) && all.len() > AGREEING + 1 =>
                {
                    found.push((Slip::Swapped, all[at], all[usize::from(at == 0)]))
                }
                _ => columns.iter().for_each(|it| compare(terms, it, depth - 1, found)),
            }
        }
        Some(Kind::List) => {
            let items: Vec<TermId> = all.iter().flat_map(|&it| terms.list(it).0).collect();
            compare(terms, &items, depth - 1, found);
        }
        _ => {}
    }
}

fn slip(terms: &Terms, all: &[TermId], odd: TermId, usual: TermId) -> Option<Slip> {
    let usual = kind(terms, usual)?;
    let is_word = |text: &str| {
        text.starts_with(char::is_lowercase)
            && text.chars().all(|it| it.is_alphanumeric() || it == '_')
    };
    match (terms.get(odd), usual) {
        (Term::Atom(name), Kind::Number)
            if name.text().starts_with(|it: char| it.is_ascii_digit()) =>
        {
            name.text().parse::<f64>().ok().and(Some(Slip::QuotedNumber))
        }
        (Term::Text(TextKind::String, text), Kind::Atom) if is_word(text) => Some(Slip::String),
        (Term::Compound(atom::CONS, _), _) => {
            matches!(terms.proper_list(odd)?[..], [only] if kind(terms, only) == Some(usual))
                .then_some(Slip::Wrapped)
        }
        (_, Kind::List) => {
            let mut items =
                all.iter().filter(|&&it| it != odd).flat_map(|&it| terms.list(it).0).peekable();
            let is_like =
                items.peek().is_some() && items.all(|it| kind(terms, it) == kind(terms, odd));
            is_like.then_some(Slip::Unwrapped)
        }
        _ => None,
    }
}

impl Finding for Odd {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let difference = match self.slip {
            Slip::QuotedNumber => "is an atom, but all the others in its place are numbers",
            Slip::String => "is a string, but all the others in its place are atoms",
            Slip::Wrapped => "is a list, but none of the others in its place is",
            Slip::Unwrapped => "is not a list, but all the others in its place are",
            Slip::Swapped => "has two arguments the other way round from all the others",
        };
        wording
            .draft(Code::Suspicious, place, format!("{} {difference}", wording.quoted(place)))
            .label(place, "this one differs")
            .label(self.usual, "the others are like this")
    }
}
