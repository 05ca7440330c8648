//! `unresolved-import`: a file that is loaded and cannot be found. The finding says what went
//! unchecked for lack of it.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, counted, listed};
use crate::index::{Mention, Missing};
use crate::program::{Key, Unresolved};
use crate::source::{FileId, Place};
use crate::syntax::{Atom, write_atom};
use rustc_hash::{FxHashMap, FxHashSet};

const MOST_NAMES: usize = 5;

#[derive(Debug)]
struct NotFound {
    is_library: bool,
    /// The first predicates of the file that nothing else defines.
    calls: Vec<Key>,
    /// The first operators that were guessed after it, and the number of clauses that needed any.
    operators: Vec<Atom>,
    guessed_clauses: usize,
}

/// The first few, in words.
fn some(names: impl Iterator<Item = String>) -> String {
    let more = |(index, name)| if index < MOST_NAMES { name } else { "others".to_owned() };
    listed(names.enumerate().map(more), "and")
}

impl Finding for NotFound {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message = format!("cannot find {}", wording.quoted(place));
        let mut draft = wording.draft(Code::UnresolvedImport, place, message);
        draft = draft.note(match self.calls.is_empty() {
            true => "calls to what it may define are not checked".to_owned(),
            false => {
                let calls = some(self.calls.iter().map(Key::to_string));
                format!("it may define {calls}, whose calls are not checked")
            }
        });
        if self.guessed_clauses > 0 {
            let names = some(self.operators.iter().map(|&it| format!("`{}`", write_atom(it))));
            let clauses = counted(self.guessed_clauses, "clause");
            draft = draft.note(format!(
                "not checked either: {clauses} with operators that it may declare, {names}"
            ));
        }
        draft.help(match self.is_library {
            true => "install its pack, or give its folder with `--library` or in `poterm.toml`",
            false => "mend the path, or give its folder under `[aliases]` in `poterm.toml`",
        })
    }
}

/// One more than a message shows, so that it can say that there are others.
fn first_distinct<T: Copy + Eq + std::hash::Hash>(all: impl Iterator<Item = T>) -> Vec<T> {
    let mut seen = FxHashSet::default();
    all.filter(|&it| seen.insert(it)).take(MOST_NAMES + 1).collect()
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let program = facts.lowered.program;
    let mut called = FxHashMap::<FileId, Vec<Key>>::default();
    let is_call = |it: &&Missing| it.mention == Mention::Called && it.scope == it.home;
    for missing in facts.index.mentions.missing.iter().filter(is_call) {
        let keys = called.entry(missing.place.file).or_default();
        keys.extend(
            (keys.len() <= MOST_NAMES && !keys.contains(&missing.key)).then_some(missing.key),
        );
    }
    let problem = |&Unresolved { part, load }: &Unresolved| {
        let unit = program.unit(part.file);
        let (load, place) = (&unit.loads[load], program.place(part.file, unit.loads[load].term));
        let calls = load
            .listed()
            .map_or_else(|| called.get(&part.file).cloned().unwrap_or_default(), first_distinct);
        let guesses = &unit.parsed.guesses;
        let later = guesses.partition_point(|it| it.span < place.span || !load.takes_operators);
        let guesses = &guesses[later..];
        NotFound {
            is_library: load.spec.as_ref().is_some_and(|it| it.library().is_some()),
            calls,
            operators: first_distinct(guesses.iter().map(|it| it.name)),
            guessed_clauses: guesses.chunk_by(|a, b| a.clause == b.clause).count(),
        }
        .at(place)
    };
    program
        .unresolved
        .iter()
        .filter(|it| facts.lowered.is_reported(it.part.file))
        .map(problem)
        .collect()
}
