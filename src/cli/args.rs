//! The commands and their options.

use crate::diagnostics::Code;
use crate::diagnostics::draw::Format;
use crate::project::{Level, Overrides, code_named, dialect_named};
use crate::syntax::Dialect;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgMatches, Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint};
use std::path::PathBuf;

/// A static type checker for Prolog and constraint logic programs
#[derive(Parser)]
#[command(name = "poterm", version, args_override_self = true)]
#[command(after_help = "Exit status: 0 no error, 1 errors, 2 wrong usage or unreadable input.")]
pub(super) struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// When to use colour; `auto` is on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 100)]
    pub color: ColorChoice,
    /// How many threads to use [default: one for each core]
    #[arg(long, short, global = true, value_name = "N", display_order = 100)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    pub jobs: Option<u16>,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Check files and folders
    Check(Check),
    /// Print a `:- pred` line for each undeclared predicate
    Infer(Infer),
    /// Solve a system of subtype inequalities
    Solve(Solve),
    /// Show a clause's inequalities, the solver's steps and the principal solution
    Derive {
        /// A line of the clause
        #[arg(value_name = "FILE:LINE", value_parser = file_and_line)]
        clause: (PathBuf, usize),
        #[command(flatten)]
        options: Options,
    },
    /// Print the order of the type constructors, with injections and roots
    Hierarchy(Hierarchy),
    /// Say what a diagnostic, a type or a predicate means
    Explain(Explain),
    /// Print each term of a file in functional notation
    Read {
        /// The file, or `-` for standard input
        file: PathBuf,
        #[command(flatten)]
        options: Options,
    },
    /// Say whether a library's new declarations still serve the clients of the old ones
    Diff {
        /// The module, `.types.pl` file or folder as it was
        old: PathBuf,
        /// The same as it is now
        new: PathBuf,
        #[command(flatten)]
        options: Options,
    },
    /// Print poterm.pl, the module that lets typed files load in SWI-Prolog
    Shim,
    /// Run the language server on standard input and output
    Lsp {
        /// Some editors always pass this; there is no other transport
        #[arg(long, hide = true)]
        stdio: bool,
        /// End when this process does
        #[arg(long = "clientProcessId", value_name = "PID")]
        client: Option<u32>,
        #[command(flatten)]
        rules: Rules,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub(super) struct Check {
    /// Files, folders, or `-` for standard input
    #[arg(value_name = "PATH", default_value = ".")]
    pub paths: Vec<PathBuf>,
    /// Check again whenever a file changes
    #[arg(long, short, conflicts_with = "write_baseline")]
    pub watch: bool,
    /// Make the fixes that cannot change a working program, and report what is left
    #[arg(long, conflicts_with_all = ["watch", "write_baseline"])]
    pub fix: bool,
    /// Print those fixes as a diff instead, and change no file
    #[arg(long, conflicts_with_all = ["watch", "write_baseline"])]
    pub diff: bool,
    /// Report only the findings that FILE does not hold
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    /// Record all findings in FILE instead of reporting them
    #[arg(long, value_name = "FILE")]
    pub write_baseline: Option<PathBuf>,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Args)]
pub(super) struct Infer {
    /// A file, a folder, or `-` for standard input
    pub path: PathBuf,
    /// Add the typing of each clause's variables
    #[arg(long)]
    pub vars: bool,
    /// Give the principal types instead of the informative ones
    #[arg(long)]
    pub principal: bool,
    /// Add modes and determinism
    #[arg(long, conflicts_with = "principal")]
    pub modes: bool,
    /// Propose types for the terms that the program builds, and use them
    #[arg(long, conflicts_with = "principal")]
    pub data: bool,
    /// Start NAME.types.pl from the exports of the module, or of each in a folder; never overwrites
    #[arg(long, conflicts_with = "vars")]
    pub write: bool,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Args)]
pub(super) struct Explain {
    /// A code, or a name such as `pair`, `append` or `append/3`; without one, list the codes
    pub name: Option<String>,
    /// Files and folders of your own to look in too
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub rules: Rules,
}

#[derive(Args)]
pub(super) struct Solve {
    /// Inequalities, as in 'list(A) =< list(number), integer =< A', or `-` for standard input
    pub system: String,
    /// Show each rule applied
    #[arg(long)]
    pub trace: bool,
    /// How to print the answer
    #[arg(long, default_value = "pretty")]
    pub format: SolveFormat,
    #[command(flatten)]
    pub rules: Rules,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum SolveFormat {
    #[value(alias = "short")]
    Pretty,
    Json,
}

#[derive(Args)]
pub(super) struct Hierarchy {
    /// Files and folders whose types to show; without any, those of the prelude and `--types`
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// As an indented tree, or for Graphviz
    #[arg(long, default_value = "tree")]
    pub format: HierarchyFormat,
    #[command(flatten)]
    pub rules: Rules,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum HierarchyFormat {
    #[value(aliases = ["pretty", "short"])]
    Tree,
    Dot,
}

#[derive(Args)]
pub(super) struct Options {
    /// How to print findings
    #[arg(long, default_value = "pretty")]
    pub format: Format,
    #[command(flatten)]
    pub rules: Rules,
}

#[derive(Args)]
pub(super) struct Rules {
    /// The Prolog that the code is written for [default: swi]
    #[arg(long)]
    #[arg(value_parser = PossibleValuesParser::new(["swi", "iso", "gnu", "scryer"]).try_map(|name| dialect_named(&name)))]
    dialect: Option<Dialect>,
    /// More declarations; repeatable
    #[arg(long, value_name = "FILE")]
    types: Vec<PathBuf>,
    /// Where `library(X)` is looked for before the prelude; repeatable
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    library: Vec<PathBuf>,
    /// Leave out the types of built-ins and libraries
    #[arg(long)]
    no_prelude: bool,
    /// Do not look for libraries among the installed packs
    #[arg(long)]
    no_packs: bool,
    /// Warn of predicates that have no declaration
    #[arg(long)]
    strict: bool,
    /// Do not report this code
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    allow: Vec<String>,
    /// Report this code as a warning
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    warn: Vec<String>,
    /// Report this code as an error
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    deny: Vec<String>,
    /// Report every warning as an error
    #[arg(long)]
    deny_warnings: bool,
}

impl Command {
    /// The options that bear on `poterm.toml`. `matches` are this command's own.
    pub fn overrides(&self, matches: &ArgMatches) -> Result<Overrides, String> {
        let (rules, baseline) = match self {
            Command::Check(check) => (&check.options.rules, check.baseline.clone()),
            Command::Infer(Infer { options, .. })
            | Command::Derive { options, .. }
            | Command::Read { options, .. }
            | Command::Diff { options, .. } => (&options.rules, None),
            Command::Solve(Solve { rules, .. })
            | Command::Hierarchy(Hierarchy { rules, .. })
            | Command::Explain(Explain { rules, .. })
            | Command::Lsp { rules, .. } => (rules, None),
            Command::Shim | Command::Completions { .. } => {
                return Ok(Overrides::default());
            }
        };
        Ok(Overrides {
            dialect: rules.dialect,
            types: rules.types.clone(),
            libraries: rules.library.clone(),
            no_prelude: rules.no_prelude,
            no_packs: rules.no_packs,
            strict: rules.strict,
            levels: rules.levels(matches)?,
            deny_warnings: rules.deny_warnings,
            baseline,
        })
    }
}

impl Rules {
    /// The levels in the order of the command line, which only `matches` knows.
    fn levels(&self, matches: &ArgMatches) -> Result<Vec<(Code, Level)>, String> {
        let mut levels = Vec::new();
        for (option, names, level) in [
            ("allow", &self.allow, Level::Allow),
            ("warn", &self.warn, Level::Warn),
            ("deny", &self.deny, Level::Deny),
        ] {
            for (index, name) in matches.indices_of(option).into_iter().flatten().zip(names) {
                levels.push((index, code_named(name)?, level));
            }
        }
        levels.sort_by_key(|&(index, ..)| index);
        Ok(levels.into_iter().map(|(_, code, level)| (code, level)).collect())
    }
}

/// Also takes `FILE:LINE:COLUMN`, as pasted from a diagnostic.
fn file_and_line(text: &str) -> Result<(PathBuf, usize), &'static str> {
    fn split(text: &str) -> Option<(&str, usize)> {
        let (file, number) = text.rsplit_once(':')?;
        Some((file, number.parse().ok().filter(|&number| number > 0)?))
    }
    let (file, line) = split(text).ok_or("expected FILE:LINE, with lines counted from 1")?;
    let (file, line) = split(file).unwrap_or((file, line));
    Ok((file.into(), line))
}
