//! `syntax`: a clause that does not read. The reader words the fault; this adds the way to mend it.

use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, listed};
use crate::program::Program;
use crate::source::{FileId, Place, Span};
use crate::syntax::{Atom, SyntaxError, plain_quote, write_atom};

/// A file's missing operators are one finding, so only the first few are looked up.
const MOST_OPERATORS: usize = 3;
const MOST_LIBRARIES: usize = 3;

#[derive(Debug)]
struct Unread {
    error: SyntaxError,
    exporters: Option<Exporters>,
}

/// The standard libraries that export a missing operator, the likeliest first.
#[derive(Debug)]
struct Exporters {
    operator: Atom,
    libraries: Vec<&'static str>,
    import: Option<Place>,
}

impl Finding for Unread {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let code = if self.error.limit { Code::Limit } else { Code::Syntax };
        let draft = wording.draft(code, place, self.error.message.clone());
        if let Some(Exporters { operator, libraries, import }) = &self.exporters {
            let all = listed(libraries.iter().map(|it| format!("library({it})")), "or");
            let draft = draft
                .help(format!("`{}` is an operator once {all} is imported", write_atom(*operator)));
            let Some((at, first)) = import.zip(libraries.first()) else { return draft };
            let line = format!(":- use_module(library({first})).\n");
            return draft.fix(format!("Import library({first})"), at, line, false);
        }
        let rest = Place { span: Span { end: self.error.clause.end, ..place.span }, ..place };
        let Some(plain) = with_plain_quotes(wording.text(rest)) else { return draft };
        let span = Span::new(place.span.start, place.span.start + plain.0 as u32);
        draft.fix("Use plain quotes".to_owned(), Place { span, ..place }, plain.1, false)
    }
}

/// For text that starts with a typographic quote: its length up to the closing one, and that much
/// of it with plain quotes.
fn with_plain_quotes(text: &str) -> Option<(usize, String)> {
    let mut all = text.char_indices();
    let opening = all.next()?.1;
    let plain = plain_quote(opening)?;
    let (at, closing) = all.find(|it| plain_quote(it.1) == Some(plain))?;
    Some((at + closing.len_utf8(), format!("{plain}{}{plain}", &text[opening.len_utf8()..at])))
}

pub(crate) fn syntax_errors(program: &Program, file: FileId) -> Vec<Problem> {
    let exporters = |operator| {
        let all = program.catalogue?.with_operator(operator).into_iter().take(MOST_LIBRARIES);
        let libraries: Vec<_> = all.map(|it| it.path).collect();
        let import = program.place_for_import(file);
        (!libraries.is_empty()).then_some(Exporters { operator, libraries, import })
    };
    let mut lookups = 0..MOST_OPERATORS;
    let problem = |error: &SyntaxError| {
        let operator = error.missing_operator.filter(|_| lookups.next().is_some());
        Unread { error: error.clone(), exporters: operator.and_then(exporters) }
            .at(Place { file, span: error.span })
    };
    program.unit(file).parsed.errors.iter().map(problem).collect()
}
