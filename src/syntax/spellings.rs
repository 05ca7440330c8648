//! A direct-mapped cache of the atoms of short tokens, by their bytes padded with zeros, which
//! saves hashing their text.

use super::atom::{Atom, INTERNER};
use super::interner::Short;
use crate::source::Span;
use std::cell::Cell;

const RECENT: usize = 1 << 12;

thread_local! {
    static CACHE: [Cell<(Short, Option<Atom>)>; RECENT] =
        const { [const { Cell::new((Short([0; 2]), None)) }; RECENT] };
}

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

/// The atom spelled at `span`, which is not empty and holds no zero byte.
pub(super) fn atom(text: &str, span: Span) -> Atom {
    let Some(key) = short(text, span) else { return interned(text, span) };
    match CACHE.with(|cache| cache[key.place(RECENT)].get()) {
        (known, Some(atom)) if (known.0[0] ^ key.0[0]) | (known.0[1] ^ key.0[1]) == 0 => atom,
        _ => {
            let atom = interned(text, span);
            CACHE.with(|cache| cache[key.place(RECENT)].set((key, Some(atom))));
            atom
        }
    }
}

fn short(text: &str, span: Span) -> Option<Short> {
    let start = span.start as usize;
    let window = text.as_bytes().get(start..start + 16)?.first_chunk()?;
    let mask = MASKS.get((span.end - span.start) as usize)?;
    Some(Short::new(u128::from_le_bytes(*window) & mask))
}

fn interned(text: &str, span: Span) -> Atom {
    Atom::new(&text[span.range()])
}
