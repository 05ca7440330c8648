//! `infer`, `read`, `derive`, `hierarchy` and `explain`: the commands whose result is a text.
//!
//! The faults that bear on the text go to standard error, so that the text can be piped.

use super::args::{self, Explain, Hierarchy, HierarchyFormat, Options};
use super::input::{Project, is_stdin, projects};
use super::terminal::Terminal;
use super::{Verdict, leave};
use crate::check::{Explained, Failure, Infer, Printed, Workspace};
use crate::diagnostics::draw::{Format, visible};
use crate::diagnostics::{Report, explain};
use crate::project::{Configs, code_named, create, declarations_of};
use std::path::{Path, PathBuf};

/// Prints what `produce` makes of one file.
pub(super) fn file(
    path: &Path,
    options: &Options,
    configs: &Configs,
    terminal: &Terminal,
    produce: impl FnOnce(&mut Workspace, &Path) -> Result<Printed, Failure>,
) -> Result<Verdict, Failure> {
    let (mut project, path) = Project::of_file(path, configs)?;
    let printed = produce(&mut project.workspace, &path)?;
    terminal.print(&printed.text)?;
    let verdict = faults(printed.report, &project, options.format, terminal);
    leave(project);
    Ok(verdict)
}

fn faults(mut report: Report, project: &Project, format: Format, terminal: &Terminal) -> Verdict {
    project.config.apply_levels(&mut report);
    terminal.report_aside(&report, format);
    Verdict::of(&report)
}

pub(super) fn infer(
    args: &args::Infer,
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Verdict, Failure> {
    let how =
        Infer { vars: args.vars, principal: args.principal, modes: args.modes, data: args.data };
    let is_folder = !is_stdin(&args.path) && args.path.is_dir();
    let all = if is_folder {
        projects(std::slice::from_ref(&args.path), configs, terminal)?
    } else {
        let (project, path) = Project::of_file(&args.path, configs)?;
        vec![Project { files: vec![path], ..project }]
    };
    let mut verdict = Verdict::Pass;
    for mut project in all {
        let results = if args.write {
            let files = unwritten(&mut project, args, is_folder)?;
            project.workspace.infer_exports(&files, how)?
        } else {
            project.workspace.infer(&project.files, how)?
        };
        for (path, Printed { text, report }) in results {
            let own = faults(report, &project, args.options.format, terminal);
            verdict = verdict.max(own);
            if args.write {
                write_declarations(&path, &text, own, terminal)?;
            } else if !is_folder {
                terminal.print(&text)?;
            } else if !text.is_empty() {
                terminal.print(&format!("% {}\n{text}\n", visible(&path.to_string_lossy())))?;
            }
        }
        leave(project);
    }
    Ok(verdict)
}

/// The files to start declarations for: the one that is named, or a folder's modules that have none.
fn unwritten(
    project: &mut Project,
    args: &args::Infer,
    is_folder: bool,
) -> Result<Vec<PathBuf>, Failure> {
    let exists = |path: &Path| path.symlink_metadata().is_ok();
    if is_folder {
        let mut modules = project.workspace.modules(&project.files)?;
        modules.retain(|it| it.extension().is_some_and(|it| it == "pl"));
        modules.retain(|it| declarations_of(it).is_some_and(|it| !exists(&it)));
        return Ok(modules);
    }
    match declarations_of(&args.path).filter(|_| !is_stdin(&args.path)) {
        None => Err(Failure("--write needs the file of a program".into())),
        Some(target) if exists(&target) => {
            Err(Failure(format!("{} exists already, and is never overwritten", target.display())))
        }
        Some(_) => Ok(project.files.clone()),
    }
}

fn write_declarations(
    program: &Path,
    text: &str,
    verdict: Verdict,
    terminal: &Terminal,
) -> Result<(), Failure> {
    let Some(target) = declarations_of(program) else { return Ok(()) };
    let name = target.display();
    // A file that is empty, or lacks what did not read, would only stand in the way of the next try.
    if verdict == Verdict::Fail {
        terminal.say(&format!("Did not write {name}: mend the errors first"));
    } else if text.is_empty() {
        terminal.say(&format!("Did not write {name}: no export lacks a declaration"));
    } else {
        create(&target, text)?;
        terminal.say(&format!("Wrote {name}"));
    }
    Ok(())
}

pub(super) fn hierarchy(
    args: &Hierarchy,
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Verdict, Failure> {
    let mut all = projects_or_prelude(&args.paths, configs, terminal)?;
    let mut verdict = Verdict::Pass;
    for project in &mut all {
        let dot = args.format == HierarchyFormat::Dot;
        let Printed { text, report } = project.workspace.hierarchy(&project.files, dot)?;
        terminal.print(&text)?;
        verdict = verdict.max(faults(report, project, Format::Pretty, terminal));
    }
    leave(all);
    Ok(verdict)
}

pub(super) fn explain(
    args: &Explain,
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Verdict, Failure> {
    let show = |text: &str| terminal.print(text).map(|()| Verdict::Pass);
    let Some(name) = &args.name else { return show(&explain::index()) };
    let no_code = match code_named(name) {
        Ok(code) => return show(&explain::plain(code)),
        Err(why) => why,
    };
    let mut meant = None;
    for mut project in projects_or_prelude(&args.paths, configs, terminal)? {
        match project.workspace.explain(name, &project.files)? {
            Explained::Text(text) => return show(&text),
            Explained::Nothing(near) => meant = meant.or(near),
        }
    }
    Err(Failure(match meant {
        Some(meant) => {
            format!("no code, type or predicate is called `{name}`; did you mean `{meant}`?")
        }
        None => format!("{no_code}. No type or declared predicate has that name either"),
    }))
}

/// Without paths, a project that has only the prelude and `--types`.
fn projects_or_prelude(
    paths: &[PathBuf],
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Vec<Project>, Failure> {
    if paths.is_empty() {
        Ok(vec![Project::empty(configs)?])
    } else {
        projects(paths, configs, terminal)
    }
}
