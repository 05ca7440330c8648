//! `solve`: a system of inequalities, and its answer as text or JSON.

use super::args::{Solve, SolveFormat};
use super::input::{Project, read_stdin};
use super::terminal::Terminal;
use super::{Verdict, leave};
use crate::check::{Failure, Solved};
use crate::diagnostics::draw::{visible, write_json};
use crate::project::Configs;
use serde::{Serialize, Serializer};
use std::io::{self, Write};

/// Scripts rely on these fields: add, but never rename or remove.
#[derive(Serialize)]
struct Answer<'a> {
    satisfiable: bool,
    solver: &'a str,
    recursive: bool,
    steps: usize,
    #[serde(serialize_with = "in_order")]
    solution: &'a [(String, String)],
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    trace: Option<&'a [String]>,
}

fn in_order<S: Serializer>(solution: &[(String, String)], to: S) -> Result<S::Ok, S::Error> {
    to.collect_map(solution.iter().map(|(variable, value)| (variable, value)))
}

pub(super) fn run(
    args: &Solve,
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Verdict, Failure> {
    let mut project = Project::empty(configs)?;
    let system = if args.system == "-" { read_stdin()? } else { args.system.clone() };
    let solved = project.workspace.solve(&system, args.trace)?;
    terminal.write(|out| match args.format {
        SolveFormat::Pretty => text(out, &solved),
        SolveFormat::Json => write_json(out, &answer(&solved, args.trace)),
    })?;
    let verdict = Verdict::pass_if(solved.satisfiable);
    leave((project, solved));
    Ok(verdict)
}

fn answer(solved: &Solved, trace: bool) -> Answer<'_> {
    Answer {
        satisfiable: solved.satisfiable,
        solver: solved.solver,
        recursive: solved.recursive,
        steps: solved.steps,
        solution: &solved.solution,
        reason: solved.reason.as_deref(),
        trace: trace.then_some(&solved.trace),
    }
}

fn text(out: &mut dyn Write, solved: &Solved) -> io::Result<()> {
    solved.trace.iter().try_for_each(|step| writeln!(out, "{}", visible(step)))?;
    match (solved.satisfiable, &solved.reason) {
        (true, _) if solved.recursive => writeln!(out, "satisfiable, by recursive types")?,
        (true, _) => writeln!(out, "satisfiable")?,
        (false, Some(reason)) => writeln!(out, "unsatisfiable: {}", visible(reason))?,
        (false, None) => writeln!(out, "unsatisfiable")?,
    }
    let mut solution = solved.solution.iter();
    solution.try_for_each(|(variable, value)| writeln!(out, "{variable} = {}", visible(value)))
}
