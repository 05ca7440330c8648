//! Reads a text clause by clause, obeying the directives that change how the rest reads.

use super::atom::{self, Atom};
use super::chars;
use super::comments::Comments;
use super::fault::{Fault, Problem};
use super::grammar::{Grammar, Lexed};
use super::operators::{self, Notation};
use super::resolve::{self, Stacks};
use super::scanner::{Kind, Scanner};
use super::settings::{Flags, Syntax};
use super::{Parsed, Sentence, SyntaxError, TermId, Terms, parallel, quoted, recovery};
use crate::source::Span;

/// Offsets and the nodes of the arena have 32 bits, some of which are a node's tag.
const MAX_TEXT: usize = crate::limits::FILE_BYTES;

/// Follows the reading of a file.
pub(crate) trait Listener {
    /// Told the goal of each directive, so that it can add the operators that the goal imports.
    fn directive(&mut self, _terms: &Terms, _goal: TermId, _syntax: &mut Syntax) {}

    /// Told after each stretch of sentences, while their terms are still in the processor's cache.
    /// It may add terms of its own.
    fn stretch(&mut self, _parsed: &mut Parsed) {}
}

impl Listener for () {}

/// Reads a file, up to its end or the term `end_of_file`. `op/3`, the operators that `module/2,3`
/// exports and the flags that bear on reading take effect before the listener is told.
pub(crate) fn read(text: &str, syntax: Syntax, listener: &mut dyn Listener) -> Parsed {
    let threads = (text.len() / parallel::SHARE).clamp(1, rayon::current_num_threads());
    read_in_stretches(text, syntax, parallel::STRETCH, threads, listener)
}

pub(super) fn read_in_stretches(
    text: &str,
    syntax: Syntax,
    length: usize,
    threads: usize,
    listener: &mut dyn Listener,
) -> Parsed {
    let mut reader = Reader::new(text, syntax);
    if text.len() <= MAX_TEXT {
        // A small file is one of many, and most of those are far from dense.
        reader.parsed.reserve_for(text.len() / if text.len() < parallel::SHARE { 3 } else { 1 });
        parallel::read(&mut reader, length, threads, listener);
    }
    reader.parsed
}

/// Reads only the directives of a file. Other clauses are passed over and nothing is built for them.
pub(crate) fn read_directives(text: &str, syntax: Syntax) -> Parsed {
    let mut reader = Reader::new(text, syntax);
    while reader.at < text.len() {
        let mut scanner = Scanner::new(text, reader.at, reader.parsed.syntax.flags);
        let first = scanner.next();
        if matches!(&text[first.span.range()], ":-" | "?-" | "end_of_file") {
            reader.at = first.span.start as usize;
            reader.read_to(reader.at + 1, &mut ());
        } else {
            if !first.ends_clause() {
                scanner.skip_clause();
            }
            reader.at = scanner.at;
        }
    }
    let Parsed { terms, sentences, .. } = &mut reader.parsed;
    sentences.retain(|sentence| directive(terms, sentence.term).is_some());
    reader.parsed
}

/// Reads each span as one term that needs no full stop, with the operators of declarations. With
/// `doc` the spans are PlDoc mode lines: its operators are added, and the `%` or `%!` that starts a
/// line is layout.
pub(crate) fn read_terms(text: &str, spans: &[Span], syntax: &Syntax, doc: bool) -> Parsed {
    let mut parsed = Parsed::new(syntax.clone(), text.len());
    if text.len() > MAX_TEXT {
        return parsed.too_long();
    }
    let notation = if doc { Notation::Doc } else { Notation::Declaration };
    let mut grammar = Grammar::new(syntax.flags, Kind::EndOfText);
    let mut stacks = Stacks::default();
    if let Some(bytes) = spans.iter().map(|it| it.range().len()).find(|&it| it >= parallel::SHARE) {
        parsed.reserve_for(bytes);
        grammar.reserve_for(bytes);
        stacks.reserve_for(bytes);
    }
    for &span in spans.iter().filter(|span| text.get(span.range()).is_some()) {
        let text = &text[..span.end as usize];
        let scanner = |at| Scanner::new(text, at, syntax.flags).in_comment(doc);
        let lexed = grammar.clause(scanner(span.start as usize));
        let outcome = match lexed.tokens.last() {
            Some(stop)
                if lexed.refused.is_none()
                    && scanner(lexed.end()).next().kind != Kind::EndOfText =>
            {
                Err(Fault::new(Problem::EarlyFullStop, stop.span))
            }
            _ => sentence(text, lexed, span, notation, &mut stacks, &mut parsed),
        };
        match outcome {
            Ok(sentence) => parsed.sentences.push(sentence),
            Err(fault) => parsed.errors.push(SyntaxError::new(text, fault, span, None)),
        }
    }
    parsed
}

fn sentence(
    text: &str,
    lexed: &Lexed,
    span: Span,
    notation: Notation,
    stacks: &mut Stacks,
    parsed: &mut Parsed,
) -> Result<Sentence, Fault> {
    if let Some(refused) = lexed.refused {
        return Err(recovery::refusal(text, lexed, refused));
    }
    let first = parsed.var_names.len() as u32;
    let term = resolve::term(text, &lexed.tokens, notation, stacks, parsed)?;
    Ok(Sentence { term, span, vars: first..parsed.var_names.len() as u32 })
}

/// The goal of `:- Goal` or `?- Goal`.
pub(super) fn directive(terms: &Terms, term: TermId) -> Option<TermId> {
    match terms.callable(term)? {
        (atom::NECK | atom::QUERY, &[goal]) => Some(goal),
        _ => None,
    }
}

fn is_declaration(terms: &Terms, goal: TermId) -> bool {
    terms.callable(goal).is_some_and(|(name, _)| operators::is_keyword(name.text()))
}

impl Parsed {
    /// Makes room for what dense code of so many bytes holds. Room that stays unused is never
    /// touched, while a vector that grows is copied to fresh pages each time.
    pub(super) fn reserve_for(&mut self, bytes: usize) {
        self.terms.reserve_for(bytes);
        self.sentences.reserve((bytes / 32).min(1 << 21));
        self.var_names.reserve((bytes / 12).min(1 << 22));
    }

    fn too_long(mut self) -> Self {
        let fault = Fault::new(Problem::TooLong, Span::default());
        self.errors.push(SyntaxError::new("", fault, fault.span, None));
        self
    }
}

impl SyntaxError {
    fn new(text: &str, fault: Fault, clause: Span, head: Option<Atom>) -> Self {
        Self {
            span: fault.span,
            clause,
            message: fault.message(text),
            limit: fault.is_limit(),
            head,
        }
    }
}

pub(super) struct Reader<'a> {
    pub text: &'a str,
    /// The end of the last clause read.
    pub at: usize,
    pub parsed: Parsed,
    /// How many bytes recovery from bad clauses has asked to read a second time.
    spent: usize,
    grammar: Grammar<'a>,
    stacks: Stacks,
    comments: Comments<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, syntax: Syntax) -> Self {
        let grammar = Grammar::new(syntax.flags, Kind::FullStop);
        let parsed = Parsed::new(syntax, text.len());
        let (at, parsed) = match text.len() {
            len if len > MAX_TEXT => (len, parsed.too_long()),
            _ if text.starts_with("#!") => (chars::line_end(text, 0), parsed),
            _ => (0, parsed),
        };
        Self {
            text,
            at,
            parsed,
            spent: 0,
            grammar,
            stacks: Stacks::default(),
            comments: Comments::new(text),
        }
    }

    /// Reads clauses until one ends at or after `end`.
    pub fn read_to(&mut self, end: usize, listener: &mut dyn Listener) {
        while self.at < end {
            if let Some(goal) = self.clause() {
                self.obey(goal, listener);
            }
        }
    }

    pub fn obey(&mut self, goal: TermId, listener: &mut dyn Listener) {
        self.parsed.syntax.obey(&self.parsed.terms, goal);
        listener.directive(&self.parsed.terms, goal, &mut self.parsed.syntax);
    }

    /// Whether so many more bytes may be read a second time. The bound keeps reading linear.
    fn can_spend(&self, bytes: usize) -> bool {
        self.spent.saturating_add(bytes)
            <= self.text.len().saturating_mul(4).saturating_add(1 << 20)
    }

    /// Reads the next clause and the comments before it. If it is a directive other than a
    /// declaration, gives its goal.
    pub fn clause(&mut self) -> Option<TermId> {
        let (text, parsed) = (self.text, &mut self.parsed);
        let flags = parsed.syntax.flags;
        let mut scanner = Scanner::new(text, self.at, flags);
        scanner.skip_layout(|comment| self.comments.between_clauses(comment, parsed));
        self.at = scanner.at;
        if self.at == text.len() {
            return None;
        }
        let lexed = self.grammar.clause(scanner);
        let mut span = Span::new(scanner.at as u32, lexed.end() as u32);
        let mut goal = None;
        match sentence(text, lexed, span, Notation::Program, &mut self.stacks, parsed) {
            Ok(sentence) if parsed.terms.atom(sentence.term) == Some(atom::END_OF_FILE) => {
                self.at = text.len();
                return None;
            }
            Ok(sentence) => {
                goal = directive(&parsed.terms, sentence.term)
                    .filter(|&goal| !is_declaration(&parsed.terms, goal));
                parsed.sentences.push(sentence);
            }
            Err(fault) => {
                let (fault, end) = recovery::diagnose(text, flags, lexed, fault);
                let again = lexed.end().saturating_sub(end);
                if self.can_spend(again) {
                    span.end = end as u32;
                }
                self.spent = self.spent.saturating_add(again);
                let head = head(scanner, &flags);
                self.parsed.errors.push(SyntaxError::new(text, fault, span, head));
            }
        }
        self.at = span.end as usize;
        self.comments.in_clause(scanner, self.at, &mut self.parsed);
        goal
    }
}

/// The name that the clause before `scanner` starts with.
fn head(mut scanner: Scanner, flags: &Flags) -> Option<Atom> {
    let (text, first) = (scanner.text, scanner.next());
    match (first.kind, &text[first.span.range()]) {
        (Kind::Name, ":-" | "?-") => None,
        (Kind::Name, name) => Some(Atom::new(name)),
        (Kind::Quoted, name) if name.starts_with('\'') => {
            quoted::content(text, first.span, flags, &mut String::new()).ok().map(Atom::new)
        }
        _ => None,
    }
}
