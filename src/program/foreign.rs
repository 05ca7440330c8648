//! The files that are not for the chosen dialect, as other files show it: those that belong to a
//! program for Scryer Prolog, and those that read as Prolog in a folder of ASP programs.

use super::directives::Load;
use super::graph::{File, Graph, Loaded, Target};
use super::settings::Settings;
use crate::source::FileId;
use crate::syntax::{Dialect, Language, LanguageName};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::{Path, PathBuf};

/// Libraries that Scryer Prolog has, and that are no packs of SWI-Prolog's.
const SCRYER_ONLY: [&str; 8] = [
    "clpz",
    "dcgs",
    "iso_ext",
    "si",
    "format",
    "freeze",
    "serialization/json",
    "serialization/abnf",
];

/// A folder needs this many ASP programs before they say anything of its other files.
const FEWEST_ASP: usize = 2;

impl Load {
    /// Whether it names a library that only Scryer Prolog has.
    pub fn is_for_scryer(&self) -> bool {
        let library = self.spec.as_ref().and_then(|spec| spec.library());
        self.is_certain() && library.is_some_and(|it| SCRYER_ONLY.contains(&it))
    }
}

/// With no dialect chosen: the files that import Scryer's libraries, and those that they load.
pub(super) fn for_scryer(loaded: &Loaded, settings: &Settings) -> Vec<bool> {
    let mut all = vec![false; loaded.files.len()];
    let is_plain = |file: &File| {
        let mut loads = file.unit.loads.iter().zip(&file.links.targets);
        loads.any(|(load, target)| load.is_for_scryer() && matches!(target, Target::Missing))
    };
    let plain: Vec<FileId> =
        (0..).zip(&loaded.files).filter(|it| is_plain(it.1)).map(|it| it.0).collect();
    if !plain.is_empty() && !settings.has_dialect && settings.dialect == Dialect::Swi {
        let edges =
            (0..).zip(&loaded.files).flat_map(|(id, it)| it.links.loads().map(move |to| (id, to)));
        for id in Graph::new(all.len(), edges).below(plain) {
            all[id as usize] = loaded.files[id as usize].prelude.is_none();
        }
    }
    all
}

/// The folders in which most files are ASP. Each file comes with whether it is.
pub(super) fn asp_folders<'a>(files: impl Iterator<Item = (&'a Path, bool)>) -> FxHashSet<PathBuf> {
    let mut counts = FxHashMap::<&Path, (usize, usize)>::default();
    for (folder, is_asp) in files {
        let (asp, all) = counts.entry(folder).or_default();
        (*asp, *all) = (*asp + usize::from(is_asp), *all + 1);
    }
    counts.retain(|_, &mut (asp, all)| asp >= FEWEST_ASP && 2 * asp > all);
    counts.into_keys().map(Path::to_owned).collect()
}

/// By file: its language, if that is not Prolog. An ASP program without negation reads as Prolog,
/// and means something else, so in a folder of ASP a file is Prolog only if it is a module, or
/// loads or is loaded.
pub(super) fn languages(loaded: &Loaded) -> Vec<Option<Language>> {
    let is_loaded: FxHashSet<FileId> =
        loaded.files.iter().flat_map(|it| it.links.loads()).collect();
    let by_folder = |id: FileId, File { unit, identity, .. }: &File| {
        let is_plain = unit.module.is_none() && unit.loads.is_empty() && !is_loaded.contains(&id);
        let is_among_asp = identity.parent().is_some_and(|it| loaded.asp_folders.contains(it));
        let first = unit.parsed.sentences.first().filter(|_| is_plain && is_among_asp)?;
        let span = unit.parsed.errors.first().map_or(first.span, |error| error.span);
        Some(Language { name: LanguageName::Asp, span })
    };
    (0..)
        .zip(&loaded.files)
        .map(|(id, it)| it.unit.language.or_else(|| by_folder(id, it)))
        .collect()
}
