//! A fault that shows only for what one call passes. It is reported on that call, under the code
//! of its cause, with labels that lead there.

use super::observed::Seen;
use super::{type_errors, unknown_predicate};
use crate::analysis::{Event, FailedCall, Observation, Outcome};
use crate::diagnostics::problem::{Disagreement, Problem};
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::program::Indicator;
use crate::source::Place;

/// The calls on the way that get a label.
const STEPS: usize = 4;

#[derive(Debug)]
struct Trace {
    key: Indicator,
    effect: Effect,
    is_in_closure: bool,
    /// The arguments that are unbound at the call.
    unbound: Vec<Place>,
    /// Each call on the way, with its predicate.
    steps: Vec<(Place, Indicator)>,
    cause: Cause,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Effect {
    NoAnswer,
    Raises,
    Doubtful,
    OnlyEmpty(Option<Place>),
}

#[derive(Debug)]
enum Cause {
    /// A goal in a clause of this predicate.
    Goal(Indicator, Problem),
    /// No head of this predicate matches. With `commits`, its clauses are `=>` rules.
    Heads { key: Indicator, heads: Vec<Place>, commits: bool },
    /// Only the recursive clauses of this predicate match.
    NoBaseCase(Indicator),
    /// No answer of this predicate unifies with the call.
    Answers(Indicator),
    /// This predicate takes no element of a list that it is given.
    Elements(Indicator),
}

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let call = match &seen.observation.event {
        Event::Call(call) => call,
        &Event::NoPredicate { key, scope } => {
            return unknown_predicate::of_closure(seen.facts, key, scope, seen.goal());
        }
        _ => return None,
    };
    let chain: Vec<&Observation> = seen.observation.chain().collect();
    let cause = cause(seen, chain[chain.len() - 1])?;
    let is_of_types = matches!(chain[chain.len() - 1].event, Event::Clash(_) | Event::Call(_));
    if let Some(problem) = refused(seen, call)
        .filter(|_| is_of_types && !matches!(cause, Cause::Heads { commits: true, .. }))
    {
        return Some(problem);
    }
    let lowered = seen.facts.lowered;
    let step = |it: &&Observation| match &it.event {
        Event::Call(call) => {
            Some((lowered.site(it.clause).place(it.goal), lowered.program.indicator(call.pred)))
        }
        _ => None,
    };
    let effect = match call.outcome {
        Outcome::NoAnswer => Effect::NoAnswer,
        Outcome::Hazard => Effect::Raises,
        Outcome::Doubtful => Effect::Doubtful,
        Outcome::EmptyList(at) => Effect::OnlyEmpty(
            seen.site.terms.children(seen.observation.goal).get(at).map(|&it| seen.site.place(it)),
        ),
    };
    let trace = Trace {
        key: lowered.program.indicator(call.pred),
        effect,
        is_in_closure: seen.is_in_closure(),
        unbound: call.unbound.iter().map(|&it| seen.site.place(it)).collect(),
        steps: chain[1..].iter().filter_map(step).take(STEPS).collect(),
        cause,
    };
    Some(trace.at(seen.goal()))
}

/// Where one argument is wrong whatever the others are, saying so is plainer than the way to the cause.
fn refused(seen: &Seen, call: &FailedCall) -> Option<Problem> {
    let clash = call.clash.as_ref()?;
    let code = match call.outcome {
        _ if clash.is_documented() => Code::DocMismatch,
        Outcome::NoAnswer if !seen.is_in_closure() => Code::NeverSucceeds,
        _ => Code::Suspicious,
    };
    let plain = || Disagreement::at(seen.disagreement(code, clash), seen.site.place(clash.at));
    Some(type_errors::opaque(seen, clash).unwrap_or_else(plain))
}

fn cause(seen: &Seen, root: &Observation) -> Option<Cause> {
    let (lowered, order) = (seen.facts.lowered, seen.context.order);
    let Event::Call(call) = &root.event else {
        let key = lowered.program.indicator(lowered.program.pred_of(root.clause)?);
        let view = lowered.declarations.view(lowered.program, seen.site.home);
        return order
            .seen_from(view, || Seen::new(seen.facts, order, root, true).problem())
            .map(|it| Cause::Goal(key, it));
    };
    let (pred, key) = (lowered.program.pred(call.pred), lowered.program.indicator(call.pred));
    if call.outcome != Outcome::NoAnswer {
        return Some(Cause::Elements(key));
    } else if call.summary.exit.is_some() {
        return Some(Cause::Answers(key));
    } else if !call.summary.matches_no_head {
        return Some(Cause::NoBaseCase(key));
    }
    let head = |&id| Some(lowered.site(id).place(lowered.program.clause(id).head?));
    let commits = pred.clauses.iter().all(|&id| lowered.program.clause(id).kind.commits())
        && !pred.clauses.is_empty();
    Some(Cause::Heads {
        key,
        heads: pred.clauses.iter().take(STEPS).filter_map(head).collect(),
        commits,
    })
}

impl Finding for Trace {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let goal = if let Cause::Goal(_, problem) = &self.cause {
            Some(wording.diagnostic(problem))
        } else {
            None
        };
        let code = match (&self.cause, goal.as_ref().map(|it| it.code)) {
            (
                _,
                Some(
                    code @ (Code::Unbound
                    | Code::FormatArguments
                    | Code::DocMismatch
                    | Code::ModeMismatch
                    | Code::UnknownPredicate),
                ),
            ) => code,
            (Cause::Heads { commits: true, .. }, _) => Code::MissingCase,
            _ if self.effect == Effect::NoAnswer && !self.is_in_closure => Code::NeverSucceeds,
            _ => Code::Suspicious,
        };
        let effect = match self.effect {
            _ if matches!(
                code,
                Code::Unbound | Code::FormatArguments | Code::UnknownPredicate | Code::MissingCase
            ) =>
            {
                "raises an error".to_owned()
            }
            Effect::NoAnswer => "can never succeed".to_owned(),
            Effect::Raises => "goes wrong".to_owned(),
            Effect::Doubtful => "most likely fails".to_owned(),
            Effect::OnlyEmpty(Some(list)) => {
                format!("can succeed only if {} is empty", wording.quoted(list))
            }
            Effect::OnlyEmpty(None) => "can succeed only for an empty list".to_owned(),
        };
        let reason = match (&self.cause, &goal) {
            (Cause::Goal(key, _), Some(goal)) => format!(": in {key}, {}", goal.message),
            (Cause::Heads { key, commits, .. }, _) => {
                format!(": no {} of {key} matches", if *commits { "rule" } else { "clause" })
            }
            (Cause::NoBaseCase(key), _) => {
                format!(": {key} never comes to a clause that ends its recursion")
            }
            (Cause::Answers(key), _) => format!(": no answer of {key} fits the call"),
            (Cause::Elements(key), _) => {
                format!(": no clause of {key} takes the elements of its list")
            }
            (Cause::Goal(..), None) => String::new(),
        };
        let mut draft = wording
            .draft(code, place, format!("this call of {} {effect}{reason}", self.key))
            .formerly(Code::NeverSucceeds);
        draft = match &self.unbound[..] {
            unbound @ [_, ..] if code == Code::Unbound => {
                unbound.iter().fold(draft, |draft, &at| draft.label(at, "unbound here"))
            }
            _ => draft.label(place, "called here"),
        };
        draft = self
            .steps
            .iter()
            .fold(draft, |draft, &(at, key)| draft.label(at, format!("handed on to {key} here")));
        match (&self.cause, goal) {
            (Cause::Heads { heads, .. }, _) => {
                heads.iter().fold(draft, |draft, &at| draft.label(at, "this does not match"))
            }
            (_, Some(goal)) => draft.caused_by(goal),
            _ => draft,
        }
    }
}
