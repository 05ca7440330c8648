//! Interned names. An atom's number depends on thread timing, so atoms have no order:
//! sort by [`Atom::text`] or [`Atom::stable_hash`].

use crate::source::Span;
use hashbrown::HashTable;
use std::cell::RefCell;
use std::hash::BuildHasher;
use std::sync::{LazyLock, Mutex, PoisonError};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Atom(u32);

macro_rules! known_atoms {
    ($($name:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Known { $($name,)* }
        $(pub(crate) const $name: Atom = Atom(Known::$name as u32);)*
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
}

const SHARDS: usize = 16;
const RECENT: usize = 1 << 12;

type Entry = (&'static str, Atom);

struct Interner {
    texts: boxcar::Vec<(&'static str, u64)>,
    shards: [Mutex<HashTable<Entry>>; SHARDS],
}

static INTERNER: LazyLock<Interner> = LazyLock::new(|| {
    let interner = Interner { texts: boxcar::Vec::new(), shards: Default::default() };
    interner.texts.push((KNOWN[0], 0));
    for text in &KNOWN[1..] {
        interner.intern(text, hash_of(text));
    }
    interner
});

thread_local! {
    /// A direct-mapped cache, so that most lookups take no lock.
    static RECENTLY: RefCell<Vec<Option<Entry>>> = RefCell::new(vec![None; RECENT]);
    /// The same for short tokens, by their bytes padded with zeros, which saves hashing the text.
    static SHORT: RefCell<Vec<([u64; 2], Atom)>> = RefCell::new(vec![([0; 2], NIL); RECENT]);
}

fn hash_of(text: &str) -> u64 {
    rustc_hash::FxBuildHasher.hash_one(text)
}

impl Interner {
    fn intern(&self, text: &str, hash: u64) -> Entry {
        let shard = &self.shards[(hash >> 40) as usize % SHARDS];
        let mut table = shard.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = table.entry(hash, |(known, _)| *known == text, |(known, _)| hash_of(known));
        *entry
            .or_insert_with(|| {
                let text: &'static str = Box::leak(text.into());
                (text, Atom(self.texts.push((text, hash)) as u32))
            })
            .get()
    }
}

impl Atom {
    pub fn new(text: &str) -> Self {
        let hash = hash_of(text);
        RECENTLY.with_borrow_mut(|recent| match &mut recent[hash as usize % RECENT] {
            Some((known, atom)) if *known == text => *atom,
            slot => slot.insert(INTERNER.intern(text, hash)).1,
        })
    }

    /// The atom spelled at `span`, which is not empty and holds no zero byte.
    #[inline]
    pub(super) fn of_token(text: &str, span: Span) -> Self {
        let window = text.as_bytes().get(span.start as usize..).and_then(<[u8]>::first_chunk);
        let (Some(&window), length @ 1..=16) = (window, span.end - span.start) else {
            return Self::new(&text[span.range()]);
        };
        let bytes = u128::from_le_bytes(window) & (u128::MAX >> (128 - 8 * length));
        let key = [bytes as u64, (bytes >> 64) as u64];
        let slot = (key[0] ^ key[1].rotate_left(29)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
            >> (64 - RECENT.ilog2());
        SHORT.with_borrow_mut(|short| {
            let (known, atom) = &mut short[slot as usize];
            if *known != key {
                let text = &text[span.range()];
                (*known, *atom) = (key, INTERNER.intern(text, hash_of(text)).1);
            }
            *atom
        })
    }

    pub fn text(self) -> &'static str {
        INTERNER.texts[self.0 as usize].0
    }

    /// A hash of the text, the same on every run.
    pub fn stable_hash(self) -> u64 {
        INTERNER.texts[self.0 as usize].1
    }

    /// A small number for dense tables.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl std::fmt::Debug for Atom {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.text())
    }
}
