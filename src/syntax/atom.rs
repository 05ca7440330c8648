//! Interned names. An atom's number depends on thread timing, so atoms have no order:
//! sort by [`Atom::text`] or [`Atom::stable_hash`].

use inturn::{Interner, Symbol};
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;
use std::num::NonZeroU32;
use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Atom(NonZeroU32);

macro_rules! known_atoms {
    ($($name:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Known { $($name,)* }
        $(pub(crate) const $name: Atom = Atom::numbered(Known::$name as usize);)*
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
    SSU_GRAMMAR_NECK = "==>",
    SSU_UNIFYING_NECK = "?=>",
    UNIFY = "=",
    IDENTICAL = "==",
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

    END_OF_FILE = "end_of_file",
    TEST = "test",
    TERM_EXPANSION = "term_expansion",
    GOAL_EXPANSION = "goal_expansion",
    FILE_SEARCH_PATH = "file_search_path",
    COMPILE = "compile",
}

/// The text of every atom but `NIL`, so an atom's index is one more than its symbol.
static INTERNER: LazyLock<Interner<Symbol, FxBuildHasher>> = LazyLock::new(|| {
    let interner = Interner::with_hasher(FxBuildHasher);
    interner.intern_many(KNOWN[1..].iter().copied());
    interner
});

impl Atom {
    pub fn new(text: &str) -> Self {
        Self::numbered(INTERNER.intern(text).get() as usize + 1)
    }

    const fn numbered(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    pub fn text(self) -> &'static str {
        let interned = || INTERNER.resolve(Symbol::from_usize(self.index() - 1));
        KNOWN.get(self.index()).copied().unwrap_or_else(interned)
    }

    /// A hash of the text, the same on every run.
    pub fn stable_hash(self) -> u64 {
        if self == NIL { 0 } else { FxBuildHasher.hash_one(self.text()) }
    }

    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

impl std::fmt::Debug for Atom {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.text())
    }
}
