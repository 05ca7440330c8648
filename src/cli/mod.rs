//! The command line. Results go to standard output, and all else to standard error.

mod args;
mod check;
mod fix;
mod input;
mod print;
mod progress;
mod saved;
mod solve;
mod terminal;
mod watch;

use crate::check::{Failure, FirstThread};
use crate::diagnostics::Report;
use crate::project::Configs;
use args::{Cli, Command};
use clap::{ArgMatches, ColorChoice, CommandFactory, FromArgMatches};
use std::process::ExitCode;
use terminal::Terminal;

/// How a command that could do its work ends.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Pass,
    Fail,
}

impl Verdict {
    fn pass_if(passed: bool) -> Self {
        if passed { Verdict::Pass } else { Verdict::Fail }
    }

    fn of(report: &Report) -> Self {
        Verdict::pass_if(report.errors() == 0)
    }
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    FirstThread::run(command).unwrap_or_else(|error| {
        Terminal::new(ColorChoice::Never).fail(&Failure(error));
        ExitCode::from(2)
    })
}

fn command(thread: FirstThread) -> ExitCode {
    let matches = Cli::command().get_matches();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let terminal = Terminal::new(cli.color);
    let own = matches.subcommand().map_or(&matches, |(_, own)| own);
    match dispatch(&cli, own, &terminal, &thread) {
        Ok(Verdict::Pass) => ExitCode::SUCCESS,
        Ok(Verdict::Fail) => ExitCode::from(1),
        Err(failure) => {
            terminal.fail(&failure);
            ExitCode::from(2)
        }
    }
}

fn dispatch(
    cli: &Cli,
    matches: &ArgMatches,
    terminal: &Terminal,
    thread: &FirstThread,
) -> Result<Verdict, Failure> {
    let overrides = cli.command.overrides(matches).map_err(Failure)?;
    let configs = &Configs::new(overrides.clone());
    let show = |text: &str| terminal.print(text).map(|()| Verdict::Pass);
    let pooled = |work: &dyn Fn() -> Result<Verdict, Failure>| {
        thread.start_pool(cli.jobs.map(usize::from)).map_err(Failure)?;
        work()
    };
    match &cli.command {
        Command::Check(args) if args.watch => pooled(&|| watch::run(args, &overrides, terminal)),
        Command::Check(args) => pooled(&|| check::run(args, configs, terminal)),
        Command::Infer(args) => pooled(&|| print::infer(args, configs, terminal)),
        Command::Solve(args) => pooled(&|| solve::run(args, configs, terminal)),
        Command::Hierarchy(args) => pooled(&|| print::hierarchy(args, configs, terminal)),
        Command::Derive { clause: (file, line), options } => pooled(&|| {
            print::file(file, options, configs, terminal, |space, path| space.derive(path, *line))
        }),
        Command::Read { file, options } => pooled(&|| {
            print::file(file, options, configs, terminal, |space, path| space.read(path))
        }),
        Command::Diff { old, new, options } => {
            pooled(&|| check::diff(old, new, options.format, configs, terminal))
        }
        Command::Lsp { client, .. } => {
            pooled(&|| Ok(Verdict::pass_if(crate::lsp::serve(&overrides, *client))))
        }
        Command::Explain(args) => pooled(&|| print::explain(args, configs, terminal)),
        Command::Shim => show(include_str!("../../prelude/shim/poterm.pl")),
        Command::Completions { shell } => {
            // Into memory, because the generator panics on a closed pipe.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "poterm", &mut script);
            show(&String::from_utf8_lossy(&script))
        }
    }
}

/// Leaves `value` for the end of the process to free, which is faster than taking it apart.
fn leave<T>(value: T) {
    std::mem::forget(value);
}
