//! Where the cursor stands, told from the tokens of its clause, which need not read.

use super::Snapshot;
use super::tokens::{Kind, Token, name_of, tokens};
use crate::source::{Source, Span};
use crate::syntax::Atom;

/// A call or term whose arguments the cursor is among.
#[derive(Clone, Copy)]
pub(super) struct Enclosing {
    pub module: Option<Atom>,
    pub name: Atom,
    /// The cursor's argument, from 0.
    pub argument: usize,
}

/// Its spans are in the editor's own text.
pub(crate) struct Cursor<'s> {
    pub(super) source: &'s Source,
    /// The part of a name or variable that stands before the cursor.
    pub word: Span,
    /// The tokens of the clause, without comments, and how many of them come before the word.
    clause: Vec<Token>,
    before: usize,
    /// It is in a comment, a number or quoted text.
    pub(super) is_in_literal: bool,
}

impl<'s> Cursor<'s> {
    pub fn new(snapshot: &Snapshot, source: &'s Source, offset: u32) -> Self {
        let (unit, line) = (snapshot.unit(), source.line(offset));
        let sentences = &unit.parsed.sentences;
        let earlier = sentences.partition_point(|it| unit.source.line(it.span.end) < line);
        let start = sentences[..earlier].last().map_or(0, |last| {
            let (line, column) = unit.source.utf16_position(last.span.end);
            source.utf16_offset(line, column)
        });
        let mut all = tokens(unit, &source.text, Span::new(start, source.text.len() as u32));
        let under = all.iter().find(|it| it.span.start < offset && offset <= it.span.end);
        let (mut word, mut is_in_literal) = (Span::new(offset, offset), false);
        if let Some(&Token { kind, span }) = under {
            let text = source.slice(span);
            match kind {
                Kind::Name | Kind::Variable if text.starts_with(is_word) => word.start = span.start,
                Kind::Number | Kind::Bad => is_in_literal = true,
                Kind::Comment if text.starts_with('%') => is_in_literal = true,
                _ => is_in_literal = offset < span.end,
            }
        }
        all.retain(|it| it.kind != Kind::Comment);
        let before = all.partition_point(|it| it.span.start < word.start);
        let first =
            all[..before].iter().rposition(|it| it.kind == Kind::End).map_or(0, |at| at + 1);
        let is_next_clause = |it: &Token| {
            let is_flush = source.text[..it.span.start as usize].ends_with('\n');
            it.kind == Kind::End || it.kind == Kind::Name && it.span.start > offset && is_flush
        };
        let end = all[before..].iter().position(is_next_clause).map_or(all.len(), |at| before + at);
        Cursor {
            source,
            word,
            clause: all[first..end].to_vec(),
            before: before - first,
            is_in_literal,
        }
    }

    pub(super) fn prefix(&self) -> &'s str {
        self.source.slice(self.word)
    }

    /// The line on which the clause starts.
    pub(super) fn first_line(&self) -> usize {
        self.source.line(self.clause[..self.before].first().map_or(self.word, |it| it.span).start)
    }

    /// The clause's variables in order, with repeats, but not the one that is being typed.
    pub(super) fn variables(&self) -> impl Iterator<Item = &'s str> {
        let others = self.clause.iter().filter(|it| it.span.start != self.word.start);
        others.filter(|it| it.kind == Kind::Variable).map(|it| self.source.slice(it.span))
    }

    /// The word that follows the `:-` of a directive, once the cursor is past it.
    pub(super) fn directive(&self) -> Option<&'s str> {
        let [neck, word, ..] = &self.clause[..self.before] else { return None };
        (self.source.slice(neck.span) == ":-").then(|| self.source.slice(word.span))
    }

    /// The `module` of `module:` just before the word.
    pub(super) fn qualifier(&self) -> Option<Atom> {
        self.qualifier_before(self.before)
    }

    fn qualifier_before(&self, at: usize) -> Option<Atom> {
        let [.., module, colon] = &self.clause[..at] else { return None };
        name_of(&self.source.text, module).filter(|_| self.source.slice(colon.span) == ":")
    }

    /// Whether the word has its arguments already.
    pub(super) fn has_arguments(&self) -> bool {
        self.source.text[self.word.end as usize..].trim_start_matches(is_word).starts_with('(')
    }

    /// Whether the word is in the body of a grammar rule, outside any braces.
    pub(super) fn is_in_grammar(&self) -> bool {
        let count = |text| {
            self.clause[..self.before]
                .iter()
                .filter(|it| self.source.slice(it.span) == text)
                .count()
        };
        count("-->") > 0 && count("{") == count("}")
    }

    /// How many arguments the innermost bracket round the cursor has so far, after the cursor too.
    pub fn arguments(&self) -> usize {
        let mut depth = 0;
        let after = self.clause[self.before..].iter().map_while(|token| {
            depth += token.nesting();
            (depth >= 0).then_some(depth == 0 && token.kind == Kind::Comma)
        });
        let later = after.filter(|&is_comma| is_comma).count();
        let is_closed = depth < 0;
        let own = self.enclosing().first().copied().flatten().filter(|_| is_closed);
        own.map_or(0, |it| it.argument + 1 + later)
    }

    /// The terms round the cursor, innermost first; `None` for a list.
    pub(super) fn enclosing(&self) -> Vec<Option<Enclosing>> {
        let mut open: Vec<(usize, usize)> = Vec::new();
        for (at, token) in self.clause[..self.before].iter().enumerate() {
            match (token.kind, open.last_mut()) {
                (Kind::Open, _) => open.push((at, 0)),
                (Kind::Close, _) => drop(open.pop()),
                (Kind::Comma, Some((_, commas))) => *commas += 1,
                _ => {}
            }
        }
        let term = |(at, argument): (usize, usize)| {
            let bracket = &self.clause[at];
            if self.source.slice(bracket.span) == "[" {
                return Some(None);
            }
            let functor = self.clause[..at].last().filter(|it| it.is_functor_of(bracket))?;
            let name = name_of(&self.source.text, functor)?;
            Some(Some(Enclosing { module: self.qualifier_before(at - 1), name, argument }))
        };
        open.into_iter().rev().filter_map(term).collect()
    }
}

fn is_word(character: char) -> bool {
    unicode_ident::is_xid_continue(character)
}
