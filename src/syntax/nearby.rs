//! A table in which atoms that were read one after another fall in one stretch. A program's names
//! mostly come in that order, and a large table is then not filled at random.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// A key should hash as one word, with an atom's number in its low half.
pub(crate) type NearbyMap<K, V> = HashMap<K, V, BuildHasherDefault<Nearby>>;

#[derive(Default)]
pub(crate) struct Nearby(u64);

impl Hasher for Nearby {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u32(byte.into()));
    }

    fn write_u32(&mut self, word: u32) {
        self.write_u64(word.into());
    }

    fn write_u64(&mut self, word: u64) {
        self.0 = self.0.rotate_left(7) ^ word;
    }

    /// A table takes the place from the low bits, and tells keys apart by the high ones.
    fn finish(&self) -> u64 {
        const STRETCH: u64 = 256;
        let scatter = |word: u64| word.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let (stretch, own) = (scatter(u64::from(self.0 as u32) / 32) >> 32, scatter(self.0));
        (own & !0xffff_ffff) | (stretch + (own >> 32) % STRETCH)
    }
}
