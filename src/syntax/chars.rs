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
}

impl Class {
    pub fn is_alphanumeric(self) -> bool {
        matches!(self, Self::Lower | Self::Upper | Self::Digit | Self::Mark)
    }
}

/// Whose rules class the characters outside ASCII. They agree on letters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unicode {
    /// Symbols join each other, as those of ASCII do.
    Swi9,
    /// Each symbol is an atom, brackets and quotes pair up, and `X²` is a variable.
    Swi10,
    /// Symbols go on a name.
    Scryer,
}

const ASCII: [Class; 128] = {
    let (mut classes, mut byte) = ([Class::Control; 128], 0u8);
    while byte < 128 {
        classes[byte as usize] = match byte as char {
            'a'..='z' => Class::Lower,
            ' ' | '\t'..='\r' => Class::Layout,
            'A'..='Z' | '_' => Class::Upper,
            '0'..='9' => Class::Digit,
            '!' | ';' => Class::Solo,
            '(' | ')' | '[' | ']' | '{' | '}' | ',' | '|' | '%' | '\'' | '"' | '`' => {
                Class::Punctuation
            }
            '#'..='~' => Class::Symbol,
            _ => Class::Control,
        };
        byte += 1;
    }
    classes
};

impl Unicode {
    #[inline]
    pub fn class(self, c: char) -> Class {
        if c.is_ascii() { ASCII[c as usize] } else { self.outside_ascii(c) }
    }

    #[cold]
    fn outside_ascii(self, c: char) -> Class {
        let class = match c {
            _ if c.is_whitespace() || c == '\u{feff}' => Class::Layout,
            _ if unicode_ident::is_xid_start(c) && c.is_uppercase() => Class::Upper,
            _ if unicode_ident::is_xid_start(c) => Class::Lower,
            _ if is_invisible(c) => Class::Control,
            _ if unicode_ident::is_xid_continue(c) && c.is_numeric() => Class::Digit,
            '·' => Class::Symbol,
            _ if unicode_ident::is_xid_continue(c) => Class::Mark,
            _ if c.is_numeric() => Class::Solo,
            _ => Class::Symbol,
        };
        match (self, class, c) {
            (Self::Swi10, _, '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | '₀'..='₉') => {
                Class::Mark
            }
            (Self::Swi10, _, '\u{200e}' | '\u{200f}') => Class::Layout,
            (Self::Swi10, Class::Symbol, _) if BRACKETS.contains(c) || QUOTES.contains(c) => {
                Class::Punctuation
            }
            (Self::Swi10, Class::Symbol, _) => Class::Solo,
            (Self::Scryer, Class::Symbol | Class::Solo, _) => Class::Mark,
            _ => class,
        }
    }
}

/// Unicode's mirrored brackets, each followed by its mate.
const BRACKETS: &str = "༺༻༼༽᚛᚜⁅⁆⁽⁾₍₎⌈⌉⌊⌋\u{2329}\u{232a}❨❩❪❫❬❭❮❯❰❱❲❳❴❵⟅⟆⟦⟧⟨⟩⟪⟫⟬⟭⟮⟯⦃⦄⦅⦆⦇⦈⦉⦊⦋⦌⦍⦐\
    ⦏⦎⦑⦒⦓⦔⦕⦖⦗⦘⧘⧙⧚⧛⧼⧽⸢⸣⸤⸥⸦⸧⸨⸩⹕⹖⹗⹘⹙⹚⹛⹜〈〉《》「」『』【】〔〕〖〗〘〙〚〛﹙﹚﹛﹜﹝﹞（）［］｛｝｟｠｢｣";

/// Unicode's mirrored quotes, each followed by its mate. SWI-Prolog 10 pairs `“”` and `‘’` too, but
/// those are nearly always plain quotes that a word processor has changed.
const QUOTES: &str = "«»‹›⸂⸃⸄⸅⸉⸊⸌⸍⸜⸝⸠⸡";

fn pairs(table: &'static str) -> impl Iterator<Item = (char, char)> {
    table.chars().step_by(2).zip(table.chars().skip(1).step_by(2))
}

/// A pair of brackets outside ASCII, by its position in `BRACKETS`, which keeps a token small.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pair(u8);

impl Pair {
    /// The pair that `c` belongs to.
    pub(super) fn of(c: char) -> Option<Pair> {
        pairs(BRACKETS).position(|(open, close)| c == open || c == close).map(|at| Pair(at as u8))
    }

    /// The opening and the closing bracket.
    pub(super) fn sides(self) -> [char; 2] {
        pairs(BRACKETS).nth(self.0.into()).unwrap_or_default().into()
    }
}

/// The mate of an opening quote outside ASCII.
pub(super) fn closing_quote(open: char) -> Option<char> {
    pairs(QUOTES).find(|pair| pair.0 == open).map(|pair| pair.1)
}

/// The plain quote in whose place a word processor puts `c`. The control characters are its bytes
/// in Windows-1252, taken as Latin-1.
pub(crate) fn plain_quote(c: char) -> Option<char> {
    match c {
        '‘' | '’' | '‚' | '\u{91}' | '\u{92}' => Some('\''),
        '“' | '”' | '„' | '\u{93}' | '\u{94}' => Some('"'),
        _ => None,
    }
}

/// Whether a terminal would act on the character, or show nothing for it.
pub(super) fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}')
        || matches!(c, '\u{61c}' | '\u{feff}')
}

pub(super) fn char_at(text: &str, at: usize) -> Option<char> {
    text.get(at..)?.chars().next()
}

/// The value of a decimal digit of any script. Unicode lays each script's out in a row from zero.
pub(super) fn decimal_value(digit: char) -> u32 {
    let before = ('\0'..digit).rev().take_while(|&c| Unicode::Swi9.class(c) == Class::Digit);
    before.count() as u32 % 10
}

/// The offset of the newline that ends the line at `at`, or of the end of the text.
pub(super) fn line_end(text: &str, at: usize) -> usize {
    text.get(at..).and_then(|rest| rest.find('\n')).map_or(text.len(), |len| at + len)
}

pub(super) fn starts_line(text: &str, at: usize) -> bool {
    at == 0 || text.as_bytes().get(at - 1) == Some(&b'\n')
}
