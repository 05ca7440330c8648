//! Reads a text clause by clause, obeying the directives that change how the rest reads.

use super::atom::{self, Atom};
use super::fault::{Fault, Problem};
use super::lexer::{Lexed, Lexer};
use super::operators::{self, Notation};
use super::settings::Syntax;
use super::token::{Kind, Token};
use super::{
    Parsed, Sentence, SyntaxError, TermId, Terms, chars, comments, quoted, recovery, resolve, tree,
};
use crate::limits::FILE_BYTES;
use crate::source::Span;

/// Follows the reading of a file.
pub(crate) trait Listener {
    /// Told the goal of each directive, so that it can add the operators that the goal imports.
    fn directive(&mut self, _terms: &Terms, _goal: TermId, _syntax: &mut Syntax) {}
}

impl Listener for () {}

/// Reads a file, up to its end or the term `end_of_file`. `op/3`, the operators that `module/2,3`
/// exports and the flags that bear on reading take effect before the listener is told.
pub(crate) fn read(text: &str, syntax: Syntax, listener: &mut dyn Listener) -> Parsed {
    let mut reader = Reader::new(text, syntax);
    while reader.at < text.len() {
        let lexed = reader.lex();
        reader.clause(lexed, listener);
    }
    reader.parsed
}

/// Reads each span as one term that needs no full stop, with the operators of declarations. With
/// `doc` the spans are PlDoc mode lines: its operators are added, and the `%` or `%!` that starts a
/// line is layout.
pub(crate) fn read_terms(text: &str, spans: &[Span], syntax: &Syntax, doc: bool) -> Parsed {
    let mut parsed = Parsed::new(syntax.clone());
    if text.len() > FILE_BYTES {
        return parsed.too_long();
    }
    let (notation, lexer) = match doc {
        true => (Notation::Doc, Lexer::in_comment(syntax.flags)),
        false => (Notation::Declaration, Lexer::new(syntax.flags)),
    };
    for &span in spans.iter().filter(|span| text.get(span.range()).is_some()) {
        let (text, start) = (&text[..span.end as usize], span.start as usize);
        let margin = ["%!", "%%", "%"].into_iter().find(|margin| text[start..].starts_with(margin));
        let margin = margin.filter(|_| doc && chars::starts_line(text, start)).map_or(0, str::len);
        let lexed = lexer.clause(text, start + margin);
        let end = lexed.span.end;
        let outcome = tree::clause(text, &lexed.tokens, Kind::EndOfText).and_then(|trees| {
            if lexer.clause(text, end as usize).tokens[0].kind != Kind::EndOfText {
                return Err(Fault::new(Problem::EarlyFullStop, Span::new(end - 1, end)));
            }
            resolve::sentence(text, &trees, span, notation, false, &mut parsed)
        });
        match outcome {
            Ok(sentence) => parsed.sentences.push(sentence),
            Err(fault) => parsed.errors.push(SyntaxError::new(text, fault, span)),
        }
    }
    parsed
}

/// The goal of `:- Goal` or `?- Goal`.
fn directive(terms: &Terms, term: TermId) -> Option<TermId> {
    match terms.callable(term)? {
        (atom::NECK | atom::QUERY, &[goal]) => Some(goal),
        _ => None,
    }
}

fn is_declaration(terms: &Terms, goal: TermId) -> bool {
    terms.callable(goal).is_some_and(|(name, _)| operators::is_keyword(name.text()))
}

impl Parsed {
    fn too_long(mut self) -> Self {
        let fault = Fault::new(Problem::TooLong, Span::default());
        self.errors.push(SyntaxError::new("", fault, fault.span));
        self
    }
}

impl SyntaxError {
    fn new(text: &str, fault: Fault, clause: Span) -> Self {
        let (span, message, limit) = (fault.span, fault.message(text), fault.is_limit());
        Self { span, clause, message, limit, head: None, missing_operator: None }
    }
}

struct Reader<'a> {
    text: &'a str,
    /// The end of the last clause read.
    at: usize,
    lexer: Lexer<'a>,
    parsed: Parsed,
    /// How many more bytes may be lexed a second time after bad clauses. It keeps reading linear.
    spare: usize,
}

impl<'a> Reader<'a> {
    fn new(text: &'a str, syntax: Syntax) -> Self {
        let (lexer, parsed) = (Lexer::new(syntax.flags), Parsed::new(syntax));
        let (at, parsed) = match text.len() {
            len if len > FILE_BYTES => (len, parsed.too_long()),
            _ if text.starts_with("#!") => (chars::line_end(text, 0), parsed),
            _ => (0, parsed),
        };
        Self { text, at, lexer, parsed, spare: text.len().saturating_mul(2).max(1 << 20) }
    }

    fn lex(&mut self) -> Lexed {
        if self.lexer.flags != self.parsed.syntax.flags {
            self.lexer = Lexer::new(self.parsed.syntax.flags);
        }
        self.lexer.clause(self.text, self.at)
    }

    fn clause(&mut self, mut lexed: Lexed, listener: &mut dyn Listener) {
        let (end, sentence) = if lexed.tokens[0].kind == Kind::EndOfText {
            (lexed.span.end, None)
        } else {
            let outcome = self.sentence(&lexed, false);
            let outcome = outcome.or_else(|fault| self.read_otherwise(&mut lexed, fault));
            match outcome.or_else(|fault| self.recover(&lexed, fault)) {
                Ok(sentence) => (sentence.span.end, Some(sentence)),
                Err(end) => (end, None),
            }
        };
        comments::note(self.text, &lexed.comments, Span { end, ..lexed.span }, &mut self.parsed);
        self.at = end as usize;
        if let Some(sentence) = sentence {
            self.accept(sentence, listener);
        }
    }

    fn sentence(&mut self, lexed: &Lexed, guess: bool) -> Result<Sentence, Fault> {
        let trees = tree::clause(self.text, &lexed.tokens, Kind::FullStop)?;
        resolve::sentence(self.text, &trees, lexed.span, Notation::Program, guess, &mut self.parsed)
    }

    fn accept(&mut self, sentence: Sentence, listener: &mut dyn Listener) {
        let Parsed { terms, sentences, syntax, .. } = &mut self.parsed;
        if terms.atom(sentence.term) == Some(atom::END_OF_FILE) {
            self.at = self.text.len();
            return;
        }
        if let Some(goal) = directive(terms, sentence.term)
            && !is_declaration(terms, goal)
        {
            syntax.obey(terms, goal);
            listener.directive(terms, goal, syntax);
        }
        sentences.push(sentence);
    }

    /// Tries the dialect's other way to lex a bad clause. `lexed` becomes the one that gets further.
    fn read_otherwise(&mut self, lexed: &mut Lexed, fault: Fault) -> Result<Sentence, Fault> {
        let flags = self.lexer.flags.alternative(&self.text[lexed.span.range()]);
        let Some(flags) = flags.filter(|_| self.spare > 0) else { return Err(fault) };
        let other = Lexer::new(flags).clause(self.text, self.at);
        self.spend(other.span.end.abs_diff(lexed.span.end));
        match self.sentence(&other, false) {
            Err(other_fault) if other_fault.span.start <= fault.span.start => Err(fault),
            outcome => {
                *lexed = other;
                outcome
            }
        }
    }

    fn spend(&mut self, bytes: u32) {
        self.spare = self.spare.saturating_sub(bytes as usize);
    }

    /// Reads a bad clause with guessed operators, or else reports it and gives its likeliest end.
    fn recover(&mut self, lexed: &Lexed, fault: Fault) -> Result<Sentence, u32> {
        let (cause, end) = recovery::diagnose(self.text, &self.lexer, lexed, fault);
        let mut missing_operator = None;
        let before = self.parsed.mark();
        if cause.may_lack_operator()
            && let Ok(sentence) = self.sentence(lexed, true)
        {
            if self.parsed.syntax.guesses {
                return Ok(sentence);
            }
            missing_operator = self.parsed.guesses.get(before.guesses).map(|guess| guess.name);
            self.parsed.truncate(before);
        }
        self.spend(lexed.span.end.saturating_sub(end));
        let end = if self.spare > 0 { end } else { end.max(lexed.span.end) };
        self.parsed.errors.push(SyntaxError {
            head: self.head(lexed.tokens[0]),
            missing_operator,
            ..SyntaxError::new(self.text, cause, Span { end, ..lexed.span })
        });
        Err(end)
    }

    /// The name of a clause that starts with `first`.
    fn head(&self, first: Token) -> Option<Atom> {
        match (first.kind, &self.text[first.span.range()]) {
            (Kind::Name, ":-" | "?-") => None,
            (Kind::Name, name) => Some(Atom::new(name)),
            (Kind::Quoted, name) if name.starts_with('\'') => {
                Some(Atom::new(&quoted::content(self.text, first.span, &self.lexer.flags).ok()?))
            }
            _ => None,
        }
    }
}
