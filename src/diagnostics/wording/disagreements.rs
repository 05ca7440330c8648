//! A term and a type that disagree.

use super::{Draft, Wording, listed, shortened};
use crate::diagnostics::problem::{Accident, Basis, Disagreement, Evidence, Subject};
use crate::diagnostics::{Code, Severity};
use crate::source::{Place, Span};
use crate::syntax::{atom, write_atom};
use crate::types::{Head, Keys, Ty};

/// How many overloads are explained.
const CANDIDATES: usize = 4;

/// Who asks for a type: the subject of "… needs an integer".
fn asker(basis: Basis) -> Option<String> {
    match basis {
        Basis::Argument(key, _)
        | Basis::Head(key, _)
        | Basis::Documented(key, _)
        | Basis::Inferred(key, ..)
        | Basis::Instance(key)
        | Basis::Test(key) => Some(key.to_string()),
        Basis::Call => Some("the call".to_owned()),
        Basis::Literal | Basis::Vars(_) | Basis::Unification => None,
    }
}

fn is_list(ty: Ty) -> bool {
    ty.con().is_some_and(|con| con.owner == atom::SYSTEM && con.name.text() == "list")
}

impl Draft<'_> {
    /// Makes it a warning, though its code is that of an error.
    pub fn warning_if(mut self, is_warning: bool) -> Self {
        if is_warning {
            self.diagnostic.severity = Severity::Warning;
        }
        self
    }
}

impl Wording<'_> {
    pub fn disagreement(&self, it: &Disagreement, place: Place) -> Draft<'_> {
        let (found, wanted) = self.nouns(it.found.ty, it.wanted.ty);
        let mut draft = self
            .draft(it.code, place, self.headline(it, place, &found, &wanted))
            .warning_if(it.is_warning);
        let elsewhere = |evidence: &Evidence| evidence.at != place;
        let here = match (elsewhere(&it.wanted), asker(it.wanted.basis)) {
            (true, _) if elsewhere(&it.found) => format!("{found} and {wanted} meet here"),
            (true, _) => format!("this is {found}"),
            (false, Some(asker)) if matches!(it.wanted.basis, Basis::Test(_)) => {
                format!("{asker} tests for {wanted}")
            }
            (false, Some(asker)) => format!("{asker} needs {wanted} here"),
            (false, None) => format!("{wanted} is needed here"),
        };
        draft = draft.label(place, here);
        for (evidence, noun) in [(&it.found, &found), (&it.wanted, &wanted)] {
            draft = draft.label(evidence.at, origin(evidence, noun));
            draft = self.declared(draft, evidence);
        }
        for (key, evidence) in &it.chain {
            draft = draft.label(
                evidence.at,
                format!("in {key}: {}", origin(evidence, &self.noun(evidence.ty))),
            );
        }
        if let Some((con, hidden)) = it.opaque {
            draft = draft.label(hidden, format!("`{}` is made opaque here", write_atom(con.name)));
        }
        for candidate in it.candidates.iter().take(CANDIDATES) {
            let (found, wanted) = self.nouns(candidate.found, candidate.wanted);
            draft = draft.note(format!(
                "the overload {} needs {wanted} where this has {found}",
                self.overload(candidate.declared)
            ));
        }
        let is_misspelt = it.functor.as_ref().is_some_and(|(_, near)| !near.is_empty());
        if let Some([call, first, second]) = it.swap.filter(|_| !is_misspelt) {
            draft = self.offer_swap(draft, [call, first, second]);
        }
        if let Some(note) = different_keys(it.found.ty, it.wanted_keys) {
            draft = draft.note(note);
        }
        draft = draft.explaining(&[it.wanted.ty, it.found.ty]);
        match &it.functor {
            Some((written, known)) => draft.suggest(place, *written, known),
            None => draft,
        }
    }

    /// Helps with two arguments of a call that fit the other way round.
    pub fn offer_swap<'d>(&self, draft: Draft<'d>, [call, first, second]: [Place; 3]) -> Draft<'d> {
        let fitting = self.swapped(call, first, second);
        let draft = draft.help(format!("the call fits with its arguments swapped: {fitting}"));
        let between =
            self.text(Place { span: Span::new(first.span.end, second.span.start), ..call });
        // A span leaves out the brackets round a term, so a bracketed argument cannot be moved.
        if between.trim_start().starts_with(')') || between.trim_end().ends_with('(') {
            return draft;
        }
        let text = [self.text(second), between, self.text(first)].concat();
        let both = Place { span: first.span.to(second.span), ..call };
        draft.fix("Swap the arguments".to_owned(), both, text, false)
    }

    fn headline(&self, it: &Disagreement, place: Place, found: &str, wanted: &str) -> String {
        let term = match it.subject {
            Subject::Itself => self.quoted(place),
            Subject::Part => format!("a part of {}", self.quoted(place)),
            Subject::Input => format!("the input of {}", self.quoted(place)),
            Subject::Argument => format!("an argument given to {}", self.quoted(place)),
        };
        let is_literal = matches!(it.found.basis, Basis::Literal) && it.found.at == place;
        let asker = asker(it.wanted.basis).unwrap_or_else(|| "this place".to_owned());
        let is = if is_literal {
            format!("{term} is not {wanted}")
        } else {
            format!("{term} is {found}, not {wanted}")
        };
        match (it.code, it.opaque) {
            (_, Some((con, _))) => {
                format!("{is}: the type `{}` is opaque outside its module", write_atom(con.name))
            }
            (Code::ConflictingTypes, _) => format!("{term} cannot be both {found} and {wanted}"),
            (Code::NotGeneric, _) => self.not_generic(it, &term),
            (Code::PartialCall, _) => {
                format!("{term} may be {found}, but {asker} takes only {wanted}")
            }
            (Code::MixedTypes, _)
                if matches!(it.wanted.basis, Basis::Instance(_)) && it.wanted.at != place =>
            {
                format!("this call of {asker} mixes {wanted} with {found}")
            }
            (Code::MixedTypes, _) => format!("{term} is {found}, and is used as {wanted}"),
            (Code::DocMismatch, _) if matches!(it.wanted.basis, Basis::Documented(..)) => {
                format!("{is} as the documentation of {asker} says")
            }
            (Code::DocMismatch, _) => format!("going by the documented types, {is}"),
            (Code::WiderResult, _) => {
                format!("{term} may be {found}, but the result is declared to be {wanted}")
            }
            (Code::Suspicious, _) if it.is_difference => format!("these always differ: {is}"),
            (Code::MissingCase, _) => {
                format!("no rule of {asker} matches {term} when it is {found}")
            }
            (Code::Suspicious, _) if it.accident == Accident::Ignored => format!(
                "{term} is {found}, which only the clauses of {asker} that ignore it accept"
            ),
            (Code::Suspicious, _) if it.accident == Accident::Closure => {
                format!("this closure can never succeed: {is}")
            }
            (Code::Suspicious, _) if it.accident == Accident::OtherWay => {
                format!("on one way here, {is}")
            }
            (Code::Suspicious, _) if is_list(it.found.ty) && is_list(it.wanted.ty) => {
                format!("this can succeed only for an empty list: {is}")
            }
            (Code::Suspicious, _) => format!("this can succeed only by accident: {is}"),
            (Code::NeverSucceeds, _) => match it.wanted.basis {
                Basis::Inferred(key, ..) if it.wanted.at == place && is_literal => {
                    format!("no clause of {key} accepts {term}")
                }
                Basis::Inferred(key, ..) if it.wanted.at == place => {
                    format!("no clause of {key} accepts {term}, which is {found}")
                }
                _ => format!("this can never succeed: {is}"),
            },
            _ if it.candidates.len() > 1 => format!("no overload fits: {is}"),
            _ => is,
        }
    }

    fn not_generic(&self, it: &Disagreement, term: &str) -> String {
        let is_rigid = |ty: Ty| matches!(ty.head(), Head::Rigid(..));
        let (general, special) = if is_rigid(it.found.ty) {
            (it.found.ty, it.wanted.ty)
        } else {
            (it.wanted.ty, it.found.ty)
        };
        if is_rigid(general) && is_rigid(special) && general.to_string() == special.to_string() {
            return format!(
                "this clause is less general than its declaration: {term} makes two of its parameters the same type"
            );
        } else if is_rigid(general) && matches!(it.found.basis, Basis::Literal) {
            return format!(
                "this clause is less general than its declaration: it has {term} where any `{general}` is allowed"
            );
        } else if is_rigid(general) && is_rigid(special) {
            return format!(
                "this clause is less general than its declaration: {term} makes `{general}` and `{special}` the same type"
            );
        }
        if is_rigid(general) {
            let special = self.noun(special);
            return format!(
                "this clause is less general than its declaration: it needs {term} to be {special}, where any `{general}` is allowed"
            );
        }
        let (general, special) = self.nouns(general, special);
        format!(
            "this clause is less general than its declaration: {term} must be {general}, not just {special}"
        )
    }

    /// Points at a declaration of the user's. The prelude's are named in the other labels.
    fn declared<'d>(&self, draft: Draft<'d>, evidence: &Evidence) -> Draft<'d> {
        let is_own = |place: Place| {
            !crate::program::is_prelude_path(&self.sources[place.file as usize].path)
        };
        match evidence.basis {
            Basis::Argument(_, place) | Basis::Head(_, place) | Basis::Vars(place)
                if is_own(place) =>
            {
                draft.label(place, "declared here")
            }
            Basis::Documented(_, place) => draft.label(place, "documented here"),
            _ => draft,
        }
    }

    /// The declaration that an argument type stands in, by its line.
    fn overload(&self, place: Place) -> String {
        let source = &self.sources[place.file as usize];
        let line =
            source.line_span(source.line(place.span.start)).map_or("", |span| source.slice(span));
        let text = line
            .trim()
            .trim_start_matches(":-")
            .trim_start()
            .trim_start_matches("trust_")
            .trim_start_matches("pred ");
        format!(
            "`{}`",
            shortened(text.split('%').next().unwrap_or(text).trim_end().trim_end_matches('.'), 60)
        )
    }

    /// A call as it reads with two of its arguments exchanged.
    pub fn swapped(&self, call: Place, first: Place, second: Place) -> String {
        let between = |start, end| self.text(Place { span: Span::new(start, end), ..call });
        let parts = [
            between(call.span.start, first.span.start),
            self.text(second),
            between(first.span.end, second.span.start),
            self.text(first),
            between(second.span.end, call.span.end),
        ];
        shortened(&parts.map(|part| shortened(part, 60)).concat(), 120)
    }
}

/// Why a written dict is not of the dict type that has these keys.
fn different_keys(found: Ty, wanted: Option<Keys>) -> Option<String> {
    let (given, wanted) = (found.keys()?, wanted?);
    let outside = |one: Keys, other: Keys| {
        let keys = one.iter().filter(|&key| !other.has(key)).take(8);
        listed(keys.map(|key| format!("`{}`", write_atom(key))), "and")
    };
    let lacks = Some(outside(wanted, given)).filter(|it| !it.is_empty());
    let extra = Some(outside(given, wanted)).filter(|it| !it.is_empty() && wanted.is_closed());
    let parts =
        [lacks.map(|it| format!("lacks {it}")), extra.map(|it| format!("may not have {it}"))];
    Some(listed(parts.into_iter().flatten(), "and"))
        .filter(|it| !it.is_empty())
        .map(|it| format!("the dict {it}"))
}

/// What a use says of the term.
fn origin(evidence: &Evidence, noun: &str) -> String {
    match evidence.basis {
        Basis::Argument(key, _) | Basis::Inferred(key, ..) | Basis::Documented(key, _) => {
            format!("{noun} here, for {key}")
        }
        Basis::Instance(key) => format!("{noun} here, through {key}"),
        Basis::Test(key) => format!("{noun} here, by the test {key}"),
        _ => format!("{noun} here"),
    }
}
