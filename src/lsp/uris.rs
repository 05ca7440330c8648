//! Between the editor's URIs and the checker's paths.
//!
//! A URI is kept as the editor spelt it, since many compare them as text, and some leave `[` or `é`
//! unescaped. A path is canonical, so that a file has one name however it is reached.

use crate::diagnostics::draw::file_uri;
use crate::project::folder_of;
use std::path::{Path, PathBuf};
use url::Url;

pub(super) type Uri = String;

/// The path that a `file:` URI spells, links and all.
pub(super) fn spelt(uri: &str) -> Option<PathBuf> {
    Url::parse(uri).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok()
}

/// The one name that a document has here. A document that is not a file, such as `untitled:1`,
/// gets a name that is not absolute.
pub(super) fn path(uri: &str) -> PathBuf {
    let no_file = || format!("<{}>", uri.replace(['/', '\\'], " ")).into();
    spelt(uri).map_or_else(no_file, |path| canonical(&path))
}

/// Also of a file that has yet to be saved, in a folder that has yet to be made.
pub(super) fn canonical(path: &Path) -> PathBuf {
    let through = |above: &Path| {
        let below = path.strip_prefix(above).ok()?;
        Some(above.canonicalize().ok()?.iter().chain(below).collect())
    };
    path.ancestors().find_map(through).unwrap_or_else(|| path.to_owned())
}

/// How the editor names folders, which it may reach through links.
#[derive(Default)]
pub(super) struct Spellings(Vec<Spelling>);

struct Spelling {
    canonical: PathBuf,
    spelt: PathBuf,
    is_workspace: bool,
}

impl Spellings {
    pub fn new<'a>(
        workspace: impl Iterator<Item = &'a Uri>,
        documents: impl Iterator<Item = &'a Uri>,
    ) -> Self {
        let spelling = |spelt: &Path, is_workspace| Spelling {
            canonical: canonical(spelt),
            spelt: spelt.to_owned(),
            is_workspace,
        };
        let mut all =
            Vec::from_iter(workspace.filter_map(|uri| Some(spelling(&spelt(uri)?, true))));
        for document in documents.filter_map(|uri| spelt(uri)) {
            for folder in folder_of(&document).ancestors() {
                if all.iter().all(|known| known.spelt != folder) {
                    all.push(spelling(folder, false));
                }
            }
        }
        Spellings(all)
    }

    /// The URI of a canonical path: inside the workspace if it can be, or else near an open document.
    pub fn uri(&self, path: &Path) -> Option<Uri> {
        let above = self.0.iter().filter(|folder| path.starts_with(&folder.canonical));
        match above.max_by_key(|it| (it.is_workspace, it.canonical.as_os_str().len())) {
            Some(it) => file_uri(&it.spelt.join(path.strip_prefix(&it.canonical).ok()?)),
            None => file_uri(path),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[cfg(unix)]
    fn a_path_survives_the_way_there_and_back() {
        let path = Path::new("/a b/[é]#?%|.pl");
        assert_eq!(file_uri(path).unwrap(), "file:///a%20b/%5B%C3%A9%5D%23%3F%25%7C.pl");
        assert_eq!(spelt(&file_uri(path).unwrap()).unwrap(), path);
        assert_eq!(spelt("file://localhost/a b/[é].pl").unwrap(), Path::new("/a b/[é].pl"));
    }

    #[test]
    #[cfg(windows)]
    fn a_canonical_path_of_windows_gives_a_plain_uri() {
        assert_eq!(file_uri(Path::new(r"\\?\C:\a b\c.pl")).unwrap(), "file:///C:/a%20b/c.pl");
        assert_eq!(file_uri(Path::new(r"\\?\UNC\host\s\c.pl")).unwrap(), "file://host/s/c.pl");
        assert_eq!(spelt("file:///c%3A/a.pl").unwrap(), Path::new(r"c:\a.pl"));
    }
}
