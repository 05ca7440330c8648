//! `missing-case`: no head of a predicate that must succeed matches some input of its declared
//! types. For `=>` rules that holds whatever the determinism, since such a call raises an error.

use super::selection::{Promise, Source, Subject, Witness, uncovered};
use crate::declarations::Mode;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::program::{ClauseKind, Key};
use crate::source::{Place, Span};
use crate::syntax::{Atom, atom, write_atom};
use crate::types::Ty;

#[derive(Debug)]
struct Missing {
    key: Key,
    kind: ClauseKind,
    /// The arguments that a head would have.
    args: Vec<Witness>,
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
    let mut args = uncovered(subject.context.order, &promise.types, clauses.iter().map(row))?;
    args.truncate(args.len().saturating_sub(if kind.is_grammar() { 2 } else { 0 }));
    let end = last.unit.sentence(last.clause.sentence).span.end;
    let end = Place { file: last.file, span: Span::new(end, end) };
    Some(Missing { key: subject.pred.key, kind, args, end }.at(promise.place))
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
        let mut others = Vec::new();
        let head = applied(self.key.name, &self.args, &mut others);
        let (noun, effect) =
            if self.kind.commits() { ("rule", "raises an error") } else { ("clause", "fails") };
        let mut draft = wording
            .draft(Code::MissingCase, place, format!("{} has no {noun} for `{head}`", self.key))
            .label(place, format!("this allows such a call, which {effect}"));
        for (index, &ty) in others.iter().enumerate() {
            let (name, ty) = (other_name(index), wording.noun(ty));
            draft = draft.note(format!("`{name}` is {ty} that the heads do not name"));
        }
        draft = draft.help(match self.kind.commits() {
            true => "add a rule for it, or narrow the type",
            false => "add a clause for it, or declare the predicate `semidet`",
        });
        if !others.is_empty() {
            return draft;
        }
        let body =
            format!("throw(error(existence_error({noun}, {}), _))", write_atom(self.key.name));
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
