//! An input of some types that no row of patterns matches: Maranget's usefulness, asked of a row of
//! wildcards. A variable matches everything, even where it is repeated.

use super::Symbol;
use crate::limits;
use crate::syntax::{Atom, TermId, Terms};
use crate::types::{Head, Order, Ty};
use rustc_hash::{FxHashMap, FxHashSet};

/// A term that stands for the inputs that are not matched.
#[derive(Clone, Debug)]
pub(in crate::rules) enum Witness {
    Any,
    Functor(Atom, Vec<Witness>),
    Integer(i64),
    /// A term of this type other than those that the clauses take.
    Other(Ty),
}

/// A clause's patterns that are still to be looked at, the next one last. `None` matches everything.
#[derive(Clone)]
struct Row<'a> {
    terms: &'a Terms,
    patterns: Vec<Option<TermId>>,
}

impl Row<'_> {
    fn next_symbol(&self) -> Option<Symbol> {
        Symbol::of(self.terms, (*self.patterns.last()?)?)
    }

    /// The row with the arguments of its next pattern in place of that.
    fn specialised(&self, arity: usize) -> Self {
        let mut row = self.clone();
        let next = row.patterns.pop().flatten().filter(|_| self.next_symbol().is_some());
        let args = next.map_or(&[][..], |it| self.terms.children(it));
        row.patterns.extend((0..arity).rev().map(|at| args.get(at).copied()));
        row
    }
}

struct Search<'a> {
    order: &'a Order<'a>,
    work_left: usize,
}

/// `None` if every input is matched, or finding out takes too much work.
pub(in crate::rules) fn uncovered<'a>(
    order: &Order,
    types: &[Ty],
    rows: impl Iterator<Item = (&'a Terms, Vec<Option<TermId>>)>,
) -> Option<Vec<Witness>> {
    let row = |(terms, patterns): (_, Vec<_>)| Row {
        terms,
        patterns: patterns.into_iter().rev().collect(),
    };
    let rows: Vec<Row> = rows.map(row).collect();
    let work_left = limits::CASE_STEPS + limits::CASE_STEPS_EACH * rows.len();
    let types: Vec<Ty> = types.iter().rev().copied().collect();
    let found = Search { order, work_left }.missing(&types, &rows, limits::CASE_DEPTH)?;
    Some(found.into_iter().rev().collect())
}

impl Search<'_> {
    /// The types and the witnesses have the next column last, as rows do.
    fn missing(&mut self, types: &[Ty], rows: &[Row], depth: u32) -> Option<Vec<Witness>> {
        if rows.is_empty() {
            return Some(vec![Witness::Any; types.len()]);
        }
        let (&ty, rest) = types.split_last()?;
        let depth = depth.checked_sub(1)?;
        let mut groups = FxHashMap::<Option<Symbol>, Vec<&Row>>::default();
        rows.iter().for_each(|row| groups.entry(row.next_symbol()).or_default().push(row));
        let wild = groups.remove(&None).unwrap_or_default();
        let cases = if groups.is_empty() { vec![Ty::UNKNOWN] } else { cases(self.order, ty) };
        for case in cases {
            for (witness, symbol, fields) in self.split(case, &groups) {
                let own = symbol.and_then(|it| groups.get(&Some(it))).into_iter().flatten();
                // Of a type that does not show its terms, the patterns are taken to be all.
                let is_blind = matches!(witness, Witness::Any);
                let kept = own.chain(&wild).copied().chain(
                    rows.iter()
                        .take(if is_blind { rows.len() } else { 0 })
                        .filter(|it| it.next_symbol().is_some()),
                );
                let rows: Vec<Row> = kept.map(|row| row.specialised(fields.len())).collect();
                let work = rows.iter().map(|it| it.patterns.len() + 1).sum::<usize>() + 1;
                self.work_left = self.work_left.saturating_sub(work);
                if self.work_left == 0 {
                    return None;
                }
                let types: Vec<Ty> = rest.iter().chain(fields.iter().rev()).copied().collect();
                if let Some(mut found) = self.missing(&types, &rows, depth) {
                    let args = found.split_off(rest.len()).into_iter().rev().collect();
                    found.push(match witness {
                        Witness::Functor(name, _) => Witness::Functor(name, args),
                        leaf => leaf,
                    });
                    return Some(found);
                }
            }
        }
        None
    }

    /// The kinds of term in one case of a type that the written symbols tell apart, each with its
    /// symbol and the types of its arguments.
    fn split(
        &self,
        case: Ty,
        written: &FxHashMap<Option<Symbol>, Vec<&Row>>,
    ) -> Vec<(Witness, Option<Symbol>, &'static [Ty])> {
        let integer = |it: i64| (Witness::Integer(it), Some(Symbol::Integer(it)), &[][..]);
        let is_new = |it: &i64| !written.contains_key(&Some(Symbol::Integer(*it)));
        match case.head() {
            Head::Functor(name) => {
                let symbol = Symbol::Functor(name, case.args().len());
                vec![(Witness::Functor(name, Vec::new()), Some(symbol), case.args())]
            }
            Head::Range(least, most) => {
                let all = i64::from(least)..=i64::from(most);
                let from_zero = i64::from(least.max(0))..=i64::from(most);
                match from_zero.chain(all.clone().rev()).find(is_new) {
                    Some(new) => vec![integer(new)],
                    None => all.map(integer).collect(),
                }
            }
            Head::Con(_) if !self.order.is_abstract(case) => {
                vec![(Witness::Other(case), None, &[])]
            }
            _ => vec![(Witness::Any, None, &[])],
        }
    }
}

/// A type as shapes, ranges, and types that are not made of constructors. A type of the user's has
/// just the constructors and subtypes that are declared today.
pub(super) fn cases(order: &Order, ty: Ty) -> Vec<Ty> {
    let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![ty]);
    let basics = &order.hierarchy.basics;
    while let Some(next) = pending.pop() {
        for member in order.alternatives(next).into_iter().filter(|&it| seen.insert(it)) {
            let definition = member.con().and_then(|con| order.hierarchy.get(con));
            let is_closed = definition.is_some_and(|it| {
                let is_own = it.con.owner != basics.list.owner;
                (is_own || it.sealed || !it.funcs.is_empty())
                    && !(it.extensible || order.is_hidden(it) || member == basics.atom)
            });
            match if is_closed { order.parts(member) } else { Default::default() } {
                parts if parts.is_empty() => found.push(member),
                parts => pending.extend(parts.into_iter().rev()),
            }
        }
    }
    found
}
