//! Recognises a file in another language that also ends in `.pl`. The marks looked for are those
//! that a slip in a Prolog program does not make: `not p(X)` alone is a beginner's mistake.

use super::atom;
use super::perl::is_perl;
use super::{Parsed, SyntaxError, Term};
use crate::source::Span;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LanguageName {
    Asp,
    Ciao,
    Perl,
    ProbLog,
}

impl LanguageName {
    pub fn text(self) -> &'static str {
        match self {
            Self::Asp => "ASP",
            Self::Ciao => "Ciao Prolog",
            Self::Perl => "Perl",
            Self::ProbLog => "ProbLog",
        }
    }
}

/// What a file is written in, and the first place that shows it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Language {
    pub name: LanguageName,
    pub span: Span,
}

/// Only a sure mark of Ciao's counts in a file without a syntax error.
pub(crate) fn other_language(text: &str, parsed: &Parsed) -> Option<Language> {
    let Some(first) = parsed.errors.first() else {
        return Some(Language { name: LanguageName::Ciao, span: ciao_directive(parsed, true)? });
    };
    let mut clauses = parsed.errors.iter().map(|error| &text[error.clause.range()]);
    let name = if is_perl(text) {
        LanguageName::Perl
    } else if ciao_directive(parsed, false).is_some() {
        LanguageName::Ciao
    } else if clauses.clone().any(is_asp_clause)
        || clauses.clone().filter(|it| calls_hidden(it)).count() > 1
        || negates_as_asp(text, parsed)
    {
        LanguageName::Asp
    } else {
        clauses.any(has_probability).then_some(LanguageName::ProbLog)?
    };
    Some(Language { name, span: first.span })
}

/// Ciao has `bundle/1`, names its packages in `use_package/1` or `module/3`, and lets a module's name
/// be `_`. SWI-Prolog has the last two as well, so they are not sure.
fn ciao_directive(parsed: &Parsed, must_be_sure: bool) -> Option<Span> {
    let terms = &parsed.terms;
    let is_assertions = |it| terms.atom(it).is_some_and(|it| it.text() == "assertions");
    let is_mark = |goal| match terms.callable(goal).map(|(name, args)| (name.text(), args)) {
        Some(("use_package" | "bundle", [_])) => true,
        Some(("module", &[_, _, packages])) if terms.subterms(packages).any(is_assertions) => true,
        _ if must_be_sure => false,
        Some(("package", [_])) => true,
        Some(("module", &[_, _, packages])) => terms.binary(packages, atom::CONS).is_some(),
        Some(("module", &[name, _])) => matches!(terms.get(name), Term::Var(_)),
        _ => false,
    };
    parsed.sentences.iter().find_map(|sentence| match terms.callable(sentence.term)? {
        (atom::NECK, &[goal]) if is_mark(goal) => Some(terms.span(goal)),
        _ => None,
    })
}

/// s(ASP) hides the predicates whose names start with `_`.
fn calls_hidden(clause: &str) -> bool {
    clause.rsplit('(').skip(1).any(|before| {
        let name = before.rsplit(|c: char| !c.is_alphanumeric() && c != '_').next();
        name.and_then(|it| it.strip_prefix('_'))
            .is_some_and(|it| it.starts_with(char::is_lowercase))
    })
}

/// A directive of clingo or s(CASP), a choice rule, an aggregate, a classical negation or a hidden
/// predicate under `not`, or one of s(CASP)'s constraints.
fn is_asp_clause(clause: &str) -> bool {
    const DIRECTIVES: &str = "abducible compute const domain external hide include maximize \
        minimize pred program script show table theory";
    const CONSTRAINTS: [&str; 7] = [".=.", ".<.", ".>.", ".=<.", ".>=.", ".<>.", "#<>"];
    let directive = clause.strip_prefix('#').map(|rest| first_word(rest.trim_start()));
    let after_bound = clause.trim_start_matches(|c: char| c.is_ascii_digit());
    directive.is_some_and(|word| DIRECTIVES.split(' ').any(|known| known == word))
        || after_bound.trim_start().starts_with('{')
        || ["not -", "not _", "#count", "#sum", "#min", "#max"].iter().any(|it| clause.contains(it))
        || CONSTRAINTS.iter().any(|constraint| clause.contains(constraint))
}

/// Whether `not Goal` stands where only ASP has a use for it: in a rule with no head, in a file
/// that holds its query, or in rules that negate themselves or each other.
fn negates_as_asp(text: &str, parsed: &Parsed) -> bool {
    let negating = |error: &&SyntaxError| negated(&text[error.clause.range()]).next().is_some();
    let errors: Vec<_> = parsed.errors.iter().filter(negating).collect();
    let mut edges = FxHashSet::default();
    for error in &errors {
        let head = error.head.map_or("", |head| head.text());
        edges.extend(negated(&text[error.clause.range()]).map(|name| (head, name)));
    }
    let is_query = |term| matches!(parsed.terms.callable(term), Some((atom::QUERY, _)));
    edges.iter().any(|&(head, name)| head.is_empty() || edges.contains(&(name, head)))
        || (!errors.is_empty() && parsed.sentences.iter().any(|it| is_query(it.term)))
}

/// The name after each `not` that is written as a prefix operator.
fn negated(clause: &str) -> impl Iterator<Item = &str> {
    let lines = clause.lines().filter_map(|line| line.split('%').next());
    lines.flat_map(|line| {
        line.match_indices("not ").filter_map(move |(at, not)| {
            let starts_goal = line[..at].trim_end().chars().last().is_none_or(|c| ",-".contains(c));
            let name = first_word(line[at + not.len()..].trim_start());
            (starts_goal && !name.is_empty()).then_some(name)
        })
    })
}

fn first_word(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default()
}

/// `0.5::heads`.
fn has_probability(clause: &str) -> bool {
    clause.split_once("::").is_some_and(|(number, _)| number.trim().parse::<f64>().is_ok())
}
