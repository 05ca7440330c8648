//! Quoted text: where it ends, and what its escapes stand for.

use super::chars::{self, Class};
use super::fault::{Fault, Problem};
use super::settings::Flags;
use crate::source::Span;

/// The end of the text whose opening quote is at `start`. If it is not closed, the error is how
/// far the search went.
pub(super) fn end(text: &str, start: usize, flags: &Flags) -> Result<usize, usize> {
    let bytes = text.as_bytes();
    let quote = bytes[start];
    let backslash = if flags.has_escapes(quote) { b'\\' } else { quote };
    let newline = if flags.swi { quote } else { b'\n' };
    let mut at = start + 1;
    while let Some(skip) =
        bytes.get(at..).and_then(|rest| memchr::memchr3(quote, backslash, newline, rest))
    {
        at += skip;
        match bytes[at] {
            b'\n' => return Err(at),
            b'\\' => at = escape_end(text, at),
            _ if bytes.get(at + 1) == Some(&quote) => at += 2,
            _ => return Ok(at + 1),
        }
    }
    Err(text.len())
}

/// The end of the escape whose backslash is at `start`, not counting the digits of `\u`.
pub(super) fn escape_end(text: &str, start: usize) -> usize {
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
            return Ok((None, chars::run_end(text, end, |class| class == Class::Layout)));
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

/// What the closed quoted token at `span` stands for. `buffer` is used if that differs from the
/// text between the quotes.
pub(super) fn content<'a>(
    text: &'a str,
    span: Span,
    flags: &Flags,
    buffer: &'a mut String,
) -> Result<&'a str, Fault> {
    let quote = text.as_bytes()[span.start as usize];
    let backslash = if flags.has_escapes(quote) { b'\\' } else { quote };
    let (start, text) = (span.start as usize + 1, &text[..span.end as usize - 1]);
    let mut at = start;
    buffer.clear();
    while let Some(plain) = memchr::memchr2(quote, backslash, &text.as_bytes()[at..]) {
        buffer.push_str(&text[at..at + plain]);
        at += plain;
        if text.as_bytes()[at] == quote {
            buffer.push(char::from(quote));
            at += 2;
        } else {
            let (character, end) = escape(text, at, flags)?;
            buffer.extend(character);
            at = end;
        }
    }
    if at == start {
        return Ok(&text[start..]);
    }
    buffer.push_str(&text[at..]);
    Ok(buffer)
}
