//! Interned names. An atom's number depends on thread timing, so atoms have no order:
//! sort by [`Atom::text`] or [`Atom::stable_hash`].

use crate::source::Span;
use bumpalo::Bump;
use hashbrown::{HashTable, hash_table};
use std::cell::{Cell, RefCell};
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

const SHARDS: usize = 32;
const RECENT: usize = 1 << 12;
/// Multiplying by this spreads a key's bits to the top of the word.
const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

type Entry = (&'static str, Atom);

/// Atoms with half of their hashes, so that a table is small and grows without reading any text.
/// Each has a cache line to itself, or threads would contend for their neighbours' locks.
#[derive(Default)]
#[repr(align(64))]
struct Shard(Mutex<HashTable<(u32, Atom)>>);

struct Interner {
    texts: boxcar::Vec<(&'static str, u64)>,
    shards: [Shard; SHARDS],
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
    static SPARE_SPELLINGS: Cell<Option<Spellings>> = const { Cell::new(None) };
 static TEXTS: &'static Bump = Box::leak(Box::default());
}

fn hash_of(text: &str) -> u64 {
    rustc_hash::FxBuildHasher.hash_one(text)
}

impl Interner {
    fn intern(&self, text: &str, hash: u64) -> Entry {
        let shard = &self.shards[(hash >> 40) as usize % SHARDS];
        let mut table = shard.0.lock().unwrap_or_else(PoisonError::into_inner);
        let spread = |half: u32| u64::from(half).wrapping_mul(GOLDEN_RATIO);
        let half = hash as u32;
        let text_of = |atom: Atom| self.texts[atom.index()].0;
        let same = |&(known, atom): &(u32, Atom)| known == half && text_of(atom) == text;
        match table.entry(spread(half), same, |&(known, _)| spread(known)) {
            hash_table::Entry::Occupied(known) => (text_of(known.get().1), known.get().1),
            hash_table::Entry::Vacant(place) => {
                let text: &'static str = TEXTS.with(|&arena| arena).alloc_str(text);
                let atom = Atom(self.texts.push((text, hash)) as u32);
                place.insert((half, atom));
                (text, atom)
            }
        }
    }
}

/// A direct-mapped cache of short tokens, by their bytes padded with zeros, which saves hashing
/// their text.
pub(super) struct Spellings(Box<[([u64; 2], Atom); RECENT]>);

/// What keeps the first so many bytes of sixteen.
static MASKS: [u128; 17] = {
    let mut masks = [0; 17];
    let mut length = 1;
    while length <= 16 {
        masks[length] = masks[length - 1] << 8 | 0xff;
        length += 1;
    }
    masks
};

impl Spellings {
    /// The cache that this thread last gave back, or a new one.
    #[inline]
    pub fn take() -> Self {
        SPARE_SPELLINGS.take().unwrap_or_else(Self::empty)
    }

    #[cold]
    #[inline(never)]
    fn empty() -> Self {
        Self(Box::new([([0; 2], NIL); RECENT]))
    }

    #[inline]
    pub fn give_back(self) {
        SPARE_SPELLINGS.set(Some(self));
    }

    /// The atom spelled at `span`, which is not empty and holds no zero byte.
    #[inline(always)]
    pub fn atom(&mut self, text: &str, span: Span) -> Atom {
        let start = span.start as usize;
        let window = text.as_bytes().get(start..start + 16).and_then(<[u8]>::first_chunk);
        let (Some(&window), Some(mask)) = (window, MASKS.get((span.end - span.start) as usize))
        else {
            return long_token(text, span);
        };
        let bytes = u128::from_le_bytes(window) & mask;
        let key = [bytes as u64, (bytes >> 64) as u64];
        let slot =
            (key[0] ^ key[1].rotate_left(29)).wrapping_mul(GOLDEN_RATIO) >> (64 - RECENT.ilog2());
        let (known, atom) = &mut self.0[slot as usize];
        if known[0] != key[0] || known[1] != key[1] {
            (*known, *atom) = (key, intern_token(text, span));
        }
        *atom
    }
}

#[cold]
fn long_token(text: &str, span: Span) -> Atom {
    Atom::new(&text[span.range()])
}

#[cold]
fn intern_token(text: &str, span: Span) -> Atom {
    let text = &text[span.range()];
    INTERNER.intern(text, hash_of(text)).1
}

impl Atom {
    pub fn new(text: &str) -> Self {
        let hash = hash_of(text);
        RECENTLY.with_borrow_mut(|recent| match &mut recent[hash as usize % RECENT] {
            Some((known, atom)) if *known == text => *atom,
            slot => slot.insert(INTERNER.intern(text, hash)).1,
        })
    }

    pub fn text(self) -> &'static str {
        INTERNER.texts[self.0 as usize].0
    }

    /// A hash of the text, the same on every run.
    pub fn stable_hash(self) -> u64 {
        INTERNER.texts[self.0 as usize].1
    }

    /// Whether it is one of this module's constants.
    pub fn is_known(self) -> bool {
        self.index() < KNOWN.len()
    }

    /// The atom whose [`Atom::index`] this is.
    #[inline(always)]
    pub(super) fn numbered(index: u32) -> Self {
        Self(index)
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
