//! Interned names. An atom's number depends on thread timing, so atoms have no order:
//! sort by [`Atom::text`] or [`Atom::stable_hash`].

use super::interner::{Entry, Interner};
use std::hash::{Hash, Hasher};
use std::num::NonZeroU32;
use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Atom(NonZeroU32);

/// An atom has its number above this many bits, of which the lowest is set. An `Option<Atom>` is
/// then no larger, and a term's tag turns into the same bits in one step.
pub(super) const LOW_BITS: u32 = 2;

macro_rules! known_atoms {
    ($($name:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Known { $($name,)* }
        $(pub(crate) const $name: Atom = Atom::numbered(Known::$name as u32);)*
        const KNOWN: &[&str] = &[$($text,)*];
    };
}

// `NIL` comes first and is never looked up by its text: in SWI-Prolog `[]` is not the atom '[]'.
known_atoms! {
    NIL = "[]",
    CONS = "[|]",
    CURLY = "{}",
    COMMA = ",",
    SEMICOLON = ";",
    BAR = "|",
    NECK = ":-",
    QUERY = "?-",
    COLON = ":",
    MINUS = "-",
    PLUS = "+",
    ANONYMOUS = "_",
    FULL_STOP = ".",
    CONSTRUCTORS_ARE = "--->",
    QUESTION_MARK = "?",
    TWO_SLASHES = "//",
    IF_THEN = "->",
    SOFT_IF = "*->",
    NOT = "\\+",
    NOT_WORD = "not",
    DIF = "dif",
    CUT = "!",
    TRUE = "true",
    OTHERWISE = "otherwise",
    FAIL = "fail",
    FALSE = "false",
    CARET = "^",
    CALL = "call",
    LAMBDA = ">>",
    SLASH = "/",
    GRAMMAR_NECK = "-->",
    SSU_NECK = "=>",
    SSU_UNIFYING_NECK = "?=>",
    UNIFY = "=",
    NOT_UNIFY = "\\=",
    IDENTICAL = "==",
    NOT_IDENTICAL = "\\==",
    VAR = "var",
    NONVAR = "nonvar",
    IS = "is",
    AS = "as",
    USER = "user",
    SYSTEM = "system",
    UNION = "\\/",
    INTERSECTION = "/\\",
    AT_MOST = "=<",
    LESS = "<",
    ANNOTATED = "::",
    ASSERTED_TYPE = ":<",
    TERMINALS = "$terminals",
    SAME_STATE = "$same_state",
    END_OF_FILE = "end_of_file",
    TEST = "test",
    TERM_EXPANSION = "term_expansion",
    GOAL_EXPANSION = "goal_expansion",
    FILE_SEARCH_PATH = "file_search_path",
    CONSULT = "consult",
    ENSURE_LOADED = "ensure_loaded",
    COMPILE = "compile",
}

pub(super) static INTERNER: LazyLock<Interner> = LazyLock::new(|| {
    let interner = Interner::default();
    Entry { text: KNOWN[0], hash: 0 }.add();
    KNOWN[1..].iter().for_each(|text| _ = interner.number(text));
    interner
});

impl Atom {
    pub fn new(text: &str) -> Self {
        Self::numbered(INTERNER.number(text))
    }

    fn entry(self) -> Entry {
        // A constant may be asked for its text before any atom has been made.
        LazyLock::force(&INTERNER);
        Entry::numbered(self.index())
    }

    pub fn text(self) -> &'static str {
        self.entry().text
    }

    /// A hash of the text, the same on every run.
    pub fn stable_hash(self) -> u64 {
        self.entry().hash
    }

    /// Whether it is one of this module's constants.
    pub fn is_known(self) -> bool {
        self.index() < KNOWN.len()
    }

    const fn numbered(index: u32) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index << LOW_BITS))
    }

    /// The atom whose number is in the high bits of a word that has 0 or 1 in the low ones.
    pub(super) fn in_word(word: u32) -> Self {
        Self(NonZeroU32::MIN | word)
    }

    pub(super) fn word(self) -> u32 {
        self.0.get()
    }

    /// A small number for dense tables.
    pub fn index(self) -> usize {
        (self.word() >> LOW_BITS) as usize
    }

    /// More than the index of every atom so far.
    pub fn bound() -> usize {
        Entry::bound()
    }
}

impl Hash for Atom {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.index() as u32);
    }
}

impl std::fmt::Debug for Atom {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.text())
    }
}
