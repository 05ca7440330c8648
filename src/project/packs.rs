//! The packs that SWI-Prolog attaches when it starts.

use std::env::{split_paths, var_os};
use std::path::{Path, PathBuf};

/// The library folder of each pack, in the order that they are searched.
pub(super) fn installed(project: Option<&Path>) -> Vec<PathBuf> {
    let variable = |name| var_os(name).filter(|value| !value.is_empty());
    let list = |value: std::ffi::OsString| split_paths(&value).collect::<Vec<_>>();
    let home = variable("HOME").or_else(|| variable("USERPROFILE")).map(PathBuf::from);
    let own = variable("XDG_DATA_HOME").map(PathBuf::from);
    let own = own.into_iter().chain(home.iter().map(|it| it.join(".local/share")));
    let windows = ["LOCALAPPDATA", "APPDATA", "PROGRAMDATA"].into_iter().filter_map(variable);
    let shared = variable("XDG_DATA_DIRS")
        .map_or_else(|| vec!["/usr/local/share".into(), "/usr/share".into()], list);
    let data = own.chain(windows.map(PathBuf::from)).chain(shared);
    let mut folders: Vec<PathBuf> =
        project.iter().flat_map(|it| [it.join("packs"), it.join("pack")]).collect();
    folders.extend(variable("SWIPL_PACK_PATH").into_iter().flat_map(list));
    folders.extend(data.map(|it| it.join("swi-prolog/pack")));
    folders.extend(home.map(|it| it.join("lib/swipl/pack")));
    folders.iter().flat_map(|folder| packs_in(folder)).collect()
}

fn packs_in(folder: &Path) -> Vec<PathBuf> {
    let packs = folder.read_dir().into_iter().flatten().flatten();
    let mut libraries: Vec<_> =
        packs.map(|it| it.path().join("prolog")).filter(|it| it.is_dir()).collect();
    libraries.sort();
    libraries
}
