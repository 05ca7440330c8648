//! Numbers texts, for all threads. A lookup reads one line of memory and takes no lock, unless that
//! line is full, as most are past 130,000 texts.

use bumpalo::Bump;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::cell::LazyCell;
use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};

const LINES: usize = 1 << 14;
const SHARDS: usize = 32;

thread_local! {
    static ARENA: &'static Bump = Box::leak(Box::default());
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub text: &'static str,
    pub hash: u64,
}

/// Each slot is zero, or has for good half of a text's hash above its number plus one.
#[derive(Default)]
#[repr(align(64))]
struct Line([AtomicU64; 8]);

pub(super) struct Interner {
    entries: boxcar::Vec<Entry>,
    lines: Box<[Line]>,
    overflow: [Mutex<HashTable<u64>>; SHARDS],
}

impl Default for Interner {
    fn default() -> Self {
        let lines = std::iter::repeat_with(Line::default).take(LINES).collect();
        Self { entries: boxcar::Vec::new(), lines, overflow: Default::default() }
    }
}

impl Interner {
    #[inline]
    pub fn entry(&self, number: u32) -> Entry {
        self.entries[number as usize]
    }

    /// A number that looking the text up will not give.
    pub fn add_unlisted(&self, text: &'static str) {
        self.entries.push(Entry { text, hash: 0 });
    }

    pub fn number(&self, text: &str) -> u32 {
        let hash = FxBuildHasher.hash_one(text);
        let half = |word: u64| word >> 32 << 32;
        let number = |slot: u64| slot as u32 - 1;
        let is_it = |&slot: &u64| half(slot) == half(hash) && self.entry(number(slot)).text == text;
        // When two threads add a text at once, the number of the second is never used.
        let new = LazyCell::new(|| {
            let text = ARENA.with(|&arena| arena).alloc_str(text);
            half(hash) | (self.entries.push(Entry { text, hash }) as u64 + 1)
        });
        for place in &self.lines[hash as usize % LINES].0 {
            let slot = match place.load(Ordering::Acquire) {
                0 => match place.compare_exchange(0, *new, Ordering::AcqRel, Ordering::Acquire) {
                    Ok(_) => return number(*new),
                    Err(first) => first,
                },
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
    use super::{Interner, LINES};

    #[test]
    fn threads_agree_on_numbers_past_the_room_of_the_lines() {
        let interner = Interner::default();
        let texts: Vec<String> = (0..9 * LINES).map(|it| format!("name{it}")).collect();
        let number_all = || texts.iter().map(|it| interner.number(it)).collect::<Vec<_>>();
        let (one, other) = rayon::join(number_all, number_all);
        assert!(one == other && one == number_all());
        assert!(one.iter().zip(&texts).all(|(&number, text)| interner.entry(number).text == text));
    }
}
