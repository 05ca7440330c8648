//! `suspicious`: a new variable is given where a predicate goes along a list or a term. The call then
//! tries terms of every size, and never ends when it is backtracked into. That is how one
//! enumerates, so it is reported only if nothing looks at the term, or a later goal is there to make it.

use super::Facts;
use crate::declarations::{Authority, Declared, Determinism, Mode, Need};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::{Arg, Call, Goal, Kind, Site};
use crate::limits;
use crate::program::{Callee, ClauseId, ClauseKind, Key, PredId};
use crate::source::Place;
use crate::syntax::{TermId, VarId, atom};
use crate::tasks;

#[derive(Debug)]
struct Fresh {
    key: Key,
    /// Where a later goal gives it as its result.
    made: Option<Place>,
}

/// `X>>Goal`, where `[X]>>Goal` is meant.
#[derive(Debug)]
struct NoParameters;

/// Positions of arguments, as a set. Those past the first 32 are in none.
type Positions = u32;

fn positions<T>(args: impl IntoIterator<Item = T>, mut is_in: impl FnMut(T) -> bool) -> Positions {
    (0..Positions::BITS).zip(args).map(|(at, arg)| Positions::from(is_in(arg)) << at).sum()
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let lowered = facts.lowered;
    let is_due = |id: &ClauseId| {
        let size = lowered.ir.clause(*id).size;
        !matches!(lowered.program.clause(*id).kind, ClauseKind::Test(_))
            && size <= limits::MODE_SYMBOLS
            && !facts.declared.contains_key(id)
    };
    let clauses: Vec<ClauseId> = lowered.reported_clauses().filter(is_due).collect();
    let of_clause = |id| {
        let (site, clause, mut problems) = (lowered.site(id), lowered.ir.clause(id), Vec::new());
        let occurrences = std::cell::LazyCell::new(|| Occurrences::of(&site));
        let mut look = |goals: &[Goal]| {
            for (at, goal) in goals.iter().enumerate() {
                let call = goal.call().filter(|it| it.primitive.is_none());
                let later = &goals[at + 1..];
                problems.extend(call.and_then(|it| fresh(lowered, &site, it, &occurrences, later)));
            }
        };
        look(clause.goals());
        clause.walk(&mut |goal| {
            if !matches!(goal.kind, Kind::And(_)) {
                goal.each_part(|part| look(part.conjuncts()));
            }
        });
        problems
    };
    let mut problems: Vec<Problem> = tasks::flat_map(&clauses, |&id| of_clause(id));
    problems.dedup_by_key(|it| it.place);
    problems
}

/// The first two occurrences of each variable that is written in a clause.
struct Occurrences(Vec<[Option<TermId>; 2]>);

impl Occurrences {
    fn of(site: &Site) -> Self {
        let mut all = vec![[None; 2]; site.clause.vars as usize];
        for term in site.clause.parts().flat_map(|it| site.terms.subterms(it)) {
            let own = site.terms.var(term).and_then(|var| all.get_mut(var as usize));
            if let Some(free) = own.and_then(|it| it.iter_mut().find(|it| it.is_none())) {
                *free = Some(term);
            }
        }
        Self(all)
    }

    /// The variable that an argument is the first occurrence of, and its next occurrence.
    fn new_variable(&self, site: &Site, arg: Arg) -> Option<(VarId, Option<TermId>)> {
        let var = site.terms.var(arg.written()?)?;
        let &[first, next] = self.0.get(var as usize)?;
        (first == arg.written()).then_some((var, next))
    }
}

fn fresh(
    lowered: Lowered,
    site: &Site,
    call: &Call,
    occurrences: &std::cell::LazyCell<Occurrences, impl FnOnce() -> Occurrences>,
    later: &[Goal],
) -> Option<Problem> {
    if let (atom::LAMBDA, &[params, _, _, ..]) = (call.key.name, &call.args[..]) {
        occurrences.new_variable(site, params)?;
        return Some(NoParameters.at(site.place(params.written()?)));
    }
    let Callee::Pred(pred) = call.callee else { return None };
    let prelude = lowered.declarations.own(pred).filter(|it| it.authority == Authority::Prelude);
    if !prelude.map_or(lowered.is_inferred(pred), takes_lists) {
        return None;
    }
    let unused = |&arg: &Arg| {
        let (var, next) = occurrences.new_variable(site, arg)?;
        site.var_name(var).filter(|it| !it.text().starts_with('_'))?;
        next.is_none_or(|next| is_result(lowered, later, next)).then_some(next)
    };
    let candidates =
        Some(positions(&call.args, |it| unused(it).is_some())).filter(|&it| it != 0)?;
    let new = positions(&call.args, |&it| occurrences.new_variable(site, it).is_some());
    let inputs = match prelude {
        Some(declared) => unmet_lists(declared, new)?,
        None => descent(lowered, pred).filter(|it| it & !new == 0)?,
    };
    let arg = call.args.get((inputs & candidates).trailing_zeros() as usize)?;
    let found = Fresh { key: call.key, made: unused(arg)?.map(|it| site.place(it)) };
    Some(found.at(site.place(arg.written()?))).filter(|_| inputs & candidates != 0)
}

/// Whether a later goal of the conjunction has the term for what a built-in only gives.
fn is_result(lowered: Lowered, later: &[Goal], term: TermId) -> bool {
    later.iter().filter_map(Goal::call).any(|call| {
        let Callee::Pred(pred) = call.callee else { return false };
        let at = call.args.iter().position(|it| it.written() == Some(term));
        at.zip(lowered.declarations.own(pred)).is_some_and(|(at, declared)| {
            let mut lines = declared.signatures.iter().flat_map(|it| &it.modes).peekable();
            lines.peek().is_some() && lines.all(|it| it.args[at] == Mode::Out)
        })
    })
}

fn takes_lists(declared: &Declared) -> bool {
    declared.behaviour().runs.iter().any(|it| it.args.iter().any(|it| it.0 == Need::List))
}

/// The lists that would bound a library's predicate, if the call has none of them and still runs.
fn unmet_lists(declared: &Declared, new: Positions) -> Option<Positions> {
    let (runs, mut lists, mut can_run) = (&declared.behaviour().runs, 0, false);
    for run in runs {
        let needed = positions(&run.args, |it| it.0 != Need::Nothing);
        let own = positions(&run.args, |it| it.0 == Need::List);
        let is_bounded =
            own != 0 || matches!(run.determinism, Some(Determinism::Det | Determinism::Semidet));
        if needed & new == 0 && (is_bounded || needed != 0) {
            return None;
        }
        (lists, can_run) = (lists | own, can_run || needed & new == 0);
    }
    can_run.then_some(lists)
}

/// The arguments that a recursive predicate takes apart, if nothing else could end its recursion.
fn descent(lowered: Lowered, pred: PredId) -> Option<Positions> {
    let own = lowered.program.pred(pred);
    let (mut all, mut is_plain) = (0, own.clauses.len() <= limits::COMPARED_CLAUSES);
    for &id in own.clauses.iter().take(limits::COMPARED_CLAUSES) {
        let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
        let occurrences = Occurrences::of(&site);
        clause.walk(&mut |goal| {
            is_plain &= !matches!(goal.kind, Kind::Cut) && !site.clause.kind.commits();
            let Some(call) = goal.call().filter(|it| it.callee == Callee::Pred(pred)) else {
                return;
            };
            let pairs = || clause.head(&site).zip(&call.args);
            let is_new = |arg: Arg| occurrences.new_variable(&site, arg);
            all |= positions(pairs(), |(own, &arg)| {
                let is_part = arg.var(site.terms).is_some_and(|it| own.has_var(site.terms, it));
                own.var(site.terms).is_none()
                    && (is_part || is_new(arg).is_some_and(|it| it.1.is_none()))
            });
            // An argument that an earlier goal has worked out may be what drives the recursion.
            is_plain &= pairs().all(|(own, &arg)| {
                arg.var(site.terms).is_none_or(|it| own.has_var(site.terms, it))
                    || is_new(arg).is_some()
            });
        });
    }
    (all != 0 && is_plain && !own.declared.tabled).then_some(all)
}

impl Finding for Fresh {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, key) = (wording.quoted(place), self.key);
        let message = format!("{term} is unbound, so {key} tries terms of every size for it");
        let draft = wording
            .draft(Code::Suspicious, place, message)
            .label(place, "backtracking into this call never ends");
        self.made
            .into_iter()
            .fold(draft, |draft, at| draft.label(at, "this comes too late to bind it"))
    }
}

impl Finding for NoParameters {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, list) = (wording.quoted(place), format!("[{}]", wording.text(place)));
        wording
            .draft(
                Code::Unbound,
                place,
                format!("{term} is unbound, but a lambda needs a list of parameters"),
            )
            .label(place, "this raises an instantiation error")
            .fix(format!("Change to `{list}`"), place, list, false)
    }
}
