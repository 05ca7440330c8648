//! Elements that a recursive predicate hands from some arguments to another, as a user's own
//! `member/2`, `append/3` or `reverse/3` does. A summary cannot say this, so it is proved at the
//! call, by induction over the clauses: if the sources hold only certain elements, so does the target.

use super::Flow;
use super::constrain::Demand;
use super::store::Value;
use crate::diagnostics::problem::Basis;
use crate::program::walk::{Arg, Call, Site};
use crate::program::{Key, PredId};
use crate::syntax::{TermId, Terms, atom};
use crate::types::{Has, Sense, Ty};
use smallvec::SmallVec;

const MOST_CLAUSES: usize = 6;
const MOST_ARGUMENTS: usize = 6;
/// The bytes of a clause, which also bound how deep its goals and lists are.
const LONGEST_CLAUSE: usize = 600;

#[derive(Clone, Copy, PartialEq)]
enum Holds {
    Element,
    List,
}

type Position = (usize, Holds);

struct Claim<'a> {
    key: Key,
    sources: &'a [Position],
    target: Position,
}

/// The variables of a clause that are known to hold an element, and a list of them, as bits.
#[derive(Clone, Copy)]
struct Known([u64; 2]);

impl Known {
    const ALL: Known = Known([u64::MAX; 2]);

    fn bit(terms: &Terms, term: TermId) -> u64 {
        terms.var(term).and_then(|var| 1u64.checked_shl(var)).unwrap_or(0)
    }

    fn learn(&mut self, terms: &Terms, term: TermId, holds: Holds) {
        if let (Holds::List, Some((first, rest))) = (holds, terms.binary(term, atom::CONS)) {
            self.learn(terms, first, Holds::Element);
            self.learn(terms, rest, Holds::List);
        }
        self.0[holds as usize] |= Self::bit(terms, term);
    }

    fn proves(self, terms: &Terms, term: TermId, holds: Holds) -> bool {
        match (holds, terms.callable(term)) {
            (Holds::List, Some((atom::NIL, []))) => true,
            (Holds::List, Some((atom::CONS, &[first, rest]))) => {
                self.proves(terms, first, Holds::Element) && self.proves(terms, rest, Holds::List)
            }
            _ => self.0[holds as usize] & Self::bit(terms, term) != 0,
        }
    }
}

impl Claim<'_> {
    fn holds_in(&self, site: &Site) -> bool {
        let (terms, Some(head)) = (site.terms, site.clause.head) else { return false };
        if site.unit.sentence(site.clause.sentence).span.range().len() > LONGEST_CLAUSE {
            return false;
        }
        let (args, mut known) = (terms.children(head), Known([0; 2]));
        self.sources.iter().for_each(|&(at, holds)| known.learn(terms, args[at], holds));
        known = site.clause.body.map_or(known, |body| self.after(terms, body, known));
        known.proves(terms, args[self.target.0], self.target.1)
    }

    /// What is known once the goal has succeeded.
    fn after(&self, terms: &Terms, goal: TermId, mut known: Known) -> Known {
        let goals = || terms.operands(goal, atom::COMMA);
        // `Ys = [X|Rest]` may stand before the call that gives `Rest`.
        for goal in goals().chain(goals().filter(|&it| terms.binary(it, atom::UNIFY).is_some())) {
            match terms.callable(goal) {
                Some((atom::SEMICOLON, &[left, right])) => {
                    let [a, b] = [left, right].map(|it| self.after(terms, it, known).0);
                    known = Known([a[0] & b[0], a[1] & b[1]]);
                }
                Some((atom::IF_THEN, &[condition, then])) => {
                    known = [condition, then]
                        .into_iter()
                        .fold(known, |it, goal| self.after(terms, goal, it));
                }
                Some((atom::FAIL | atom::FALSE, [])) => known = Known::ALL,
                Some((atom::UNIFY, &[left, right])) => {
                    for (from, to) in [(left, right), (right, left)] {
                        for holds in [Holds::Element, Holds::List] {
                            if known.proves(terms, from, holds) {
                                known.learn(terms, to, holds);
                            }
                        }
                    }
                }
                Some((name, args))
                    if Key::new(name, args.len()) == self.key
                        && self
                            .sources
                            .iter()
                            .all(|&(at, holds)| known.proves(terms, args[at], holds)) =>
                {
                    known.learn(terms, args[self.target.0], self.target.1);
                }
                _ => {}
            }
        }
        known
    }
}

/// What a call is found to give an argument, and the argument that it comes from.
pub(super) struct Handed {
    target: usize,
    ty: Ty,
    from: Arg,
}

impl Flow<'_> {
    /// The types of the arguments of which nothing is known before the call.
    pub(super) fn handed_elements(&mut self, call: &Call, pred: PredId) -> SmallVec<[Handed; 2]> {
        let (program, order) = (self.context.program, self.context.order);
        let clauses = &program.pred(pred).clauses;
        let is_open =
            |arg| matches!(self.value(arg), Value::Free(it) if self.store.get(it).ty.is_gradual());
        let (targets, others): (SmallVec<[usize; 8]>, SmallVec<[usize; 8]>) =
            (0..call.args.len()).partition(|&at| is_open(call.args[at]));
        let mut handed = SmallVec::new();
        if clauses.len() > MOST_CLAUSES || call.args.len() > MOST_ARGUMENTS || targets.is_empty() {
            return handed;
        }
        self.read_doc = false;
        let mut given: SmallVec<[(Position, Ty); 4]> = SmallVec::new();
        for at in others {
            given.push(match self.elements_of(call.args[at]) {
                Some(elements) => ((at, Holds::List), elements),
                None => ((at, Holds::Element), Ty::UNKNOWN),
            });
        }
        given.sort_by_key(|it| it.0.1 == Holds::Element);
        let lists = given.partition_point(|it| it.0.1 == Holds::List);
        if lists == 0 || self.read_doc {
            return handed;
        }
        let positions: SmallVec<[Position; 4]> = given.iter().map(|it| it.0).collect();
        for target in targets {
            // The fewer the sources, the narrower the type.
            let sources =
                (0..lists).map(|at| at..at + 1).chain((2..=given.len()).map(|end| 0..end));
            let mut claims = sources
                .flat_map(|it| [Holds::List, Holds::Element].map(|holds| (it.clone(), holds)));
            let proved = claims.find(|(sources, holds)| {
                let claim = Claim {
                    key: program.pred(pred).key,
                    sources: &positions[sources.clone()],
                    target: (target, *holds),
                };
                clauses.iter().all(|&id| claim.holds_in(&Site::new(program, id)))
            });
            let Some((sources, holds)) = proved else { continue };
            let from = call.args[positions[sources.start].0];
            let all = given[sources].iter().fold(Ty::NEVER, |all, &((at, holds), elements)| {
                order.join(
                    all,
                    if holds == Holds::List { elements } else { self.type_of(call.args[at]) },
                )
            });
            let element = if all == Ty::NEVER {
                Ty::UNKNOWN
            } else {
                order.widen_constants(all.erase(Has::OPEN))
            };
            let ty = if holds == Holds::List { order.hierarchy.list_of(element) } else { element };
            handed.extend((!self.read_doc).then_some(Handed { target, ty, from }));
        }
        handed
    }

    /// The type of the elements, if the argument is surely a list.
    fn elements_of(&mut self, arg: Arg) -> Option<Ty> {
        let order = self.context.order;
        let is_list =
            |ty: Ty| !ty.is_gradual() && order.is_subtype(ty, order.hierarchy.list_of(Ty::UNKNOWN));
        let ty = Some(self.outline(arg)).filter(|&it| is_list(it)).map(|_| self.type_of(arg));
        let ty = ty.filter(|&it| is_list(order.solid(it)))?;
        let mut all = Ty::NEVER;
        self.extract(order.hierarchy.list_of(Ty::var(0)), ty, &mut |_, it| {
            all = order.join(all, it.erase(Has::OPEN))
        });
        Some(all)
    }

    pub(super) fn receive_elements(&mut self, call: &Call, Handed { target, ty, from }: Handed) {
        let from = if let Arg::Term(term) = from { Some(term) } else { None };
        let demand = Demand { from, ..Demand::new(ty, Basis::Instance(call.key), Sense::Values) };
        _ = self.constrain(call.args[target], call.term, demand);
    }
}
