//! Closes half-typed clauses, so that they read and the clauses after them are not swallowed.
//!
//! Text is only overwritten, or added after the last token of a line, so every name keeps its line
//! and column. A clause that is wrong in some other way still does not read.

use super::tokens::{Kind, Token, tokens};
use crate::program::Unit;
use crate::source::{Source, Span};

/// How many tokens ahead the neck of a new clause is looked for.
const LONGEST_HEAD: usize = 256;
/// The operators that start a line of a disjunction.
const BRANCHES: [&str; 3] = [";", "->", "*->"];

struct Mender<'a> {
    unit: &'a Unit,
    source: &'a Source,
    edits: Vec<(Span, String)>,
}

/// A bracket that is open.
struct Bracket {
    closer: char,
    /// That of its line, if it holds arguments or elements rather than goals.
    indent: Option<usize>,
}

pub(super) fn mended(unit: &Unit) -> String {
    let source = &*unit.source;
    let mut mender = Mender { unit, source, edits: Vec::new() };
    for error in unit.parsed.errors.iter().filter(|error| !error.limit) {
        let tokens = mender.tokens_by_line(error.clause);
        let mut rest = &tokens[..];
        while !rest.is_empty() {
            let clause;
            (clause, rest) = rest.split_at(mender.clause_length(rest));
            mender.close(clause);
        }
    }
    mender.edits.sort_by_key(|(span, _)| *span);
    let (mut text, mut done) = (String::new(), 0);
    for (span, new) in &mender.edits {
        text.extend([source.slice(Span::new(done, span.start)), new]);
        done = done.max(span.end);
    }
    text + source.slice(Span::new(done, source.text.len() as u32))
}

impl Mender<'_> {
    /// A quote that is still open would otherwise take in the lines after it. It becomes `_`.
    fn tokens_by_line(&mut self, clause: Span) -> Vec<Token> {
        let lines = self.source.line(clause.start)..=self.source.line(clause.end);
        let lines = lines.filter_map(|line| self.source.line_span(line));
        let lines = lines.map(|it| Span::new(it.start.max(clause.start), it.end.min(clause.end)));
        let mut all =
            Vec::from_iter(lines.flat_map(|line| tokens(self.unit, &self.source.text, line)));
        all.retain(|token| token.kind != Kind::Comment);
        for token in &mut all {
            if token.kind == Kind::Bad && self.text(token).starts_with(['\'', '"', '`']) {
                token.kind = Kind::Variable;
                self.edits.push((token.span, "_".into()));
            }
        }
        all
    }

    /// A clause ends at its full stop, or before a line that looks like the start of the next.
    fn clause_length(&self, tokens: &[Token]) -> usize {
        let mut depth = 0;
        for (at, [last, next]) in tokens.windows(2).map(|it| [&it[0], &it[1]]).enumerate() {
            depth += last.nesting();
            let is_flush = self.source.text[..next.span.start as usize].ends_with('\n');
            let may_start =
                self.text(next) == ":-" || next.kind == Kind::Name && !self.is_operator(next);
            let has_neck = || {
                let ahead = tokens[at + 1..].iter().take(LONGEST_HEAD);
                let mut ahead = ahead.take_while(|it| it.kind != Kind::End);
                ahead.any(|it| [":-", "-->", "=>"].contains(&self.text(it)))
            };
            let goes_on = || {
                let is_adjacent = self.line(next) == self.line(last) + 1;
                depth == 0 && self.wants_operand(last) && is_adjacent && !has_neck()
            };
            if last.kind == Kind::End || is_flush && may_start && !goes_on() {
                return at + 1;
            }
        }
        tokens.len()
    }

    fn close(&mut self, clause: &[Token]) {
        let mut unclosed: i32 = clause.iter().map(Token::nesting).sum();
        let mut open: Vec<Bracket> = Vec::new();
        for (at, token) in clause.iter().enumerate() {
            let (before, next) = (at.checked_sub(1).map(|at| &clause[at]), clause.get(at + 1));
            match token.kind {
                Kind::Open => open.push(self.bracket(before, token)),
                Kind::Close => drop(open.pop()),
                Kind::End => return,
                _ => {}
            }
            let is_last = next.is_none_or(|next| next.kind == Kind::End);
            let below = next.filter(|next| self.line(next) > self.line(token));
            // A line that is indented no further than a call's is not among its arguments.
            let is_left = |bracket: &mut Bracket| {
                let below = below.filter(|it| it.kind != Kind::Close).zip(bracket.indent);
                is_last || below.is_some_and(|(below, indent)| self.indent(below) <= indent)
            };
            let mut tail = String::new();
            while let Some(bracket) = open.pop_if(|it| unclosed > 0 && is_left(it)) {
                tail.push(bracket.closer);
                unclosed -= 1;
            }
            let ends_goal = |it: &Token| BRANCHES.contains(&self.text(it));
            let is_cut_off = is_last
                || !tail.is_empty()
                || below.is_some_and(ends_goal)
                || next.is_some_and(Token::ends_argument);
            let is_atom = token.kind == Kind::Name && before.is_none_or(Token::starts_argument);
            let is_empty =
                token.kind == Kind::Open && next.is_some_and(|it| it.kind == Kind::Close);
            if self.wants_operand(token) && is_cut_off && !is_atom && !is_empty {
                if is_last || below.is_some() { tail.insert_str(0, " _") } else { self.fill(token) }
            }
            let is_whole = !self.wants_operand(token) || is_cut_off;
            if next.is_none() {
                tail += " .";
            } else if is_whole && below.is_some_and(|it| self.starts_term(it)) {
                tail += ",";
            }
            self.edits.push((Span::new(token.span.end, token.span.end), tail));
        }
    }

    fn bracket(&self, before: Option<&Token>, token: &Token) -> Bracket {
        let is_call = before.is_some_and(|name| name.is_functor_of(token));
        let (closer, holds_data) = match self.text(token) {
            "(" => (')', is_call),
            "[" => (']', true),
            _ => ('}', false),
        };
        Bracket { closer, indent: holds_data.then(|| self.indent(token)) }
    }

    /// Gives a token in the middle of a line the operand that it lacks, or else takes it away.
    fn fill(&mut self, token: &Token) {
        let (text, after) = (self.text(token), Span::new(token.span.end, token.span.end + 1));
        if self.source.slice(after) == " " && !text.starts_with(char::is_alphabetic) {
            self.edits.push((after, "_".into()));
        } else if token.kind != Kind::Open {
            self.edits.push((token.span, " ".repeat(text.encode_utf16().count())));
        }
    }

    fn wants_operand(&self, token: &Token) -> bool {
        token.starts_argument() || self.is_operator(token)
    }

    fn starts_term(&self, token: &Token) -> bool {
        !token.ends_argument() && (!self.is_operator(token) || self.text(token) == "\\+")
    }

    fn is_operator(&self, token: &Token) -> bool {
        let is_functor = self.source.text[token.span.end as usize..].starts_with('(')
            && self.text(token).starts_with(char::is_alphabetic);
        token.kind == Kind::Name
            && !is_functor
            && super::tokens::is_operator(self.unit, self.text(token))
    }

    fn text(&self, token: &Token) -> &str {
        self.source.slice(token.span)
    }

    fn line(&self, token: &Token) -> usize {
        self.source.line(token.span.start)
    }

    /// The width of the layout that starts the token's line.
    fn indent(&self, token: &Token) -> usize {
        let line = self.source.slice(self.source.line_span(self.line(token)).unwrap_or_default());
        let layout = line.bytes().take_while(|it| b" \t".contains(it));
        layout.map(|it| if it == b'\t' { 8 } else { 1 }).sum()
    }
}
