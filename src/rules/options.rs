//! Options against the `predicate_options/3` declarations of the project. A value of another type
//! is a `doc-mismatch`. Since an unknown option is ignored, a name that looks like a declared one
//! is `suspicious`, both where it is passed and where it is read.

use super::Facts;
use crate::declarations::{Context, DeclaredOption, OptionList, Role};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, may_be_near};
use crate::index::Lowered;
use crate::ir::{Call, Site};
use crate::program::{Callee, ClauseId, ClauseKind, Key, Part, PredId};
use crate::source::Place;
use crate::syntax::{Term, TermId, Terms, atom};
use crate::types::{Order, Sense, Ty};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Debug)]
enum Fault {
    Value { option: Key, wanted: Ty, declared: Place },
    Passed { callee: Key, written: Key, meant: Key, declared: Place },
    Read { written: Key, meant: Key, declared: Place },
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let lowered = facts.lowered;
    if lowered.declarations.directed.all_options().next().is_none() {
        return Vec::new();
    }
    let order = Order::new(&lowered.declarations.hierarchy);
    let Lowered { program, declarations, ir, .. } = lowered;
    let context = Context { program, declarations, ir, order: &order };
    let mut problems = Vec::new();
    for id in lowered.reported_clauses() {
        each_call(lowered, id, |site, call| passed(context, site, call, &mut problems));
    }
    problems.extend(lowered.reported_parts().flat_map(|part| read(lowered, part)));
    problems
}

fn each_call(lowered: Lowered, id: ClauseId, mut visit: impl FnMut(&Site, &Call)) {
    let site = lowered.site(id);
    lowered.ir.clause(id).walk(&mut |goal| goal.call().into_iter().for_each(|it| visit(&site, it)));
}

/// The name and values of `name(Value, …)` or `name = Value`.
fn option(terms: &Terms, term: TermId) -> Option<(Key, &[TermId])> {
    match terms.callable(term)? {
        (atom::UNIFY, [name, value @ ..]) => Some((Key::new(terms.atom(*name)?, 1), value)),
        (name, values) => Some((Key::new(name, values.len()), values)),
    }
}

fn passed(context: Context, site: &Site, call: &Call, problems: &mut Vec<Problem>) {
    let Callee::Pred(pred) = call.callee else { return };
    for list in context.declarations.directed.options(pred) {
        let Some(written) = call.args[list.arg].written() else { continue };
        let (accepted, is_complete) = accepted(context, pred, list);
        for item in site.terms.list(written).0 {
            let Some((key, values)) = option(site.terms, item) else { continue };
            let namesakes: Vec<_> = accepted.iter().copied().filter(|it| it.key == key).collect();
            let is_like = |it: &&&DeclaredOption| {
                it.key.arity == key.arity && may_be_near(key.name, it.key.name)
            };
            if !namesakes.is_empty() {
                problems.extend(wrong_value(context, site, values, &namesakes));
            } else if let Some(meant) = accepted.iter().find(is_like).filter(|_| is_complete) {
                let (meant, declared) = (meant.key, meant.place);
                let fault = Fault::Passed { callee: call.key, written: key, meant, declared };
                problems.push(fault.at(site.place(item)));
            }
        }
    }
}

/// The options that an argument takes or passes on, and whether those are all.
fn accepted<'a>(
    context: Context<'a>,
    pred: PredId,
    list: &OptionList,
) -> (Vec<&'a DeclaredOption>, bool) {
    let (mut pending, mut seen) = (vec![Some((pred, list.arg))], FxHashSet::default());
    let (mut all, mut is_complete) = (Vec::new(), true);
    while let Some(next) = pending.pop() {
        if !seen.insert(next) {
            continue;
        }
        let lists = next.into_iter().flat_map(|(pred, arg)| {
            context.declarations.directed.options(pred).iter().filter(move |it| it.arg == arg)
        });
        is_complete &= lists.clone().next().is_some();
        all.extend(lists.clone().flat_map(|it| &it.options));
        pending.extend(lists.flat_map(|it| &it.passed_to));
    }
    (all, is_complete)
}

/// A written value that none of the option's declarations allows.
fn wrong_value(
    context: Context,
    site: &Site,
    values: &[TermId],
    declared: &[&DeclaredOption],
) -> Option<Problem> {
    values.iter().enumerate().find_map(|(at, &value)| {
        let found = match site.terms.get(value) {
            _ if site.terms.is_computed(value) => return None,
            // A module qualifier may be added, and a prefix expanded.
            Term::Compound(atom::COLON, _) => return None,
            Term::Compound(name, args @ [_, ..]) => Ty::shape(name, &vec![Ty::UNKNOWN; args.len()]),
            other => context.literal(other),
        };
        let wanted = Ty::union(declared.iter().map(|it| it.types[at]));
        let fault = Fault::Value { option: declared[0].key, wanted, declared: declared[0].place };
        context
            .order
            .are_disjoint(found, wanted, Sense::Values)
            .then(|| fault.at(site.place(value)))
    })
}

/// An option that a file reads, and neither declares nor builds, while it declares one of a similar
/// name that none of its clauses uses.
fn read(lowered: Lowered, part: Part) -> Vec<Problem> {
    let Lowered { program, declarations, .. } = lowered;
    let all = declarations.directed.all_options().flat_map(|it| &it.options);
    let mut declared: Vec<_> = all.filter(|it| it.place.file == part.file).collect();
    if declared.is_empty() {
        return Vec::new();
    }
    declared.sort_by_key(|it| it.place.span.start);
    let terms = program.unit(part.file).terms();
    let (mut uses, mut reads) = (FxHashMap::<Key, usize>::default(), Vec::new());
    for id in
        program.clauses_of(part).filter(|&id| program.clause(id).kind != ClauseKind::Directive)
    {
        let clause = program.clause(id);
        let written = clause.parts();
        for (key, _) in written.flat_map(|it| terms.subterms(it)).filter_map(|it| option(terms, it))
        {
            *uses.entry(key).or_default() += 1;
        }
        each_call(lowered, id, |site, call| {
            let Callee::Pred(pred) = call.callee else { return };
            let at = declarations
                .seen_from(program, site.home, pred)
                .and_then(|it| it.role(Role::Option));
            reads.extend(at.and_then(|at| call.args[at].written()));
        });
    }
    let misnamed = |term: TermId| {
        let (written, _) = option(terms, term)?;
        let is_lone = uses.get(&written) == Some(&1) && declared.iter().all(|it| it.key != written);
        let is_meant =
            |it: &&&DeclaredOption| !uses.contains_key(&it.key) && are_alike(written, it.key);
        let meant = declared.iter().find(is_meant).filter(|_| is_lone)?;
        let fault = Fault::Read { written, meant: meant.key, declared: meant.place };
        Some(fault.at(program.place(part.file, term)))
    };
    reads.into_iter().filter_map(misnamed).collect()
}

/// One is a misspelling of the other, or both have the same words but for the first.
fn are_alike(one: Key, other: Key) -> bool {
    let rest = |key: Key| key.name.text().split_once('_').map(|it| it.1);
    one.arity == other.arity
        && (may_be_near(one.name, other.name) || rest(one).is_some() && rest(one) == rest(other))
}

impl Finding for Fault {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        match *self {
            Fault::Value { option, wanted, declared } => {
                let (value, wanted) = (wording.quoted(place), wording.noun(wanted));
                let message = format!("{value} is not {wanted}, which the option {option} takes");
                wording.draft(Code::DocMismatch, place, message).label(declared, "declared here")
            }
            Fault::Passed { callee, written, meant, declared } => wording
                .draft(Code::Suspicious, place, format!("{callee} has no option {written}"))
                .label(declared, format!("it has {meant}"))
                .suggest(place, written, &[meant]),
            Fault::Read { written, meant, declared } => {
                let message = format!("this reads the option {written}, but {meant} is declared");
                wording
                    .draft(Code::Suspicious, place, message)
                    .label(declared, "no clause reads this one")
            }
        }
    }
}
