//! A direct-mapped cache of the atoms of short tokens, by their bytes padded with zeros, which
//! saves hashing their text.

use super::atom::{Atom, NIL};
use crate::source::Span;
use std::cell::Cell;

const RECENT: usize = 1 << 12;
/// Multiplying by this spreads a key's bits to the top of the word.
const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

thread_local! {
    static SPARE: Cell<Option<Spellings>> = const { Cell::new(None) };
}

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
        SPARE.take().unwrap_or_else(Self::empty)
    }

    #[cold]
    #[inline(never)]
    fn empty() -> Self {
        Self(Box::new([([0; 2], NIL); RECENT]))
    }

    #[inline]
    pub fn give_back(self) {
        SPARE.set(Some(self));
    }

    /// The atom spelled at `span`, which is not empty and holds no zero byte.
    #[inline(always)]
    pub fn atom(&mut self, text: &str, span: Span) -> Atom {
        let start = span.start as usize;
        let window = text.as_bytes().get(start..start + 16).and_then(<[u8]>::first_chunk);
        let (Some(&window), Some(mask)) = (window, MASKS.get((span.end - span.start) as usize))
        else {
            return interned(text, span);
        };
        let bytes = u128::from_le_bytes(window) & mask;
        let key = [bytes as u64, (bytes >> 64) as u64];
        let slot =
            (key[0] ^ key[1].rotate_left(29)).wrapping_mul(GOLDEN_RATIO) >> (64 - RECENT.ilog2());
        let (known, atom) = &mut self.0[slot as usize];
        if known[0] != key[0] || known[1] != key[1] {
            (*known, *atom) = (key, interned(text, span));
        }
        *atom
    }
}

#[cold]
fn interned(text: &str, span: Span) -> Atom {
    Atom::new(&text[span.range()])
}
