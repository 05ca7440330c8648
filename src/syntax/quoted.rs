//! What quoted text and its escapes stand for.

use super::chars;
use super::fault::{Fault, Problem};
use super::settings::Flags;
use crate::source::Span;
use std::borrow::Cow;

/// The end of the escape whose backslash is at `start`, not counting the digits of `\u`.
fn escape_end(text: &str, start: usize) -> usize {
    let (digits, radix) = match chars::char_at(text, start + 1) {
        Some('x') => (start + 2, 16),
        Some('0'..='7') => (start + 1, 8),
        other => return start + 1 + other.map_or(0, char::len_utf8),
    };
    let rest = &text.as_bytes()[digits..];
    let len = rest.iter().take_while(|&&byte| char::from(byte).is_digit(radix)).count();
    digits + len + usize::from(rest.get(len) == Some(&b'\\'))
}

/// The character that the escape at `start` stands for, if any, and where the escape ends.
pub(super) fn escape(
    text: &str,
    start: usize,
    flags: &Flags,
) -> Result<(Option<char>, usize), Fault> {
    let end = escape_end(text, start);
    let bad = |problem| Fault::new(problem, Span::new(start as u32, end as u32));
    let code = |digits: &str, radix| {
        let valid = digits.chars().all(|c| c.is_digit(radix));
        let code = u32::from_str_radix(digits, radix).ok().filter(|_| valid);
        code.and_then(char::from_u32).ok_or(bad(Problem::BadCharacterCode))
    };
    let body = &text[start + 1..end];
    let character = match body.chars().next().unwrap_or_default() {
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0b',
        same @ ('\\' | '\'' | '"' | '`') => same,
        'e' if flags.loose_escapes => '\x1b',
        's' if flags.loose_escapes => ' ',
        'x' | '0'..='7' if !flags.loose_escapes && !body.ends_with('\\') => {
            return Err(bad(Problem::UnclosedEscape));
        }
        'x' => code(body[1..].trim_end_matches('\\'), 16)?,
        '0'..='7' => code(body.trim_end_matches('\\'), 8)?,
        letter @ ('u' | 'U') if flags.swi => {
            let digits = end..end + if letter == 'u' { 4 } else { 8 };
            let character = code(text.get(digits.clone()).unwrap_or_default(), 16)?;
            return Ok((Some(character), digits.end));
        }
        'c' if flags.swi => {
            return Ok((None, text.len() - text[end..].trim_start().len()));
        }
        '\n' if flags.swi => {
            let indent = text[end..].bytes().take_while(|byte| matches!(byte, b' ' | b'\t'));
            return Ok((None, end + indent.count()));
        }
        '\n' => return Ok((None, end)),
        _ => return Err(bad(Problem::UnknownEscape)),
    };
    Ok((Some(character), end))
}

/// What the closed quoted token at `span` stands for.
pub(super) fn content<'a>(text: &'a str, span: Span, flags: &Flags) -> Result<Cow<'a, str>, Fault> {
    let mut quotes = text[span.range()].chars();
    let (open, close) = (quotes.next().unwrap_or_default(), quotes.next_back().unwrap_or_default());
    let backslash = if flags.has_escapes(open) { '\\' } else { close };
    let text = &text[..span.end as usize - close.len_utf8()];
    let mut at = span.start as usize + open.len_utf8();
    let mut content = Cow::Borrowed("");
    while let Some(plain) = text[at..].find([close, backslash]) {
        content += &text[at..at + plain];
        at += plain;
        let (character, end) = match text[at..].starts_with(close) {
            true => (Some(close), at + 2 * close.len_utf8()),
            false => escape(text, at, flags)?,
        };
        content.to_mut().extend(character);
        at = end;
    }
    Ok(content + &text[at..])
}
