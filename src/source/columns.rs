//! Columns, in characters and in UTF-16 units, at a cost that does not grow with the line.

use super::Source;

/// Bytes between two milestones.
const STRIDE: usize = 256;

/// The length of some text.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Width {
    chars: usize,
    utf16: usize,
}

impl Width {
    /// Counts by leading bytes, so `bytes` may start or end inside a character.
    fn plus(self, bytes: &[u8]) -> Width {
        let chars = bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
        let surrogate_pairs = bytes.iter().filter(|&&byte| byte >= 0xF0).count();
        Width { chars: self.chars + chars, utf16: self.utf16 + chars + surrogate_pairs }
    }
}

impl Source {
    /// Line and column of `offset`, both from 1, the column in characters.
    pub fn position(&self, offset: u32) -> (usize, usize) {
        let (line, before) = self.place(offset);
        (line, before.chars + 1)
    }

    /// Line and column of `offset` as editors count: both from 0, the column in UTF-16 units.
    pub fn utf16_position(&self, offset: u32) -> (usize, usize) {
        let (line, before) = self.place(offset);
        (line - 1, before.utf16)
    }

    /// The inverse of `utf16_position`. A place past the end of its line or file is that end.
    pub fn utf16_offset(&self, line: usize, column: usize) -> u32 {
        let Some(span) = self.line_span(line + 1) else { return self.text.len() as u32 };
        let mut units = 0;
        let found = self.slice(span).char_indices().find(|(_, character)| {
            units += character.len_utf16();
            units > column
        });
        found.map_or(span.end, |(at, _)| span.start + at as u32)
    }

    /// The line of `offset`, and the width of what precedes it there.
    fn place(&self, offset: u32) -> (usize, Width) {
        let line = self.line(offset);
        let start = self.line_starts()[line - 1] as usize;
        let end = self.text.len().min(offset as usize);
        if end - start <= STRIDE {
            return (line, Width::default().plus(&self.text.as_bytes()[start..end]));
        }
        let (from, to) = (self.width_up_to(start), self.width_up_to(end));
        (line, Width { chars: to.chars - from.chars, utf16: to.utf16 - from.utf16 })
    }

    fn width_up_to(&self, offset: usize) -> Width {
        let bytes = self.text.as_bytes();
        let milestones = self.milestones.get_or_init(|| {
            let totals = bytes.chunks(STRIDE).scan(Width::default(), |total, chunk| {
                *total = total.plus(chunk);
                Some(*total)
            });
            std::iter::once(Width::default()).chain(totals).collect()
        });
        milestones[offset / STRIDE].plus(&bytes[offset - offset % STRIDE..offset])
    }
}

#[cfg(test)]
mod tests {
    use super::Source;

    #[test]
    fn columns_agree_with_counting_from_the_start_of_the_line() {
        let text = format!("é\n{}\n\n{}", "a→😀é".repeat(200), "😀".repeat(128));
        let source = Source::new("a.pl".into(), text.clone());
        for offset in (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)) {
            let line = text[..offset].matches('\n').count();
            let before = text[..offset].rsplit('\n').next().unwrap();
            let units = before.encode_utf16().count();
            assert_eq!(source.position(offset as u32), (line + 1, before.chars().count() + 1));
            assert_eq!(source.utf16_position(offset as u32), (line, units));
            assert_eq!(source.utf16_offset(line, units), offset as u32);
        }
    }

    #[test]
    fn places_past_the_end_are_the_end() {
        let source = Source::new("a.pl".into(), "ab\ncd".into());
        assert_eq!(source.utf16_offset(0, 9), 2);
        assert_eq!(source.utf16_offset(7, 0), 5);
        assert_eq!(source.position(99), (2, 3));
    }
}
