//! From the failures of a clause's system to problems: one for each mistake, on the term at fault.

use super::{Collected, Discipline, Origin, Verdict};
use crate::declarations::{Context, Declared, Signature};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{
    Basis, Candidate, Disagreement, Evidence, Kind, Limit, Problem, Subject,
};
use crate::ir::Site;
use crate::program::{ClauseId, Key};
use crate::solver::{Clash, Failure, Wanted};
use crate::source::Place;
use crate::syntax::TermId;
use crate::types::{Has, Head, Sense, Ty, View};
use rustc_hash::FxHashSet;

/// Swapped arguments are looked for by solving again, so only in systems up to this size.
const SWAP_SYSTEM: usize = 400;

struct Blamer<'a> {
    context: Context<'a>,
    site: Site<'a>,
    collected: &'a Collected,
}

impl Blamer<'_> {
    fn origin(&self, index: u32) -> Origin {
        self.collected.origins[index as usize]
    }

    /// What a place needs. Inside a constructor of the user's, its declaration is the reason.
    fn wanted(&self, index: u32, ty: Ty) -> Evidence {
        let (origin, order) = (self.origin(index), self.context.order);
        let constructor = origin.parent.and_then(|(parent, expected)| {
            let key = Key::of(self.site.terms, parent)?;
            let func = order
                .constructors(Head::Functor(key.name), key.arity as usize, order.expand(expected))
                .next()?;
            let position =
                self.site.terms.children(parent).iter().position(|&it| it == origin.term)?;
            let is_own = func.result.con()?.owner != order.hierarchy.basics.list.owner;
            (is_own && !matches!(func.scheme.args()[position].head(), Head::Param(_)))
                .then_some(Basis::Argument(key, func.place))
        });
        Evidence {
            ty: ty.erase(Has::VAR),
            at: self.site.place(origin.term),
            basis: constructor.unwrap_or(origin.basis),
        }
    }

    /// The two types as they are declared, where Dec has come to a clash between parts of them.
    fn whole(&self, source: u32) -> Option<(Ty, Ty)> {
        let all = &self.collected.system.inequalities;
        let left = all[all.binary_search_by_key(&source, |it| it.origin).ok()?].left;
        let right = self.origin(source).wanted;
        let is_cause =
            !left.has(Has::VAR) && !self.context.order.is_subtype(left, right.erase(Has::VAR));
        is_cause.then_some((left, right))
    }

    fn disagreement(&self, clash: &Clash, fallback: u32) -> Option<(TermId, Disagreement)> {
        let terms = self.site.terms;
        let (code, source, found, wanted) = match *clash {
            Clash::NotBelow { left, right, source, bound } => {
                let origin = self.origin(source);
                let whole = self.whole(source).filter(|_| source == bound);
                let (left, right) = whole.unwrap_or((left, right));
                let declared = terms
                    .var(origin.term)
                    .and_then(|var| self.collected.environment.declared_at.get(&var));
                let is_literal =
                    terms.var(origin.term).is_none() && origin.subject == Subject::Itself;
                let basis = declared
                    .map_or(if is_literal { Basis::Literal } else { Basis::Call }, |&place| {
                        Basis::Vars(place)
                    });
                (
                    Code::TypeMismatch,
                    source,
                    Evidence { ty: left.erase(Has::VAR), at: self.site.place(origin.term), basis },
                    self.wanted(bound, right),
                )
            }
            Clash::NoMeet { source, earlier, earlier_origin, later, later_origin } => {
                // An unknown that continues a variable on a new way has the later origin itself.
                let occurrence = self.origin(later_origin);
                let source = if terms.var(occurrence.term).is_some()
                    || occurrence.subject == Subject::Input
                {
                    later_origin
                } else {
                    source
                };
                (
                    Code::ConflictingTypes,
                    source,
                    self.wanted(earlier_origin, earlier),
                    self.wanted(later_origin, later),
                )
            }
            Clash::NoRoot(one, other) => {
                let wanted = self.wanted(fallback, other);
                (
                    Code::TypeMismatch,
                    fallback,
                    Evidence { ty: one.erase(Has::VAR), basis: Basis::Unification, ..wanted },
                    wanted,
                )
            }
            Clash::NoAlternative(ref clashes) => return self.no_overload(clashes, fallback),
            Clash::Limit => return None,
        };
        let Origin { term, subject, .. } = self.origin(source);
        let mut disagreement = Disagreement::new(code, subject, found, wanted);
        disagreement.is_warning = causes(clash).iter().any(|&it| self.origin(it).is_advice);
        self.refine_code(&mut disagreement);
        if matches!(found.basis, Basis::Literal) {
            disagreement.wanted_keys = self.context.order.expand(wanted.ty).keys();
            disagreement.functor = self.context.functors_near(self.site.terms, term, wanted.ty);
        }
        Some((term, disagreement))
    }

    /// Tells a clause that is too special, or that looks into an opaque type, from a plain mistake.
    fn refine_code(&self, it: &mut Disagreement) {
        let order = self.context.order;
        let is_conflict = it.code == Code::ConflictingTypes;
        let fit = |[found, wanted]: [Ty; 2]| {
            if is_conflict {
                !order.are_disjoint(found, wanted, Sense::Nominal)
            } else {
                order.is_subtype(found, wanted)
            }
        };
        let types = [it.found.ty, it.wanted.ty];
        let has = |what| types.iter().any(|ty| ty.has(what));
        it.opaque = self
            .context
            .hidden_in(types)
            .filter(|_| order.seen_from(View::Everything, || fit(types)));
        if it.opaque.is_some() {
            it.code = Code::OpaqueType;
        } else if has(Has::RIGID) && !has(Has::MODULE) && fit(types.map(|ty| ty.erase(Has::RIGID)))
        {
            it.code = Code::NotGeneric;
        }
    }

    /// The nearest overload is the one that fits the most arguments from the left.
    fn no_overload(&self, clashes: &[Clash], fallback: u32) -> Option<(TermId, Disagreement)> {
        let mut all: Vec<_> =
            clashes.iter().filter_map(|clash| self.disagreement(clash, fallback)).collect();
        all.sort_by_key(|(term, _)| std::cmp::Reverse(self.site.terms.span(*term).start));
        let candidates = all.iter().filter_map(|(_, it)| candidate(it, None)).collect::<Vec<_>>();
        let (term, mut nearest) = all.into_iter().next()?;
        if candidates.windows(2).any(|pair| pair[0].declared != pair[1].declared) {
            nearest.candidates = candidates;
        }
        Some((term, nearest))
    }
}

/// The origins of the inequalities that cannot both hold.
fn causes(clash: &Clash) -> Vec<u32> {
    match *clash {
        Clash::NotBelow { source, bound, .. } => vec![source, bound],
        Clash::NoMeet { earlier_origin, later_origin, .. } => vec![earlier_origin, later_origin],
        _ => Vec::new(),
    }
}

fn candidate(it: &Disagreement, declared: Option<Place>) -> Option<Candidate> {
    let own = match it.wanted.basis {
        Basis::Argument(_, place) | Basis::Head(_, place) => Some(place),
        _ => None,
    };
    Some(Candidate { declared: declared.or(own)?, found: it.found.ty, wanted: it.wanted.ty })
}

/// The verdict of the overload that a clause comes nearest to, with why each other fails.
pub(super) fn nearest(declared: Option<&Declared>, mut tried: Vec<(usize, Verdict)>) -> Verdict {
    tried.sort_by_key(|(distance, _)| *distance);
    let reason = |(_, verdict): &(usize, Verdict)| match &verdict.problems.first()?.kind {
        Kind::Disagreement(it) => {
            candidate(it, Some(declared?.signatures[verdict.overloads[0]].place))
        }
        _ => None,
    };
    let candidates: Vec<Candidate> = tried.iter().filter_map(reason).collect();
    let mut verdict = tried.into_iter().next().map(|(_, verdict)| verdict).unwrap_or_default();
    if let Some(Problem { kind: Kind::Disagreement(first), .. }) =
        verdict.problems.first_mut().filter(|_| candidates.len() > 1)
    {
        first.candidates = candidates;
    }
    verdict
}

impl Discipline {
    pub(super) fn blame(
        &mut self,
        context: Context,
        id: ClauseId,
        head: Option<(&Declared, &Signature)>,
        failures: &[Failure],
    ) -> Verdict {
        let site = Site::new(context.program, id);
        let blamer = Blamer { context, site, collected: &self.collected };
        let mut verdict =
            Verdict { problems: self.collected.problems.clone(), ..Verdict::default() };
        let mut found: Vec<(TermId, TermId, Disagreement)> = Vec::new();
        let (mut goals, mut vars) = (FxHashSet::default(), FxHashSet::default());
        let (mut blamed, mut parameters) = (FxHashSet::default(), FxHashSet::default());
        for failure in failures {
            let goal = blamer.origin(failure.origin).goal;
            let Some((term, disagreement)) = blamer.disagreement(&failure.clash, failure.origin)
            else {
                verdict.problems.push(Kind::Limit(Limit::Solver).at(site.place(goal)));
                continue;
            };
            let var = site.terms.var(term);
            let is_new_var = var.is_none_or(|var| vars.insert(var));
            // A parameter that is used at a wrong type is at odds with its other uses too.
            let mut is_new_parameter = true;
            for ty in [disagreement.found.ty, disagreement.wanted.ty] {
                if disagreement.code == Code::NotGeneric && matches!(ty.head(), Head::Rigid(..)) {
                    is_new_parameter &= parameters.insert(ty);
                }
            }
            goals.insert(goal);
            // Two arguments of one goal that do not fit are most often one mistake.
            if is_new_var && is_new_parameter && blamed.insert(goal) {
                found.push((goal, term, disagreement));
            }
        }
        let is_small = self.collected.system.inequalities.len() <= SWAP_SYSTEM;
        let several = found.len() > 1;
        for (goal, term, mut disagreement) in found {
            let mut swap = is_small
                .then(|| self.swap_that_fits(context, site, head, goal, term, failures.len()))
                .flatten();
            // Two variables that are swapped in the head are each at odds with their later uses.
            if let Some((whole, earlier)) = site
                .clause
                .head
                .zip(site.terms.var(term))
                .filter(|_| is_small && several && swap.is_none())
            {
                let arg = site
                    .terms
                    .children(whole)
                    .iter()
                    .find(|&&it| site.terms.var(it) == Some(earlier));
                swap = arg.and_then(|&arg| self.swap_that_fits(context, site, head, whole, arg, 1));
            }
            disagreement.swap = swap.map(|it| it.0);
            verdict.problems.push(disagreement.at(site.place(term)));
            if swap.is_some_and(|(_, left)| left == 0) {
                break;
            }
        }
        (verdict.goals, verdict.vars) = (goals.into_iter().collect(), vars.into_iter().collect());
        verdict.goals.sort_unstable();
        verdict
    }

    /// The two arguments of a goal to exchange, if exactly one exchange mends it, and the number of
    /// failures that are then left.
    fn swap_that_fits(
        &mut self,
        context: Context,
        site: Site,
        head: Option<(&Declared, &Signature)>,
        goal: TermId,
        term: TermId,
        failures: usize,
    ) -> Option<([Place; 3], usize)> {
        let args = site.terms.children(goal);
        let one = args.iter().position(|&arg| arg == term).filter(|_| args.len() <= 8)?;
        let is_written = |arg: TermId| site.terms.span(arg) != site.terms.span(goal);
        let others = (0..args.len())
            .filter(|&other| other != one && is_written(args[other]) && is_written(term));
        let mut mending = others.filter_map(|other| {
            let left = self
                .solve(context, site.id, head, Some((goal, one, other)), Wanted::default())
                .failures;
            let is_mended = left.len() < failures
                && left.iter().all(|it| self.collected.origins[it.origin as usize].goal != goal);
            is_mended.then_some((other, left.len()))
        });
        let (other, left) = mending.next().filter(|_| mending.next().is_none())?;
        Some(([goal, args[one.min(other)], args[one.max(other)]].map(|it| site.place(it)), left))
    }
}
