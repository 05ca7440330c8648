//! `poterm.toml`. Projects keep this file for years: a key may be added, but never removed or
//! given another meaning.

use super::disk::{Disk, cannot};
use super::levels::{Level, Levels, code_named};
use super::{folder_of, unknown};
use crate::check::{Failure, Settings};
use crate::diagnostics::Report;
use crate::source::{Files, Source, decode};
use crate::syntax::Dialect;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use std::path::{Path, PathBuf};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

pub(crate) const CONFIG_NAME: &str = "poterm.toml";

const KEYS: [&str; 11] = [
    "dialect",
    "libraries",
    "aliases",
    "types",
    "exclude",
    "levels",
    "strict",
    "no-prelude",
    "no-packs",
    "deny-warnings",
    "baseline",
];

/// How the files of one project are checked.
#[derive(Clone, Default)]
pub(crate) struct Config {
    /// The canonical folder of its `poterm.toml`, if it has one.
    pub root: Option<PathBuf>,
    pub settings: Settings,
    pub baseline: Option<PathBuf>,
    pub(super) levels: Levels,
    exclude: Option<Gitignore>,
}

/// What is wrong, and its offset in the file.
type Fault = (usize, String);
type Value<'a> = Spanned<DeValue<'a>>;

impl Config {
    /// Reads the file in the canonical folder `root`.
    pub(super) fn load(root: &Path) -> Result<Config, Failure> {
        let path = nearby(root.join(CONFIG_NAME));
        let bytes = Disk.read(&path).map_err(|error| cannot("read", &path, &error))?;
        let source = Source::new(path, decode(bytes));
        Config::parse(root, &source.text).map_err(|(offset, message)| {
            let (line, column) = source.position(offset as u32);
            Failure(format!("{}:{line}:{column}: {message}", source.path.display()))
        })
    }

    fn parse(root: &Path, text: &str) -> Result<Config, Fault> {
        let document = DeTable::parse(text).map_err(|error| {
            (error.span().unwrap_or_default().start, error.message().replace('\n', "; "))
        })?;
        let path = |value: &Value| Ok(nearby(root.join(string(value)?)));
        let paths = |value| items(value).iter().map(path).collect::<Result<Vec<_>, Fault>>();
        let mut config = Config { root: Some(root.to_owned()), ..Config::default() };
        let settings = &mut config.settings;
        for (key, value) in document.get_ref() {
            match key.get_ref().as_ref() {
                "dialect" => {
                    settings.dialect = at(value, dialect_named(string(value)?))?;
                    settings.has_dialect = true;
                }
                "libraries" => settings.libraries = paths(value)?,
                "types" => settings.types = paths(value)?,
                "strict" => settings.strict = boolean(value)?,
                "no-prelude" => settings.no_prelude = boolean(value)?,
                "no-packs" => settings.no_packs = boolean(value)?,
                "deny-warnings" => config.levels.deny_warnings = boolean(value)?,
                "baseline" => config.baseline = Some(path(value)?),
                "exclude" => config.exclude = Some(patterns(root, value)?),
                "aliases" => {
                    for (alias, folders) in table(value)? {
                        let named = |folder| (alias.get_ref().to_string(), folder);
                        settings.aliases.extend(paths(folders)?.into_iter().map(named));
                    }
                }
                "levels" => {
                    for (code, level) in table(value)? {
                        let code = at(code, code_named(code.get_ref()))?;
                        config.levels.by_code.insert(code, at(level, level_named(string(level)?))?);
                    }
                }
                other => return at(key, Err(unknown("key", other, KEYS))),
            }
        }
        Ok(config)
    }

    /// Whether an `exclude` pattern names the canonical `path` itself.
    pub(super) fn excludes(&self, path: &Path, is_folder: bool) -> bool {
        self.exclude.as_ref().is_some_and(|exclude| exclude.matched(path, is_folder).is_ignore())
    }

    /// Whether the file at the canonical `path`, or a folder that holds it, is excluded.
    pub fn hides(&self, path: &Path) -> bool {
        let Some(root) = &self.root else { return false };
        let mut inside = path.ancestors().take_while(|&place| folder_of(place).starts_with(root));
        inside.any(|place| self.excludes(place, place != path))
    }

    /// Drops the allowed findings, and gives the others their level.
    pub fn apply_levels(&self, report: &mut Report) {
        self.levels.apply(report);
    }
}

pub(crate) fn dialect_named(name: &str) -> Result<Dialect, String> {
    match name {
        "swi" => Ok(Dialect::Swi),
        "iso" => Ok(Dialect::Iso),
        "gnu" => Ok(Dialect::Gnu),
        "scryer" => Ok(Dialect::Scryer),
        _ => Err(format!("unknown dialect `{name}`; expected `swi`, `iso`, `gnu` or `scryer`")),
    }
}

fn level_named(name: &str) -> Result<Level, String> {
    match name {
        "allow" => Ok(Level::Allow),
        "warn" => Ok(Level::Warn),
        "deny" => Ok(Level::Deny),
        _ => Err(format!("unknown level `{name}`; expected `allow`, `warn` or `deny`")),
    }
}

fn nearby(path: PathBuf) -> PathBuf {
    super::nearby(path, Path::new(".").canonicalize().ok().as_deref())
}

fn at<T, U>(place: &Spanned<T>, result: Result<U, String>) -> Result<U, Fault> {
    result.map_err(|message| (place.span().start, message))
}

fn expected<T>(what: &str, value: &Value, found: Option<T>) -> Result<T, Fault> {
    at(value, found.ok_or_else(|| format!("expected {what}, found {}", value.get_ref().type_str())))
}

fn string<'a>(value: &'a Value) -> Result<&'a str, Fault> {
    expected("a string", value, value.get_ref().as_str())
}

fn boolean(value: &Value) -> Result<bool, Fault> {
    expected("`true` or `false`", value, value.get_ref().as_bool())
}

fn table<'a, 'text>(value: &'a Value<'text>) -> Result<&'a DeTable<'text>, Fault> {
    expected("a table", value, value.get_ref().as_table())
}

/// A list of one may be written without its brackets.
fn items<'a, 'text>(value: &'a Value<'text>) -> &'a [Value<'text>] {
    value.get_ref().as_array().map_or(std::slice::from_ref(value), |array| array)
}

fn patterns(root: &Path, value: &Value) -> Result<Gitignore, Fault> {
    let mut patterns = GitignoreBuilder::new(root);
    for item in items(value) {
        let pattern = string(item)?;
        // In `.gitignore` a leading `./` matches nothing, which no one means.
        let pattern = if pattern.starts_with("./") { &pattern[1..] } else { pattern };
        at(item, patterns.add_line(None, pattern).map_err(|error| error.to_string()))?;
    }
    at(value, patterns.build().map_err(|error| error.to_string()))
}
