//! The value of a number's token. A sign is no part of the token.

use super::Term;
use super::chars;
use super::fault::{Fault, Problem};
use super::quoted;
use super::settings::Flags;
use super::token::Numeral;
use crate::source::Span;

/// The value of the number at `span`, negated if `negative`. `buffer` holds the text of a big one.
pub(super) fn value<'a>(
    text: &str,
    (numeral, span): (Numeral, Span),
    negative: bool,
    flags: &Flags,
    buffer: &'a mut String,
) -> Result<Term<'a>, Fault> {
    let token = &text[span.range()];
    let bad = |problem| Fault::new(problem, span);
    match numeral {
        Numeral::Integer(radix) => Ok(integer(token, radix, negative, buffer)),
        Numeral::Script => {
            let digits =
                token.chars().filter_map(|c| char::from_digit(chars::decimal_value(c), 10));
            Ok(integer(&digits.collect::<String>(), 10, negative, buffer))
        }
        Numeral::Code => {
            let character = if token[2..].starts_with('\\') && flags.character_escapes {
                quoted::escape(text, span.start as usize + 2, flags)?.0
            } else {
                chars::char_at(token, 2)
            };
            let code = i64::from(u32::from(character.ok_or(bad(Problem::BadCharacterCode))?));
            Ok(Term::Integer(if negative { -code } else { code }))
        }
        Numeral::Float => {
            let value = match token.as_bytes().last() {
                Some(b'f') => Some(f64::INFINITY),
                Some(b'N') => Some(f64::NAN),
                _ => finite_float(token),
            };
            let value = value.ok_or(bad(Problem::FloatOverflow))?;
            Ok(Term::Float(if negative { -value } else { value }))
        }
        Numeral::Rational => rational(token, negative, buffer).ok_or(bad(Problem::ZeroDenominator)),
    }
}

fn finite_float(token: &str) -> Option<f64> {
    let digits: String = token.chars().filter(|&c| c != '_' && !c.is_whitespace()).collect();
    digits.parse().ok().filter(|value: &f64| value.is_finite())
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
