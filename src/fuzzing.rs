//! What the targets in `.fuzz/` run. Each function takes any bytes, and asserts what must hold of
//! the outcome.

use crate::check::{Infer, Settings, Workspace, thread_pool};
use crate::ide::{Cursor, Snapshot};
use crate::source::{NoFiles, Source, Span, decode};
use crate::syntax::{self, Dialect, Parsed, Syntax};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

const DIALECTS: [Dialect; 4] = [Dialect::Swi, Dialect::Scryer, Dialect::Iso, Dialect::Gnu];

/// Decodes and reads a file in each dialect, and each of its lines as a PlDoc mode line.
pub fn reader(bytes: &[u8]) {
    let text = decode(bytes.to_vec());
    assert!(!text.contains('\r'));
    for dialect in DIALECTS {
        let read = |text: &str| syntax::read(text, Syntax::new(dialect), &mut ());
        let parsed = read(&text);
        check_spans(&text, &parsed);
        for sentence in &parsed.sentences {
            let written = syntax::write_canonical(&parsed, sentence, dialect);
            let again = read(&written);
            match &again.sentences[..] {
                [same] => assert_eq!(syntax::write_canonical(&again, same, dialect), written),
                // A long chain of operators is deep in functional notation.
                _ => assert!(matches!(&again.errors[..], [error] if error.limit), "{written}"),
            }
        }
    }
    let lines = text.split('\n').scan(0, |start, line| {
        let span = Span::new(*start, *start + line.len() as u32);
        *start = span.end + 1;
        Some(span)
    });
    let modes =
        syntax::read_terms(&text, &lines.collect::<Vec<_>>(), &Syntax::new(Dialect::Swi), true);
    check_spans(&text, &modes);
}

/// Checks a predicate under a PlDoc comment, in each of its two forms.
pub fn pldoc(bytes: &[u8]) {
    let text = decode(bytes.to_vec());
    let lines: String = text.lines().map(|line| format!("%! {line}\n")).collect();
    let clauses = "p. p(a). p(1, [b]). p(X, Y, Z) :- p(X), p(Y, Z).";
    check_text(
        &format!("{lines}{clauses}\n/** {text} */\nq(X) :- p(X)."),
        Settings::default(),
        false,
    );
}

/// Checks a file, and gives it to the other commands. The first byte picks the options.
pub fn check(bytes: &[u8]) {
    let [first, rest @ ..] = bytes else { return };
    let dialect = DIALECTS[usize::from(first % 4)];
    let settings =
        Settings { dialect, no_prelude: first & 4 != 0, strict: true, ..Settings::default() };
    check_text(&decode(rest.to_vec()), settings, first & 56 == 56);
}

fn check_text(text: &str, settings: Settings, every_command: bool) {
    static POOL: LazyLock<Result<rayon::ThreadPool, String>> =
        LazyLock::new(|| thread_pool(Some(1)));
    let path = PathBuf::from("a.pl");
    let run = || {
        let mut workspace =
            Workspace::new(Settings { types: vec!["b.pl".into()], ..settings }, Arc::new(NoFiles));
        let (own, other) = text.split_once('\u{c}').unwrap_or((text, ""));
        workspace.set_text(&path, own.to_owned());
        workspace.set_text(Path::new("b.pl"), other.to_owned());
        let report = workspace.check(std::slice::from_ref(&path));
        assert!(report.is_ok());
        for diagnostic in report.iter().flat_map(|it| &it.diagnostics) {
            let mut locations =
                diagnostic.labels.iter().map(|it| &it.location).chain([&diagnostic.location]);
            assert!(locations.all(|it| it.source.text.get(it.span.range()).is_some()));
        }
        if every_command {
            for principal in [false, true] {
                _ = workspace.infer(
                    std::slice::from_ref(&path),
                    Infer { vars: true, principal, modes: !principal, data: !principal },
                );
            }
            _ = workspace.derive(&path, own.lines().count());
            _ = workspace.hierarchy(std::slice::from_ref(&path), false);
            ask_as_an_editor(&mut workspace, &Arc::new(Source::new(path.clone(), own.to_owned())));
            _ = workspace.diff(&path, Path::new("b.pl"));
            _ = workspace.solve(own.lines().last().unwrap_or_default(), true);
        }
    };
    assert!(POOL.as_ref().map(|pool| pool.install(run)).is_ok());
}

/// Puts each of an editor's questions, about a place three quarters of the way through the text.
fn ask_as_an_editor(workspace: &mut Workspace, source: &Arc<Source>) {
    let paths = [source.path.clone()];
    let Some(mut snapshot) = Snapshot::new(workspace, &paths, std::slice::from_ref(source)) else {
        return;
    };
    let place = |text: &str| {
        text.char_indices().nth(text.chars().count() * 3 / 4).map_or(0, |it| it.0 as u32)
    };
    let (cursor, offset) =
        (Cursor::new(&snapshot, source, place(&source.text)), place(&snapshot.source().text));
    _ = (snapshot.complete(&cursor), snapshot.headings(&cursor), snapshot.about(offset, true));
    _ = (snapshot.references(offset), snapshot.rename(offset, "new", &paths));
    _ = (snapshot.outline(), snapshot.hints(), snapshot.imports_for(offset));
}

fn check_spans(text: &str, parsed: &Parsed) {
    let terms = &parsed.terms;
    let is_text = |span: Span| text.get(span.range()).is_some();
    for sentence in &parsed.sentences {
        assert!(is_text(sentence.span) && sentence.span.contains(terms.span(sentence.term)));
        for term in terms.subterms(sentence.term) {
            let span = terms.span(term);
            assert!(is_text(span));
            assert!(
                terms
                    .children(term)
                    .iter()
                    .all(|&child| child < term && span.contains(terms.span(child)))
            );
            assert!(terms.var(term).is_none_or(|var| (var as usize) < sentence.vars.len()));
        }
    }
    for error in &parsed.errors {
        assert!(is_text(error.span) && is_text(error.clause) && error.clause.contains(error.span));
        assert!(!error.message.contains(char::is_control), "{:?}", error.message);
    }
    assert!(parsed.docs.iter().chain(&parsed.ignores).all(|&span| is_text(span)));
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_targets_pass_on_a_sample() {
        let sample = include_bytes!("../samples/mistakes/basket.pl");
        super::reader(sample);
        super::pldoc(b"p(+Xs:list(atom), -N) is det.");
        // The first byte asks for every command.
        super::check(&[&[56], &sample[..]].concat());
    }
}
