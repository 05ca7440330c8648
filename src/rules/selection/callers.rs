//! What the calls of an undeclared predicate show: which arguments are results, and whether any call
//! asks for a second answer.

use super::{Subject, may_cut};
use crate::index::{Lowered, each_naming};
use crate::ir::{Goal, Kind, Site};
use crate::limits;
use crate::program::{Callee, ClauseId, PredId, ScopeId};
use crate::syntax::{Atom, TermId};
use rustc_hash::{FxHashMap, FxHashSet};

impl Subject<'_> {
    /// By argument: it is declared `-`, or every call gives it a variable that nothing has bound.
    pub fn results(&self) -> Vec<bool> {
        let is_undeclared = self.facts.lowered.is_inferred(self.id);
        let is_result = |arg| {
            let (mut assumed, mut calls_left) = (Vec::new(), limits::MODE_CALLS);
            self.is_result(arg)
                || is_undeclared && self.is_left_unbound(arg, &mut assumed, &mut calls_left)
        };
        (0..self.pred.key.arity as usize).map(is_result).collect()
    }

    /// Whether the calls that show these results are all the calls that there are.
    pub fn are_results_certain(&self, results: &[bool]) -> bool {
        let mut assumed = Vec::new();
        for arg in (0..results.len()).filter(|&at| results[at]) {
            self.is_left_unbound(arg, &mut assumed, &mut { limits::MODE_CALLS });
        }
        assumed.iter().all(|it| self.other(it.0).has_no_other_callers())
    }

    fn is_exported(&self) -> bool {
        let exports = self.context.program.scope(self.pred.scope).exports.as_ref();
        self.pred.open
            || self.pred.declared.public
            || exports.is_some_and(|it| it.contains(&self.pred.key))
    }

    /// Whether its name stands only in calls.
    fn has_no_other_callers(&self) -> bool {
        let (lowered, key) = (self.facts.lowered, self.pred.key);
        let least =
            self.effects.data.get_or_init(|| data_in(lowered)).get(&(self.pred.scope, key.name));
        !lowered.program.scope(self.pred.scope).has_gap()
            && least.is_none_or(|&it| it > key.arity as usize)
    }

    /// `assumed` are the arguments that are being asked about, which a recursion hands on.
    fn is_left_unbound(
        &self,
        arg: usize,
        assumed: &mut Vec<(PredId, usize)>,
        calls_left: &mut usize,
    ) -> bool {
        if self.is_result(arg) || assumed.contains(&(self.id, arg)) {
            return true;
        }
        if self.is_exported() {
            return false;
        }
        assumed.push((self.id, arg));
        let (lowered, callers) = (self.facts.lowered, self.effects.callers(self.id));
        let is_outside = |&it: &ClauseId| self.context.program.pred_of(it) != Some(self.id);
        let mut is_unbound = |id: ClauseId, goal: &Goal| {
            let site = lowered.site(id);
            *calls_left = calls_left.checked_sub(1)?;
            match first_use(&site, goal.call()?.args[arg].written()?, goal.term)? {
                None => Some(true),
                Some(at) => {
                    let caller = self.other(self.context.program.pred_of(id)?);
                    Some(caller.is_left_unbound(at, assumed, calls_left))
                }
            }
        };
        let is_small = |&it: &ClauseId| lowered.ir.clause(it).size <= limits::MODE_SYMBOLS;
        callers.len() <= limits::MODE_CALLS
            && callers.iter().all(is_small)
            && callers.iter().any(is_outside)
            && callers.iter().all(|&id| {
                let mut all = true;
                each_naming(lowered, id, |it, goal| {
                    all = all && (it.pred != self.id || is_unbound(id, goal) == Some(true))
                });
                all
            })
    }

    /// Whether some caller, or a caller of that, goes through all the answers.
    pub fn is_exhausted(&self) -> bool {
        let (mut preds, mut next) = (vec![self.id], 0);
        while let Some(&pred) = preds.get(next).filter(|_| next < limits::MODE_CALLS) {
            for &id in self.effects.callers(pred).iter().take(limits::MODE_CALLS) {
                match asked_for(self.context.ir.clause(id).goals(), pred, Asked::AsCaller) {
                    Asked::All => return true,
                    Asked::AsCaller => preds
                        .extend(self.context.program.pred_of(id).filter(|it| !preds.contains(it))),
                    Asked::First => {}
                }
            }
            next += 1;
        }
        false
    }
}

/// By scope, the names that stand in terms other than calls and heads, with their least arities.
pub(super) type Data = FxHashMap<(ScopeId, Atom), usize>;

fn data_in(lowered: Lowered) -> Data {
    let mut data = Data::default();
    for id in lowered.clauses() {
        let (site, mut called) = (lowered.site(id), FxHashSet::default());
        each_naming(lowered, id, |it, _| _ = called.insert(it.term));
        let args = site.clause.head.into_iter().flat_map(|it| site.terms.children(it)).copied();
        let terms = args.chain(site.clause.body).flat_map(|it| site.terms.subterms(it));
        for (name, args) in
            terms.filter(|it| !called.contains(it)).filter_map(|it| site.terms.callable(it))
        {
            let least = data.entry((id.part.scope, name)).or_insert(args.len());
            *least = args.len().min(*least);
        }
    }
    data
}

/// For an argument of a goal that is a variable with at most one use before: the argument of the head
/// that has that use, if any.
pub(in crate::rules) fn first_use(site: &Site, arg: TermId, goal: TermId) -> Option<Option<usize>> {
    let (terms, var) = (site.terms, site.terms.var(arg)?);
    let uses = |term| {
        let is_use = |&it: &TermId| it != arg && terms.var(it) == Some(var);
        terms
            .subterms(term)
            .filter(is_use)
            .filter(|&it| terms.span(it).start < terms.span(goal).end)
            .count()
    };
    let head = site.clause.head.map_or(&[][..], |it| terms.children(it));
    let is_alone = head.iter().map(|&it| uses(it)).sum::<usize>() <= 1
        && site.clause.guard.into_iter().chain(site.clause.body).all(|it| uses(it) == 0);
    is_alone.then(|| head.iter().position(|&it| uses(it) > 0))
}

/// How many answers of a goal are asked for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Asked {
    First,
    AsCaller,
    All,
}

/// The most that is asked of a predicate's calls among some goals, of which `after` is asked.
fn asked_for(goals: &[Goal], pred: PredId, mut after: Asked) -> Asked {
    let mut most = Asked::First;
    for goal in goals.iter().rev() {
        let mut within =
            |goal: &Goal, asked| most = most.max(asked_for(goal.conjuncts(), pred, asked));
        match &goal.kind {
            Kind::Cut => after = Asked::First,
            Kind::Or(branches) if branches.is_empty() => after = Asked::All,
            Kind::Or(branches) => branches.iter().for_each(|it| {
                it.condition.iter().for_each(|it| within(it, Asked::First));
                within(&it.body, after);
            }),
            Kind::Collect(inner) => within(inner, Asked::All),
            // `forall/2` is `\+ (Condition, \+ Action)`.
            Kind::Not(inner) => match inner.conjuncts().last().map(|it| &it.kind) {
                Some(Kind::Not(_)) => within(inner, Asked::All),
                _ => within(inner, Asked::First),
            },
            Kind::Call(call) if call.callee == Callee::Pred(pred) => most = most.max(after),
            _ => goal.each_part(|it| within(it, after)),
        }
        after = if may_cut(goal) { Asked::First } else { after };
    }
    most
}
