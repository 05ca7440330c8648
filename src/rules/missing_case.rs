//! `missing-case`: no clause of a predicate that must succeed takes some input of its declared
//! types. For `=>` rules that holds whatever the determinism, since such a call raises an error.

use super::selection::{NoAnswer, Outcome, Promise, Source, Subject, Witness, uncovered};
use crate::declarations::Mode;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::program::{ClauseKind, Indicator};
use crate::source::{Place, Span};
use crate::syntax::{Atom, atom, write_atom};
use crate::types::Ty;

/// A call that has no answer.
#[derive(Debug)]
pub(super) struct Example {
    pred: Indicator,
    /// The arguments that a head would have.
    args: Vec<Witness>,
}

#[derive(Debug)]
struct Missing {
    example: Example,
    kind: ClauseKind,
    /// The end of the last clause.
    end: Place,
}

pub(super) fn check(subject: &Subject) -> Vec<Problem> {
    if !subject.runs_as_written() || subject.context.declarations.own(subject.id).is_none() {
        return Vec::new();
    }
    subject.promises().iter().filter_map(|promise| missing(subject, promise)).collect()
}

fn missing(subject: &Subject, promise: &Promise) -> Option<Problem> {
    let (lowered, clauses) = (subject.facts.lowered, &subject.pred.clauses);
    let last = lowered.site(*clauses.last()?);
    let kind = last.clause.kind;
    if !matches!(promise.source, Source::Declaration(_))
        || !(promise.forbids_failure() || kind.commits())
    {
        return None;
    }
    let is_input = |at: &usize| promise.modes[*at] == Mode::In;
    let row = |&id| {
        let site = lowered.site(id);
        let args = lowered.ir.clause(id).head(&site).enumerate();
        (site.terms, args.map(|(at, arg)| arg.written().filter(|_| is_input(&at))).collect())
    };
    let of_bodies = |outcome| match outcome {
        Outcome::NoAnswer(it) if is_missing_case(subject, &it) => {
            (promise.forbids_failure() || it.is_uncommitted).then_some(it.args)
        }
        _ => None,
    };
    let args = uncovered(subject.context.order, &promise.types, clauses.iter().map(row))
        .or_else(|| subject.outcomes(promise).into_iter().find_map(of_bodies))?;
    let end = last.unit.sentence(last.clause.sentence).span.end;
    let end = Place { file: last.file, span: Span::new(end, end) };
    Some(Missing { example: Example::new(subject, args), kind, end }.at(promise.place))
}

/// Whether a call has no answer for want of a clause, and not because some goal fails.
pub(super) fn is_missing_case(subject: &Subject, failure: &NoAnswer) -> bool {
    let commits = |&id| subject.context.program.clause(id).kind.commits();
    failure.is_uncommitted && (failure.is_of_shape || subject.pred.clauses.iter().all(commits))
}

impl Example {
    pub fn new(subject: &Subject, mut args: Vec<Witness>) -> Example {
        let is_grammar = |&id| subject.context.program.clause(id).kind.is_grammar();
        let hidden = if subject.pred.clauses.iter().any(is_grammar) { 2 } else { 0 };
        args.truncate(args.len().saturating_sub(hidden));
        Example { pred: subject.context.program.indicator(subject.id), args }
    }

    /// Its text, and the types of the variables in that.
    fn head(&self) -> (String, Vec<Ty>) {
        let mut others = Vec::new();
        (applied(self.pred.key.name, &self.args, &mut others), others)
    }

    /// Adds the call to a report, if it is written out far enough to say something.
    pub fn noted<'w>(&self, draft: Draft<'w>) -> Draft<'w> {
        match self.head() {
            (head, others)
                if others.is_empty() && self.args.iter().any(|it| !matches!(it, Witness::Any)) =>
            {
                draft.note(format!("`{head}` is such a call"))
            }
            _ => draft,
        }
    }
}

/// The text of a witness, with a variable for each of `others`.
fn written(witness: &Witness, others: &mut Vec<Ty>) -> String {
    match witness {
        Witness::Any => "_".to_owned(),
        Witness::Integer(value) => value.to_string(),
        &Witness::Other(ty) => {
            others.push(ty);
            other_name(others.len() - 1)
        }
        Witness::Functor(name, args) => applied(*name, args, others),
    }
}

fn other_name(index: usize) -> String {
    if index == 0 { "Other".to_owned() } else { format!("Other{}", index + 1) }
}

fn applied(name: Atom, args: &[Witness], others: &mut Vec<Ty>) -> String {
    let parts: Vec<String> = args.iter().map(|it| written(it, others)).collect();
    match (name, &parts[..]) {
        (_, []) => write_atom(name),
        (atom::CONS, [first, rest]) => match rest.strip_prefix('[') {
            Some("]") => format!("[{first}]"),
            Some(rest) => format!("[{first}, {rest}"),
            None => format!("[{first}|{rest}]"),
        },
        (atom::MINUS, [key, value]) if !value.contains('-') => format!("{key}-{value}"),
        _ => format!("{}({})", write_atom(name), parts.join(", ")),
    }
}

impl Finding for Missing {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (pred, (head, others)) = (self.example.pred, self.example.head());
        let (noun, effect) =
            if self.kind.commits() { ("rule", "raises an error") } else { ("clause", "fails") };
        let mut draft = wording
            .draft(Code::MissingCase, place, format!("{pred} has no {noun} for `{head}`"))
            .label(place, format!("this allows such a call, which {effect}"));
        for (index, &ty) in others.iter().enumerate() {
            let (name, ty) = (other_name(index), wording.noun(ty));
            draft = draft.note(format!("`{name}` is {ty} that no {noun} takes"));
        }
        draft = draft.help(match self.kind.commits() {
            true => "add a rule for it, or narrow the type",
            false => "add a clause for it, or declare the predicate `semidet`",
        });
        if !others.is_empty() {
            return draft;
        }
        let body =
            format!("throw(error(existence_error({noun}, {}), _))", write_atom(pred.key.name));
        let rest = match self.kind {
            ClauseKind::Committing => format!("=> {body}"),
            ClauseKind::Grammar => format!("--> {{ {body} }}"),
            ClauseKind::CommittingGrammar => format!("==> {{ {body} }}"),
            _ => format!(":- {body}"),
        };
        draft.fix(
            format!("Add a {noun} for `{head}`"),
            self.end,
            format!("\n{head} {rest}."),
            false,
        )
    }
}
