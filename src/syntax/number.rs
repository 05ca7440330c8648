//! Numbers: where one ends, and its value. A sign is no part of the token.

use super::Term;
use super::chars::{self, Class};
use super::fault::{Fault, Problem};
use super::quoted;
use super::settings::Flags;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// Digits in this radix, after `0x`, `16'` or the like unless it is plain decimal.
    Integer(u8),
    /// Decimal digits of a script other than Latin.
    Script,
    /// `0'c`.
    Code,
    Float,
    /// `1r3`, or `1/3` where the flags allow it.
    Rational,
}

/// The form and end of the number whose first digit is at `start`.
pub(super) fn scan(text: &str, start: usize, flags: &Flags) -> (Form, usize) {
    let rest = &text.as_bytes()[start..];
    let len = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    match rest.get(len) {
        None | Some(b',' | b')' | b']') => (Form::Integer(10), start + len),
        _ => scan_past_digits(text, start, start + len, flags),
    }
}

fn scan_past_digits(text: &str, start: usize, end: usize, flags: &Flags) -> (Form, usize) {
    let byte = |at: usize| text.as_bytes().get(at).copied().unwrap_or_default();
    let digits = |at, radix| Some(digits_end(text, at, radix, flags.swi)).filter(|&end| end > at);
    let radix = match (&text[start..end], byte(end)) {
        ("", _) => {
            return (Form::Script, chars::run_end(text, start, |class| class == Class::Digit));
        }
        ("0", b'\'') => match code_end(text, end + 1, flags) {
            Some(end) => return (Form::Code, end),
            None => None,
        },
        ("0", b'x') => Some(16),
        ("0", b'o') => Some(8),
        ("0", b'b') => Some(2),
        (radix, b'\'') => radix.parse().ok().filter(|radix| (2..=36).contains(radix)),
        _ => None,
    };
    if let Some(radix) = radix
        && let Some(end) = digits(end + 1, radix)
    {
        return (Form::Integer(radix), end);
    }
    if let Some(end) = float_end(text, end, flags) {
        return (Form::Float, end);
    }
    let end = digits(start, 10).unwrap_or(end);
    if ((byte(end) == b'r' && flags.swi) || (byte(end) == b'/' && flags.natural_rationals))
        && let Some(end) = digits(end + 1, 10)
    {
        return (Form::Rational, end);
    }
    (Form::Integer(10), end)
}

/// With `groups`, digits may be parted by `_` and any layout after it, or decimal ones by a space.
fn digits_end(text: &str, start: usize, radix: u8, groups: bool) -> usize {
    let bytes = text.as_bytes();
    let is_digit =
        |at: usize| bytes.get(at).is_some_and(|&byte| char::from(byte).is_digit(radix.into()));
    let mut at = start;
    loop {
        while is_digit(at) {
            at += 1;
        }
        let next = match bytes.get(at) {
            Some(b'_') => chars::run_end(text, at + 1, |class| class == Class::Layout),
            Some(b' ') if radix <= 10 => at + 1,
            _ => return at,
        };
        if !groups || at == start || !is_digit(next) {
            return at;
        }
        at = next;
    }
}

/// The end of the character that follows `0'`.
fn code_end(text: &str, at: usize, flags: &Flags) -> Option<usize> {
    match chars::char_at(text, at)? {
        '\\' if flags.character_escapes => Some(match chars::char_at(text, at + 1) {
            Some('u' | 'U') => quoted::escape(text, at, flags).map_or(at + 2, |(_, end)| end),
            _ => quoted::escape_end(text, at),
        }),
        '\'' if text[at + 1..].starts_with('\'') => Some(at + 2),
        '\'' if !flags.loose_escapes => None,
        other => Some(at + other.len_utf8()),
    }
}

/// The end of the fraction and exponent that follow the digits before `whole`, if there are any.
fn float_end(text: &str, whole: usize, flags: &Flags) -> Option<usize> {
    let digits = |at| Some(digits_end(text, at, 10, false)).filter(|&end| end > at);
    let fraction = text[whole..].starts_with('.').then(|| digits(whole + 1)).flatten();
    let end = fraction.or(flags.swi.then_some(whole))?;
    let exponent = match text.as_bytes()[end..] {
        [b'e' | b'E', b'+' | b'-', ..] => digits(end + 2),
        [b'e' | b'E', ..] => digits(end + 1),
        [b'I', b'n', b'f', ..] | [b'N', b'a', b'N', ..] if flags.swi => fraction.map(|_| end + 3),
        _ => None,
    };
    exponent.or(fraction)
}

/// The value of the number at `span`, negated if `negative`. `buffer` holds the text of a big one.
pub(super) fn value<'a>(
    text: &str,
    span: Span,
    negative: bool,
    flags: &Flags,
    buffer: &'a mut String,
) -> Result<Term<'a>, Fault> {
    // Most numbers are a few plain digits, too few to overflow.
    let digits = &text.as_bytes()[span.range()];
    if digits.len() < 19 && digits.iter().all(u8::is_ascii_digit) {
        let value = digits.iter().fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'));
        return Ok(Term::Integer(if negative { -value } else { value }));
    }
    rarer_value(text, span, negative, flags, buffer)
}

fn rarer_value<'a>(
    text: &str,
    span: Span,
    negative: bool,
    flags: &Flags,
    buffer: &'a mut String,
) -> Result<Term<'a>, Fault> {
    let token = &text[span.range()];
    let bad = |problem| Fault::new(problem, span);
    match scan(text, span.start as usize, flags).0 {
        Form::Integer(radix) => Ok(integer(token, radix, negative, buffer)),
        Form::Script => {
            let digits =
                token.chars().filter_map(|c| char::from_digit(chars::decimal_value(c), 10));
            Ok(integer(&digits.collect::<String>(), 10, negative, buffer))
        }
        Form::Code => {
            let character = if token[2..].starts_with('\\') && flags.character_escapes {
                quoted::escape(text, span.start as usize + 2, flags)?.0
            } else {
                chars::char_at(token, 2)
            };
            let code = i64::from(u32::from(character.ok_or(bad(Problem::BadCharacterCode))?));
            Ok(Term::Integer(if negative { -code } else { code }))
        }
        Form::Float => {
            let value = match token.as_bytes().last() {
                Some(b'f') => Some(f64::INFINITY),
                Some(b'N') => Some(f64::NAN),
                _ => token.parse().ok().filter(|value: &f64| value.is_finite()),
            };
            let value = value.ok_or(bad(Problem::FloatOverflow))?;
            Ok(Term::Float(if negative { -value } else { value }))
        }
        Form::Rational => rational(token, negative, buffer).ok_or(bad(Problem::ZeroDenominator)),
    }
}

fn magnitude(digits: &str, radix: u8) -> Option<u64> {
    let mut digits = digits.bytes().filter_map(|byte| char::from(byte).to_digit(radix.into()));
    digits.try_fold(0u64, |sum, digit| sum.checked_mul(radix.into())?.checked_add(digit.into()))
}

fn signed(magnitude: u64, negative: bool) -> Option<i64> {
    if negative { 0i64.checked_sub_unsigned(magnitude) } else { i64::try_from(magnitude).ok() }
}

/// Puts the number in `buffer` without its digit separators.
fn spelled<'a>(token: &str, negative: bool, buffer: &'a mut String) -> &'a str {
    buffer.clear();
    buffer.extend(negative.then_some('-'));
    buffer.extend(token.chars().filter(|&c| c.is_ascii_alphanumeric() || c == '\''));
    buffer
}

fn integer<'a>(token: &str, radix: u8, negative: bool, buffer: &'a mut String) -> Term<'a> {
    let digits = match token.bytes().position(|byte| byte == b'\'') {
        Some(quote) => &token[quote + 1..],
        None if radix == 10 => token,
        None => &token[2..],
    };
    match magnitude(digits, radix).and_then(|magnitude| signed(magnitude, negative)) {
        Some(value) => Term::Integer(value),
        None => Term::BigInteger(spelled(token, negative, buffer)),
    }
}

/// In lowest terms, if both parts fit in 64 bits.
fn rational<'a>(token: &str, negative: bool, buffer: &'a mut String) -> Option<Term<'a>> {
    let (above, below) = token.split_once(['r', '/'])?;
    let lowest = match (magnitude(above, 10), magnitude(below, 10)) {
        (_, Some(0)) => return None,
        (_, Some(1)) => return Some(integer(above, 10, negative, buffer)),
        (Some(above), Some(below)) => {
            let (mut divisor, mut rest) = (above, below);
            while rest != 0 {
                (divisor, rest) = (rest, divisor % rest);
            }
            if divisor == below {
                return Some(integer(&(above / below).to_string(), 10, negative, buffer));
            }
            format!("{}r{}", above / divisor, below / divisor)
        }
        _ => format!("{above}r{below}"),
    };
    Some(Term::Rational(spelled(&lowest, negative, buffer)))
}
