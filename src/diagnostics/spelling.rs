//! Names that a misspelt one may have meant.

use crate::program::Key;
use crate::syntax::Atom;

/// The edits that still count as a slip: one, or two in a long name.
fn distance(written: &str, known: &str) -> Option<usize> {
    let most = if written.len() >= 8 { 2 } else { usize::from(written.len() >= 3) };
    let is_close = written.len().abs_diff(known.len()) <= most && written.len() <= 64;
    is_close.then(|| strsim::osa_distance(written, known)).filter(|&edits| edits <= most)
}

/// The same name, or one a slip away.
pub(crate) fn may_be_near(written: Atom, known: Atom) -> bool {
    written == known || distance(written.text(), known.text()).is_some()
}

/// Whether a name is another with a letter doubled, one dropped from inside a word, or two exchanged.
/// A letter more at either end, or another letter, mostly makes another word.
pub(crate) fn is_slip(written: Atom, meant: Atom) -> bool {
    let (written, meant) = (written.text().as_bytes(), meant.text().as_bytes());
    let same = written.iter().zip(meant).take_while(|(a, b)| a == b).count();
    match (&written[same..], &meant[same..]) {
        _ if same == 0 => false,
        ([extra, rest @ ..], others) if rest == others => {
            extra.is_ascii_lowercase()
                && *extra == written[same - 1]
                && (same < 2 || *extra != written[same - 2])
        }
        (rest @ [next, ..], [lost, others @ ..]) if rest == others => {
            [*lost, *next, written[same - 1]].iter().all(u8::is_ascii_alphabetic) && meant.len() > 3
        }
        ([a, b, rest @ ..], [c, d, others @ ..]) => {
            (a, b) == (d, c) && a.is_ascii_lowercase() && rest == others && meant.len() > 3
        }
        _ => false,
    }
}

/// The nearest other name at the same arity.
pub(crate) fn nearest(written: Key, known: &[Key]) -> Option<Atom> {
    let others = known.iter().filter(|it| it.arity == written.arity && it.name != written.name);
    let near =
        others.filter_map(|it| Some((distance(written.name.text(), it.name.text())?, it.name)));
    near.min_by_key(|&(edits, name)| (edits, name.text())).map(|(_, name)| name)
}

/// The same name at other arities, in order.
pub(super) fn other_arities(written: Key, known: &[Key]) -> Vec<Key> {
    let mut keys: Vec<Key> =
        known.iter().copied().filter(|it| it.name == written.name && *it != written).collect();
    keys.sort_by_key(|key| key.arity);
    keys.dedup();
    keys
}
