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
