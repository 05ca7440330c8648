//! Bytes to text, for files as people save them. Decoding never fails.

use memchr::memmem;

/// The text of a file, without a byte-order mark and with every line ending in `\n` alone.
pub(crate) fn decode(bytes: Vec<u8>) -> String {
    match bytes.as_slice() {
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(with_newlines(rest.to_vec())),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if has_high_bytes_at(&bytes, 1) => utf16(&bytes, u16::from_le_bytes),
        _ if has_high_bytes_at(&bytes, 0) => utf16(&bytes, u16::from_be_bytes),
        _ => as_declared(with_newlines(bytes)),
    }
}

/// Whether the file starts like UTF-16 whose high bytes have this parity. Prolog is largely ASCII,
/// so many of those are zero, and few of the others are.
fn has_high_bytes_at(bytes: &[u8], parity: usize) -> bool {
    let start = &bytes[..bytes.len().min(2048)];
    let zeros = |parity| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    start.contains(&0) && zeros(parity) * 8 > start.len() && zeros(parity) > 4 * zeros(1 - parity)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd) = bytes.as_chunks();
    let mut text = String::from_utf16_lossy(&pairs.iter().copied().map(unit).collect::<Vec<_>>());
    text.extend(odd.iter().map(|_| char::REPLACEMENT_CHARACTER));
    utf8(with_newlines(text.into_bytes()))
}

fn with_newlines(bytes: Vec<u8>) -> Vec<u8> {
    let mut returns = memchr::memchr_iter(b'\r', &bytes).peekable();
    if returns.peek().is_none() {
        return bytes;
    }
    let mut out = Vec::with_capacity(bytes.len());
    let mut done = 0;
    for at in returns {
        out.extend_from_slice(&bytes[done..at]);
        out.extend((bytes.get(at + 1) != Some(&b'\n')).then_some(b'\n'));
        done = at + 1;
    }
    out.extend_from_slice(&bytes[done..]);
    out
}

fn latin1(bytes: &[u8]) -> impl Iterator<Item = char> {
    bytes.iter().copied().map(char::from)
}

/// UTF-8, in which a byte that is not valid is taken as Latin-1.
fn utf8(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        let mut text = String::with_capacity(error.as_bytes().len());
        for chunk in error.as_bytes().utf8_chunks() {
            text.push_str(chunk.valid());
            text.extend(latin1(chunk.invalid()));
        }
        text
    })
}

/// Each `:- encoding(Name)` that starts a line holds from there to the next.
fn as_declared(bytes: Vec<u8>) -> String {
    let switches = memmem::find_iter(&bytes, "encoding(").filter_map(|at| {
        let before = bytes[..at].trim_ascii_end().strip_suffix(b":-")?;
        let starts_line =
            before.iter().rfind(|byte| !b" \t".contains(byte)).is_none_or(|&byte| byte == b'\n');
        let name = bytes[at + "encoding(".len()..].trim_ascii_start();
        let name = name.strip_prefix(b"'").unwrap_or(name);
        let names = ["iso_latin_1", "octet", "ISO-8859-1"];
        starts_line.then(|| (at, names.iter().any(|latin| name.starts_with(latin.as_bytes()))))
    });
    let switches: Vec<(usize, bool)> = switches.collect();
    if switches.iter().all(|&(_, is_latin1)| !is_latin1) {
        return utf8(bytes);
    }
    let mut text = String::with_capacity(bytes.len());
    let (mut start, mut is_latin1) = (0, false);
    for (end, next_is_latin1) in switches.into_iter().chain([(bytes.len(), false)]) {
        if is_latin1 {
            text.extend(latin1(&bytes[start..end]));
        } else {
            text.push_str(&utf8(bytes[start..end].to_vec()));
        }
        (start, is_latin1) = (end, next_is_latin1);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::decode;

    const TEXT: &str = "% café\nname('Zoë').\n\tlast.";

    fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        for newline in ["\n", "\r\n", "\r"] {
            let plain = TEXT.replace('\n', newline);
            let marked = format!("\u{feff}{plain}");
            assert_eq!(decode(plain.chars().map(|c| c as u8).collect()), TEXT);
            for text in [plain, marked] {
                assert_eq!(decode(utf16(&text, u16::to_le_bytes)), TEXT);
                assert_eq!(decode(utf16(&text, u16::to_be_bytes)), TEXT);
                assert_eq!(decode(text.into_bytes()), TEXT);
            }
        }
    }

    #[test]
    fn a_directive_holds_from_where_it_stands() {
        let text = "é.\n:- encoding(iso_latin_1).\né.\n  :-encoding(utf8).\né.\n";
        assert_eq!(decode(text.into()), text.replace("1).\né", "1).\nÃ©"));
    }

    #[test]
    fn a_mark_outranks_a_directive_and_a_comment_is_none() {
        let text = ":- encoding(iso_latin_1).\né.";
        assert_eq!(decode(format!("\u{feff}{text}").into()), text);
        assert_eq!(decode(format!("% {text}").into()), format!("% {text}"));
    }

    #[test]
    fn damage_stays_where_it_is() {
        assert_eq!(decode(b"\xc3\xa9 \xe9 \xc3\xa9".to_vec()), "é é é");
        assert_eq!(decode(b"\xff\xfea\0\0\xd8b\0c".to_vec()), "a\u{fffd}b\u{fffd}");
        assert_eq!(decode(b"one.\0 two. three.".to_vec()), "one.\0 two. three.");
        assert_eq!(decode(Vec::new()), "");
    }
}
