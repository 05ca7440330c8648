//! `suspicious`: a message term that the project's `prolog:message//1` rules just miss, by its number
//! of arguments or its spelling. It is printed as "Unknown message".
//!
//! A term that is not near any rule is left alone: its rule may be in a library.

use super::Facts;
use crate::declarations::Role;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, may_be_near};
use crate::index::Lowered;
use crate::ir::{Call, Site};
use crate::program::{Callee, ClauseId, Key};
use crate::source::Place;
use crate::syntax::{TermId, Terms, VarId};
use rustc_hash::FxHashMap;

/// How many times a rule may hand a part of its term to other rules.
const DELEGATIONS: u32 = 4;

/// A part of a message, and the part of a rule that it differs from.
#[derive(Debug)]
struct Miss {
    term: TermId,
    written: Key,
    expected: Key,
    rule: Place,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let lowered = facts.lowered;
    let rules: Vec<ClauseId> = lowered.clauses().filter(|&id| is_rule(&lowered.site(id))).collect();
    let mut problems = Vec::new();
    for id in lowered.reported_clauses().filter(|_| !rules.is_empty()) {
        let site = lowered.site(id);
        lowered.ir.clause(id).walk(&mut |goal| {
            let Some(term) = goal.call().and_then(|call| message(lowered, &site, call)) else {
                return;
            };
            let misses = misses(lowered, site.terms, term, &rules, DELEGATIONS).unwrap_or_default();
            // Libraries name their messages after themselves, and have similar names.
            let is_apt =
                |it: &Miss| !it.is_misspelt() || it.term != term || it.rule.file == site.file;
            let nearest = misses.into_iter().filter(is_apt).min_by_key(Miss::is_misspelt);
            problems.extend(
                nearest.map(|miss| (site.place(miss.term), miss)).map(|(at, it)| it.at(at)),
            );
        });
    }
    problems
}

/// A hook that takes a message counts as a rule for it. A rule for every term must have a guard.
fn is_rule(site: &Site) -> bool {
    let module = site.clause.module.unwrap_or(site.program.scope(site.home).name);
    let Some(key) = site.clause.key.filter(|it| it.arity == 3) else { return false };
    matches!((module.text(), key.name.text()), ("prolog", "message") | ("user", "message_hook"))
        && pattern(site).is_some_and(|it| site.terms.var(it).is_none())
}

fn pattern(site: &Site) -> Option<TermId> {
    site.terms.children(site.clause.head?).first().copied()
}

/// The written term that a call prints. The system has rules of its own for errors.
fn message(lowered: Lowered, site: &Site, call: &Call) -> Option<TermId> {
    let Callee::Pred(pred) = call.callee else { return None };
    let declared = lowered.declarations.seen_from(lowered.program, site.home, pred)?;
    let term = call.args[declared.role(Role::Message)?].written()?;
    let key = Key::of(site.terms, term)?;
    (!matches!((key.name.text(), key.arity), ("error" | "format", 2))).then_some(term)
}

/// The rules that nearly take the term; `None` if one may take it.
fn misses(
    lowered: Lowered,
    terms: &Terms,
    term: TermId,
    rules: &[ClauseId],
    delegations: u32,
) -> Option<Vec<Miss>> {
    let mut near = Vec::new();
    for &id in rules {
        let rule = lowered.site(id);
        match matched(terms, term, &rule, pattern(&rule)?) {
            Ok(parts) => {
                let (var, others) = delegation(lowered, &rule)?;
                near.extend(misses(
                    lowered,
                    terms,
                    *parts.get(&var)?,
                    others,
                    delegations.checked_sub(1)?,
                )?);
            }
            Err(miss) => near.extend(miss.is_near().then_some(miss)),
        }
    }
    Some(near)
}

/// The part of the term that each variable of the pattern stands for, or the first difference.
fn matched(
    terms: &Terms,
    term: TermId,
    rule: &Site,
    pattern: TermId,
) -> Result<FxHashMap<VarId, TermId>, Miss> {
    let (mut parts, mut pending) = (FxHashMap::default(), vec![(term, pattern)]);
    while let Some((term, pattern)) = pending.pop() {
        parts.extend(rule.terms.var(pattern).map(|var| (var, term)));
        let keys = Key::of(terms, term).zip(Key::of(rule.terms, pattern));
        let Some((written, expected)) = keys.filter(|_| !terms.is_computed(term)) else { continue };
        if written != expected {
            return Err(Miss { term, written, expected, rule: rule.place(pattern) });
        }
        let args = terms.children(term).iter().zip(rule.terms.children(pattern));
        pending.extend(args.map(|(&term, &pattern)| (term, pattern)).rev());
    }
    Ok(parts)
}

/// For a rule such as `prolog:message(shop(M)) --> message(M)`: `M`, and the rules that it goes to.
fn delegation<'a>(lowered: Lowered<'a>, rule: &Site) -> Option<(VarId, &'a [ClauseId])> {
    let [goal] = lowered.ir.clause(rule.id).goals() else { return None };
    let call = goal.call()?;
    let Callee::Pred(pred) = call.callee else { return None };
    let pred = lowered.program.pred(pred);
    let is_known = !pred.open && !pred.rewritten && !pred.clauses.is_empty();
    Some((call.args.first()?.var(rule.terms).filter(|_| is_known)?, &pred.clauses))
}

impl Miss {
    fn is_misspelt(&self) -> bool {
        self.written.name != self.expected.name
    }

    fn is_near(&self) -> bool {
        let Miss { written, expected, .. } = self;
        !self.is_misspelt()
            || written.arity == expected.arity && may_be_near(written.name, expected.name)
    }
}

impl Finding for Miss {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let Miss { written, expected, rule, .. } = *self;
        wording
            .draft(Code::Suspicious, place, format!("no message rule takes {written} here"))
            .label(rule, format!("this rule takes {expected}"))
            .suggest(place, written, &[expected])
    }
}
