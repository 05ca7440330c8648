//! Numbers texts, for all threads. A lookup reads one line of memory and takes no lock, unless that
//! line is full, as most are past 130,000 texts.

use bumpalo::Bump;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::cell::{Cell, LazyCell};
use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};

const LINES: usize = 1 << 14;
const SHARDS: usize = 32;

/// The numbers that a thread takes at a time, so that threads do not write beside each other.
const BLOCK: usize = 64;

thread_local! {
    static ARENA: &'static Bump = Box::leak(Box::default());
    static NEXT_NUMBER: Cell<usize> = const { Cell::new(0) };
}

static BLOCKS: boxcar::Vec<Box<[OnceLock<Entry>; BLOCK]>> = boxcar::Vec::new();

/// Not zero, since a fresh page that is read before it is written costs the kernel two faults.
const EMPTY: u64 = u64::MAX;

/// Each slot is empty, or has for good half of a text's hash above its number.
#[repr(align(64))]
struct Line([AtomicU64; 8]);

#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    pub text: &'static str,
    pub hash: u64,
}

impl Entry {
    pub fn numbered(number: usize) -> Self {
        BLOCKS[number / BLOCK][number % BLOCK].get().copied().unwrap_or_default()
    }

    pub fn bound() -> usize {
        BLOCKS.count() * BLOCK
    }

    /// Gives it a number that looking its text up will not give. The first ones come in order.
    pub fn add(self) -> u32 {
        let number = match NEXT_NUMBER.get() {
            next if next % BLOCK == 0 => {
                BLOCK * BLOCKS.push(Box::new([const { OnceLock::new() }; BLOCK]))
            }
            next => next,
        };
        NEXT_NUMBER.set(number + 1);
        BLOCKS[number / BLOCK][number % BLOCK].get_or_init(|| self);
        number as u32
    }
}

/// A text of at most 16 bytes, padded with zeros.
#[derive(Clone, Copy)]
pub(super) struct Short(pub [u64; 2]);

impl Short {
    pub fn new(bytes: u128) -> Self {
        Self([bytes as u64, (bytes >> 64) as u64])
    }

    fn of(text: &str) -> Option<Self> {
        let mut bytes = [0; 16];
        bytes.get_mut(..text.len())?.copy_from_slice(text.as_bytes());
        Some(Self::new(u128::from_le_bytes(bytes)))
    }

    /// One of so many places, a power of two.
    pub fn place(self, places: usize) -> usize {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        let word = self.0[0] ^ self.0[1].rotate_left(29);
        (word.wrapping_mul(GOLDEN_RATIO) >> (64 - places.ilog2())) as usize
    }
}

pub(super) struct Interner {
    lines: Box<[Line]>,
    overflow: [Mutex<HashTable<u64>>; SHARDS],
}

impl Default for Interner {
    fn default() -> Self {
        let lines = (0..LINES).map(|_| Line([EMPTY; 8].map(AtomicU64::new))).collect();
        Self { lines, overflow: Default::default() }
    }
}

impl Interner {
    pub fn number(&self, text: &str) -> u32 {
        let hash = FxBuildHasher.hash_one(text);
        let half = |word: u64| word >> 32 << 32;
        let number = |slot: u64| slot as u32;
        let is_it = |&slot: &u64| {
            half(slot) == half(hash) && Entry::numbered(number(slot) as usize).text == text
        };
        // When two threads add a text at once, the number of the second is never used.
        let new = LazyCell::new(|| {
            let text = ARENA.with(|&arena| arena).alloc_str(text);
            half(hash) | u64::from(Entry { text, hash }.add())
        });
        let line = Short::of(text).map_or(hash as usize % LINES, |short| short.place(LINES));
        for place in &self.lines[line].0 {
            let slot = match place.load(Ordering::Acquire) {
                EMPTY => {
                    match place.compare_exchange(EMPTY, *new, Ordering::AcqRel, Ordering::Acquire) {
                        Ok(_) => return number(*new),
                        Err(first) => first,
                    }
                }
                slot => slot,
            };
            if is_it(&slot) {
                return number(slot);
            }
        }
        let shard = &self.overflow[hash as usize % SHARDS];
        let mut table = shard.lock().unwrap_or_else(PoisonError::into_inner);
        let spread = |&word: &u64| half(word) | word >> 32;
        number(*table.entry(spread(&hash), is_it, spread).or_insert_with(|| *new).get())
    }
}

#[cfg(test)]
mod tests {
    use super::LINES;
    use crate::syntax::Atom;

    #[test]
    fn threads_agree_on_numbers_past_the_room_of_the_lines() {
        let text = |it: usize| format!("{}{it}", "long_name_".repeat(it % 3));
        let texts: Vec<String> = (0..9 * LINES).map(text).collect();
        let number_all = || texts.iter().map(|it| Atom::new(it)).collect::<Vec<_>>();
        let (one, other) = rayon::join(number_all, number_all);
        assert!(one == other && one == number_all());
        assert!(one.iter().zip(&texts).all(|(atom, text)| atom.text() == text));
    }
}
