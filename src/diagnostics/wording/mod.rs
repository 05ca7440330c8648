//! Problems in words. A message names the term as the user wrote it and types by the user's names.

mod declarations;
mod definitions;
mod disagreements;
mod interfaces;
mod nouns;

pub(crate) use definitions::Definition;

use super::problem::{Kind, Limit, Problem};
use super::{Code, Diagnostic, Fix, Label, Location, spelling};
use crate::limits;
use crate::program::Key;
use crate::source::{Place, Source, Span};
use crate::syntax::write_atom;
use crate::types::Ty;
use std::sync::Arc;

/// A term longer than this, or on several lines, is cut short in a message.
const QUOTED_CHARS: usize = 40;

pub(crate) struct Wording<'a> {
    /// By `FileId`.
    pub sources: &'a [Arc<Source>],
    /// The type that every other is below, which says nothing as an argument.
    pub top: Ty,
}

/// What a rule has found, as data that is put into words only if it is shown.
pub(crate) trait Finding: std::fmt::Debug + Send + Sync + 'static {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w>;

    /// The problem of having this at a place.
    fn at(self, place: Place) -> Problem
    where
        Self: Sized,
    {
        Kind::Finding(Arc::new(self)).at(place)
    }
}

/// A diagnostic being put together.
pub(crate) struct Draft<'a> {
    wording: &'a Wording<'a>,
    diagnostic: Diagnostic,
}

impl Wording<'_> {
    pub fn diagnostic(&self, problem: &Problem) -> Diagnostic {
        let place = problem.place;
        let draft = match &problem.kind {
            Kind::Limit(limit) => self.limit(*limit, place),
            Kind::Declaration(fault) => self.declaration(fault, place),
            Kind::Disagreement(disagreement) => self.disagreement(disagreement, place),
            Kind::Finding(finding) => finding.word(self, place),
            Kind::Interface(breach) => self.breach(breach, place),
        };
        draft.diagnostic
    }

    pub fn location(&self, place: Place) -> Location {
        Location { source: Arc::clone(&self.sources[place.file as usize]), span: place.span }
    }

    pub fn draft(&self, code: Code, place: Place, message: String) -> Draft<'_> {
        let (severity, location) = (code.severity(), self.location(place));
        let diagnostic = Diagnostic {
            code,
            severity,
            message,
            location,
            labels: Vec::new(),
            notes: Vec::new(),
            help: None,
            fix: None,
            formerly: (code == Code::Suspicious).then_some(Code::NeverSucceeds),
            repeats: Vec::new(),
        };
        Draft { wording: self, diagnostic }
    }

    pub fn text(&self, place: Place) -> &str {
        self.sources[place.file as usize].slice(place.span)
    }

    /// The source text of a term, on one line and of a readable length.
    pub fn quoted(&self, place: Place) -> String {
        let text = self.text(place);
        // The tail of a written list has no bracket of its own.
        let is_tail = text.ends_with(']') && text.matches(']').count() > text.matches('[').count();
        format!("`{}{}`", if is_tail { "[" } else { "" }, shortened(text, QUOTED_CHARS))
    }

    fn limit(&self, limit: Limit, place: Place) -> Draft<'_> {
        let message = match limit {
            Limit::GoalDepth => format!("goals are nested more than {} deep", limits::GOAL_DEPTH),
            Limit::TypeDepth => {
                format!("this type is nested more than {} deep", limits::TYPE_DEPTH / 2)
            }
            Limit::Order => {
                "comparing the types here takes more work than the checker allows".to_owned()
            }
            Limit::Solver => {
                "solving this clause's inequalities takes more work than the checker allows"
                    .to_owned()
            }
            Limit::Analysis => {
                "following values through this clause takes more work than the checker allows"
                    .to_owned()
            }
        };
        self.draft(Code::Limit, place, message)
            .note("this part is not checked; the rest of the file is")
    }
}

fn shortened(text: &str, most: usize) -> String {
    let mut short = String::new();
    let mut chars = text.chars().take(20 * most).peekable();
    for count in 0.. {
        let Some(next) = chars.next() else { break };
        if count == most {
            return short + "…";
        }
        while next.is_whitespace() && chars.next_if(|it| it.is_whitespace()).is_some() {}
        short.push(if next.is_whitespace() { ' ' } else { next });
    }
    short
}

/// `a`, `a or b`, `a, b or c`.
pub(crate) fn listed(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match items.pop() {
        Some(last) if items.is_empty() => last,
        Some(last) => format!("{} {conjunction} {last}", items.join(", ")),
        None => String::new(),
    }
}

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Draft<'_> {
    /// A second remark on one place is left out.
    pub fn label(mut self, place: Place, message: impl Into<String>) -> Self {
        let location = self.wording.location(place);
        let is_taken = |it: &Label| {
            it.location.span == place.span && Arc::ptr_eq(&it.location.source, &location.source)
        };
        if !self.diagnostic.labels.iter().any(is_taken) {
            self.diagnostic.labels.push(Label { message: message.into(), location });
        }
        self
    }

    /// Takes over the remarks and the help of the finding that this one comes of.
    pub fn caused_by(mut self, cause: Diagnostic) -> Self {
        let own = &mut self.diagnostic;
        let is_pointed_at = cause.labels.iter().any(|it| it.location.is_at(&cause.location));
        let place = Label { message: cause.message, location: cause.location };
        for label in cause.labels.into_iter().chain((!is_pointed_at).then_some(place)) {
            if !own.labels.iter().any(|it| it.location.is_at(&label.location)) {
                own.labels.push(label);
            }
        }
        own.help = own.help.take().or(cause.help.filter(|_| cause.code != Code::Suspicious));
        self
    }

    /// An earlier release reported this under another code.
    pub fn formerly(mut self, code: Code) -> Self {
        self.diagnostic.formerly = Some(code);
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.diagnostic.notes.push(note.into());
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.diagnostic.help.get_or_insert_with(|| help.into());
        self
    }

    /// Offers `replacement` for the text at `place`. It is `safe` if it cannot change what a
    /// working program does.
    pub fn fix(mut self, title: String, place: Place, replacement: String, safe: bool) -> Self {
        let location = self.wording.location(place);
        self.diagnostic.fix = Some(Fix { title, location, replacement, safe });
        self
    }

    /// Helps with a name, at the start of `place`, that is a slip away from a known one or that is
    /// known with another number of arguments.
    pub fn suggest(mut self, place: Place, written: Key, known: &[Key]) -> Self {
        let arities = spelling::other_arities(written, known);
        if !arities.is_empty() {
            let verb = if arities.len() == 1 { "is" } else { "are" };
            return self.help(format!(
                "there {verb} {}",
                listed(arities.iter().map(Key::to_string), "and")
            ));
        }
        let Some(name) = spelling::nearest(written, known).map(write_atom) else { return self };
        let old = write_atom(written.name);
        if self.wording.text(place).starts_with(&old) {
            let span = Span::new(place.span.start, place.span.start + old.len() as u32);
            // A declaration does not run.
            let is_safe = self.diagnostic.code == Code::UnknownType;
            self = self.fix(
                format!("Change to `{name}`"),
                Place { span, ..place },
                name.clone(),
                is_safe,
            );
        }
        self.help(format!("did you mean `{name}`?"))
    }
}
