//! Terms back to text that any Prolog of the dialect reads, whatever its operators.

use super::atom::{self, Atom};
use super::chars::{self, Class, Unicode};
use super::{Dialect, Parsed, Sentence, Term, TermId, TextKind};

/// The atom, in quotes if it needs them.
pub(crate) fn write_atom(name: Atom) -> String {
    let mut out = String::new();
    push_atom(&mut out, name, Dialect::Swi);
    out
}

fn is_word(text: &str, dialect: Dialect) -> bool {
    text.starts_with(|c| Unicode::Swi9.class(c) == Class::Lower)
        && text.chars().all(|c| Unicode::Swi9.class(c).is_alphanumeric())
        && (dialect == Dialect::Swi || text.is_ascii())
}

pub(crate) fn push_atom(out: &mut String, name: Atom, dialect: Dialect) {
    let text = name.text();
    let is_symbol = text.chars().all(|c| c.is_ascii() && Unicode::Swi9.class(c) == Class::Symbol)
        && !matches!(text, "" | ".")
        && !text.starts_with("/*");
    if name == atom::NIL || matches!(text, "!" | ";" | "{}") || is_symbol || is_word(text, dialect)
    {
        out.push_str(text);
    } else {
        push_quoted(out, text, '\'');
    }
}

fn push_quoted(out: &mut String, text: &str, quote: char) {
    out.push(quote);
    for c in text.chars() {
        match c {
            '\n' => out.push_str("\\n"),
            '\t' => out.push_str("\\t"),
            _ if c == quote || c == '\\' => out.extend(['\\', c]),
            _ if chars::is_invisible(c) => out.push_str(&format!("\\x{:x}\\", u32::from(c))),
            _ => out.push(c),
        }
    }
    out.push(quote);
}

fn push_float(out: &mut String, value: f64) {
    let digits = format!("{value:?}");
    match digits.split_once('e') {
        _ if value.is_nan() => out.push_str("1.5NaN"),
        _ if value.is_infinite() => out.push_str(if value < 0.0 { "-1.0Inf" } else { "1.0Inf" }),
        Some((whole, exponent)) if !whole.contains('.') => out.extend([whole, ".0e", exponent]),
        _ => out.push_str(&digits),
    }
}

/// Codes and chars are written as lists, so that they read the same under any flag.
fn push_text(out: &mut String, kind: TextKind, text: &str, dialect: Dialect) {
    if kind == TextKind::String {
        return push_quoted(out, text, '"');
    }
    out.push('[');
    for (at, c) in text.char_indices() {
        out.push_str(if at == 0 { "" } else { "," });
        match kind {
            TextKind::Chars => push_atom(out, Atom::new(c.encode_utf8(&mut [0; 4])), dialect),
            _ => out.push_str(&u32::from(c).to_string()),
        }
    }
    out.push(']');
}

/// What is left to write.
enum Piece<'a> {
    Term(TermId),
    /// The rest of a list, after an element.
    Tail(TermId),
    Text(&'a str),
}

/// Schedules `items`, parted by each of `separators` in turn and followed by `close`.
fn schedule<'a>(
    pending: &mut Vec<Piece<'a>>,
    items: &[TermId],
    separators: &[&'a str],
    close: &'a str,
) {
    pending.push(Piece::Text(close));
    for (index, &item) in items.iter().enumerate().rev() {
        pending.push(Piece::Term(item));
        pending
            .extend(index.checked_sub(1).map(|at| Piece::Text(separators[at % separators.len()])));
    }
}

/// The sentence in functional notation, lists and dicts aside, with a full stop.
pub(crate) fn write_canonical(parsed: &Parsed, sentence: &Sentence, dialect: Dialect) -> String {
    let terms = &parsed.terms;
    let mut out = String::new();
    let mut pending = vec![Piece::Term(sentence.term)];
    while let Some(piece) = pending.pop() {
        match piece {
            Piece::Text(text) => out.push_str(text),
            Piece::Tail(tail) => match terms.get(tail) {
                Term::Atom(atom::NIL) => out.push(']'),
                Term::Compound(atom::CONS, &[head, tail]) => {
                    out.push(',');
                    pending.extend([Piece::Tail(tail), Piece::Term(head)]);
                }
                _ => {
                    out.push('|');
                    pending.extend([Piece::Text("]"), Piece::Term(tail)]);
                }
            },
            Piece::Term(term) => match terms.get(term) {
                Term::Var(var) => {
                    out.push_str(parsed.var_names[(sentence.vars.start + var) as usize].text());
                }
                Term::Atom(name) => push_atom(&mut out, name, dialect),
                Term::Integer(value) => out.push_str(&value.to_string()),
                Term::BigInteger(text) | Term::Rational(text) => out.push_str(text),
                Term::Float(value) => push_float(&mut out, value),
                Term::Text(kind, text) => push_text(&mut out, kind, text, dialect),
                Term::Compound(atom::CONS, &[head, tail]) => {
                    out.push('[');
                    pending.extend([Piece::Tail(tail), Piece::Term(head)]);
                }
                Term::Compound(name, args) => {
                    push_atom(&mut out, name, dialect);
                    out.push('(');
                    schedule(&mut pending, args, &[","], ")");
                }
                Term::Access(args) => {
                    out.push_str("'.'(");
                    schedule(&mut pending, args, &[","], ")");
                }
                Term::Dict(&[tag, ref pairs @ ..]) => {
                    schedule(&mut pending, pairs, &[" : ", ","], "}");
                    pending.push(Piece::Text("{"));
                    match terms.atom(tag).map(Atom::text) {
                        Some(tag) if !is_word(tag, dialect) => push_quoted(&mut out, tag, '\''),
                        _ => pending.push(Piece::Term(tag)),
                    }
                }
                Term::Quotation(&[syntax, text]) => {
                    out.push_str("{|");
                    pending.push(Piece::Text("|}"));
                    if let Term::Text(_, text) = terms.get(text) {
                        pending.push(Piece::Text(text));
                    }
                    pending.extend([Piece::Text("||"), Piece::Term(syntax)]);
                }
                Term::Dict(_) | Term::Quotation(_) => {}
            },
        }
    }
    let glues = out.ends_with(|c| Unicode::Swi9.class(c) == Class::Symbol);
    out + if glues { " ." } else { "." }
}
