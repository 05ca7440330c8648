//! The classes of characters that tokens are made of.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    /// Starts a name. Letters with no case, as in Japanese, count as lower case.
    Lower,
    /// Starts a variable; `_` is one.
    Upper,
    Digit,
    /// Goes on a name but cannot start one, like a combining accent.
    Mark,
    Layout,
    Symbol,
    /// An atom on its own.
    Solo,
    /// Brackets, quotes, `,`, `|` and `%`.
    Punctuation,
    Control,
    /// A byte of a character outside ASCII, whose class [`of_char`] knows.
    Wide,
}

const fn classify(byte: u8) -> Class {
    match byte {
        b' ' | b'\t'..=b'\r' => Class::Layout,
        b'a'..=b'z' => Class::Lower,
        b'A'..=b'Z' | b'_' => Class::Upper,
        b'0'..=b'9' => Class::Digit,
        b'!' | b';' => Class::Solo,
        b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b'|' | b'%' | b'\'' | b'"' | b'`' => {
            Class::Punctuation
        }
        0..=0x1f | 0x7f => Class::Control,
        0x80.. => Class::Wide,
        _ => Class::Symbol,
    }
}

static CLASSES: [Class; 256] = {
    let mut classes = [Class::Wide; 256];
    let mut byte = 0;
    while byte < 256 {
        classes[byte] = classify(byte as u8);
        byte += 1;
    }
    classes
};

pub(super) fn of_byte(byte: u8) -> Class {
    CLASSES[usize::from(byte)]
}

pub(super) fn of_char(c: char) -> Class {
    match c {
        _ if c.is_ascii() => of_byte(c as u8),
        _ if c.is_whitespace() || c == '\u{feff}' => Class::Layout,
        _ if unicode_ident::is_xid_start(c) && c.is_uppercase() => Class::Upper,
        _ if unicode_ident::is_xid_start(c) => Class::Lower,
        _ if is_invisible(c) => Class::Control,
        _ if unicode_ident::is_xid_continue(c) && c.is_numeric() => Class::Digit,
        '·' => Class::Symbol,
        _ if unicode_ident::is_xid_continue(c) => Class::Mark,
        _ if c.is_numeric() => Class::Solo,
        _ => Class::Symbol,
    }
}

/// Whether a terminal would act on the character, or show nothing for it.
pub(super) fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}')
        || matches!(c, '\u{61c}' | '\u{feff}')
}

impl Class {
    pub fn is_alphanumeric(self) -> bool {
        matches!(self, Self::Lower | Self::Upper | Self::Digit | Self::Mark)
    }
}

pub(super) fn char_at(text: &str, at: usize) -> Option<char> {
    text.get(at..)?.chars().next()
}

/// The end of the run, from `at`, of characters whose class is `wanted`.
pub(super) fn run_end(text: &str, mut at: usize, wanted: impl Fn(Class) -> bool) -> usize {
    while let Some(&byte) = text.as_bytes().get(at) {
        if wanted(of_byte(byte)) {
            at += 1;
        } else if byte.is_ascii() {
            break;
        } else {
            match wide_at(text, at) {
                (class, len) if wanted(class) => at += len,
                _ => break,
            }
        }
    }
    at
}

/// The end of the letters and digits from `at`.
pub(super) fn word_end(text: &str, at: usize) -> usize {
    // A search of a fixed length is unrolled, and checks no bounds.
    if let Some(window) = text.as_bytes().get(at..).and_then(<[u8]>::first_chunk::<16>) {
        for (len, &byte) in window.iter().enumerate() {
            if !of_byte(byte).is_alphanumeric() {
                return if byte.is_ascii() { at + len } else { rare_word_end(text, at) };
            }
        }
    }
    rare_word_end(text, at)
}

fn rare_word_end(text: &str, at: usize) -> usize {
    run_end(text, at, Class::is_alphanumeric)
}

/// The class and length of the character at `at`.
pub(super) fn wide_at(text: &str, at: usize) -> (Class, usize) {
    char_at(text, at).map_or((Class::Control, 1), |c| (of_char(c), c.len_utf8()))
}

/// The value of a decimal digit of any script. Unicode lays each script's out in a row from zero.
pub(super) fn decimal_value(digit: char) -> u32 {
    let before = ('\0'..digit).rev().take_while(|&c| of_char(c) == Class::Digit);
    before.count() as u32 % 10
}

/// The offset of the newline that ends the line at `at`, or of the end of the text.
pub(super) fn line_end(text: &str, at: usize) -> usize {
    let rest = text.as_bytes().get(at..).unwrap_or_default();
    memchr::memchr(b'\n', rest).map_or(text.len(), |len| at + len)
}

pub(super) fn starts_line(text: &str, at: usize) -> bool {
    at == 0 || text.as_bytes().get(at - 1) == Some(&b'\n')
}
