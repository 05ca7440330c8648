//! Edits to the text of a file, made to its bytes, so that its encoding, byte-order mark and line
//! ends stay as they are, even where they are mixed.

use crate::source::{Span, decode};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Latin1,
    Utf16Le,
    Utf16Be,
}

impl Encoding {
    fn encode(self, text: &str) -> Option<Vec<u8>> {
        Some(match self {
            Encoding::Utf8 => text.into(),
            Encoding::Latin1 => return text.chars().map(|it| it.try_into().ok()).collect(),
            Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        })
    }
}

/// The bytes of a file beside the text that they were decoded to.
pub(super) struct Saved<'a> {
    bytes: &'a [u8],
    text: &'a str,
    /// Those that the bytes are in, the likelier first.
    encodings: &'static [Encoding],
    /// For each offset in the text that starts a character or ends the text, that in the bytes.
    offsets: Vec<usize>,
}

impl<'a> Saved<'a> {
    /// Nothing if the bytes do not spell the text.
    pub fn new(bytes: &'a [u8], text: &'a str) -> Option<Self> {
        use Encoding::{Latin1, Utf8, Utf16Be, Utf16Le};
        [&[Utf8, Latin1][..], &[Utf16Le], &[Utf16Be]].into_iter().find_map(|encodings| {
            Some(Saved { bytes, text, encodings, offsets: align(bytes, text, encodings)? })
        })
    }

    /// The bytes after edits that are in order and do not overlap. Nothing if they would not read
    /// back as the edited text.
    pub fn edited(&self, edits: &[(Span, &str)]) -> Option<Vec<u8>> {
        let (mut text, mut done) = (String::new(), 0);
        for (span, new) in edits {
            text.extend([self.text.get(done..span.start as usize)?, new]);
            done = span.end as usize;
        }
        text.push_str(self.text.get(done..)?);
        // New text in a Latin-1 file is Latin-1, though UTF-8 would read back too.
        let mut encodings = self.encodings.to_vec();
        if std::str::from_utf8(self.bytes).is_err() {
            encodings.reverse();
        }
        let all = encodings.into_iter().filter_map(|encoding| self.spliced(edits, encoding));
        all.into_iter().find(|bytes| decode(bytes.clone()) == text)
    }

    fn spliced(&self, edits: &[(Span, &str)], encoding: Encoding) -> Option<Vec<u8>> {
        let (mut bytes, mut done) = (Vec::new(), 0);
        for &(span, new) in edits {
            bytes.extend(&self.bytes[done..self.offsets[span.start as usize]]);
            for (number, line) in new.split('\n').enumerate() {
                if number > 0 {
                    bytes.extend(self.line_end(span.start).or_else(|| encoding.encode("\n"))?);
                }
                bytes.extend(encoding.encode(line)?);
            }
            done = self.offsets[span.end as usize];
        }
        bytes.extend(&self.bytes[done..]);
        Some(bytes)
    }

    /// The bytes that end the line at `offset`, or else the line before it.
    fn line_end(&self, offset: u32) -> Option<Vec<u8>> {
        let (before, after) = self.text.split_at(offset as usize);
        let at = after.find('\n').map(|at| before.len() + at).or_else(|| before.rfind('\n'))?;
        Some(self.bytes[self.offsets[at]..self.offsets[at + 1]].to_vec())
    }
}

fn align(bytes: &[u8], text: &str, encodings: &[Encoding]) -> Option<Vec<usize>> {
    let past = |at: usize, spelling: &str| {
        let mut spelt = encodings.iter().filter_map(|encoding| encoding.encode(spelling));
        spelt.find(|spelt| bytes[at..].starts_with(spelt)).map(|spelt| at + spelt.len())
    };
    let mut at = past(0, "\u{FEFF}").unwrap_or(0);
    let mut offsets = Vec::with_capacity(text.len() + 1);
    for character in text.chars() {
        offsets.extend(std::iter::repeat_n(at, character.len_utf8()));
        at = match character {
            '\n' => ["\r\n", "\n", "\r"].into_iter().find_map(|end| past(at, end))?,
            _ => past(at, character.encode_utf8(&mut [0; 4]))?,
        };
    }
    offsets.push(at);
    (at == bytes.len()).then_some(offsets)
}

#[cfg(test)]
mod tests {
    use super::Encoding::{Latin1, Utf8, Utf16Be, Utf16Le};
    use super::*;

    fn edited(bytes: &[u8], old: &str, new: &str) -> Option<Vec<u8>> {
        let text = decode(bytes.to_vec());
        let start = text.find(old).unwrap() as u32;
        Saved::new(bytes, &text)?.edited(&[(Span::new(start, start + old.len() as u32), new)])
    }

    #[test]
    fn every_way_of_saving_is_kept() {
        for (encoding, mark) in [Utf8, Latin1, Utf16Le, Utf16Be]
            .into_iter()
            .flat_map(|encoding| [(encoding, ""), (encoding, "\u{FEFF}")])
        {
            for end in ["\n", "\r\n", "\r"] {
                let save =
                    |text: &str| encoding.encode(&(mark.to_owned() + text).replace('\n', end));
                if let Some(bytes) = save("% café\nname(x).\nlast.") {
                    let wanted = save("% café\nname(ë,\ny).\nlast.");
                    assert_eq!(edited(&bytes, "x", "ë,\ny"), wanted, "{bytes:?}");
                }
            }
        }
    }

    #[test]
    fn mixed_line_ends_and_encodings_stay_mixed() {
        let new = edited(b"\xe9.\n\xc3\xa9.\r\nx.\r\nb.\n", "x", "y.\nz").unwrap();
        assert_eq!(new, b"\xe9.\n\xc3\xa9.\r\ny.\r\nz.\r\nb.\n");
    }

    #[test]
    fn what_the_encoding_cannot_hold_is_refused() {
        assert_eq!(edited(b":- encoding(iso_latin_1).\nx.\n", "x", "→"), None);
        assert!(Saved::new(b"other.", "text.").is_none());
    }
}
