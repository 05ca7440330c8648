//! `check` and `diff`, the commands whose result is a report.

use super::args::Check;
use super::fix::{Fixed, safe_fix};
use super::input::{Project, is_stdin, projects};
use super::terminal::Terminal;
use super::{Verdict, leave, progress};
use crate::check::Failure;
use crate::diagnostics::draw::Format;
use crate::diagnostics::{Report, counted};
use crate::project::{Baseline, Configs, walk};
use std::path::Path;
use std::time::Instant;

pub(super) fn run(
    args: &Check,
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Verdict, Failure> {
    if (args.fix || args.diff) && args.paths.iter().any(|path| is_stdin(path)) {
        return Err(Failure("--fix and --diff need files, not standard input".into()));
    }
    let mut projects = projects(&args.paths, configs, terminal)?;
    if args.fix || args.diff {
        let (mut fixed, mut verdict) = (Fixed::default(), Verdict::Pass);
        for project in &mut projects {
            let (report, _) = project.findings(true)?;
            verdict = verdict.max(Verdict::of(&report));
            fixed.add(project, report, terminal)?;
        }
        if args.diff {
            return fixed.show(terminal).map(|()| verdict);
        }
        fixed.write(terminal)?;
    }
    projects.iter_mut().for_each(|project| project.workspace.is_last = true);
    let report = round(args, &mut projects, terminal)?;
    let verdict = Verdict::of(&report);
    leave((projects, report));
    Ok(verdict)
}

/// Checks `projects` and prints the report.
pub(super) fn round(
    args: &Check,
    projects: &mut [Project],
    terminal: &Terminal,
) -> Result<Report, Failure> {
    let mut whole = Report::default();
    let mut accepted = 0;
    for project in projects.iter_mut() {
        let (report, hidden) = project.findings(args.write_baseline.is_none())?;
        accepted += hidden;
        merge(&mut whole, report);
    }
    if projects.len() > 1 {
        whole.diagnostics.sort_by(|a, b| a.location.path().cmp(b.location.path()));
    }
    if let Some(path) = &args.write_baseline {
        Baseline::write(path, &whole)?;
        accepted = whole.diagnostics.drain(..).len();
        terminal.say(&format!("Wrote {} to {}", counted(accepted, "finding"), path.display()));
    }
    terminal.report(&whole, args.options.format)?;
    if args.options.format.is_for_people() {
        terminal.say(&closing_line(&whole, accepted));
    }
    Ok(whole)
}

impl Project {
    /// What is to be reported, and how many more findings the baseline holds.
    pub(super) fn findings(&mut self, use_baseline: bool) -> Result<(Report, usize), Failure> {
        let Project { config, workspace, files } = self;
        let baseline = config.baseline.as_deref().filter(|_| use_baseline);
        let baseline = baseline.map(Baseline::load).transpose()?;
        let progress = workspace.progress();
        let mut report = progress::shown(Instant::now(), &progress, || workspace.check(files))?;
        config.apply_levels(&mut report);
        let accepted = baseline.map_or(0, |baseline| baseline.apply(&mut report));
        Ok((report, accepted))
    }
}

fn merge(whole: &mut Report, mut part: Report) {
    whole.diagnostics.append(&mut part.diagnostics);
    whole.summary.files += part.summary.files;
    whole.summary.clauses += part.summary.clauses;
    whole.summary.goals += part.summary.goals;
    whole.summary.typed_goals += part.summary.typed_goals;
}

fn closing_line(report: &Report, accepted: usize) -> String {
    let summary = report.summary;
    let mut line = format!("Checked {}: ", counted(summary.files, "file"));
    line += &format!(
        "{}, {}",
        counted(report.errors(), "error"),
        counted(report.warnings(), "warning")
    );
    if accepted > 0 {
        line += &format!(", {accepted} in the baseline");
    }
    // Rounded down, so that 100% means all.
    if let Some(share) = (100 * summary.typed_goals).checked_div(summary.goals) {
        line += &format!("; {share}% of {} typed", counted(summary.goals, "goal"));
    }
    match report.diagnostics.iter().filter_map(safe_fix).count() {
        0 => line,
        fixable => format!("{line}; --fix mends {fixable}"),
    }
}

pub(super) fn diff(
    old: &Path,
    new: &Path,
    format: Format,
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Verdict, Failure> {
    if is_stdin(old) && old == new {
        return Err(Failure("only one of OLD and NEW can be standard input".into()));
    }
    if old.is_dir() != new.is_dir() && old.exists() && new.exists() {
        return Err(Failure("diff takes two files or two folders".into()));
    }
    let (project, mut report) = if old.is_dir() && new.is_dir() {
        let files = |folder: &Path| {
            let found = walk(&[folder.to_owned()], configs, None)?.projects;
            Ok(Vec::from_iter(found.into_iter().flat_map(|(_, files)| files)))
        };
        let mut project = Project::new(configs.of_folder(new)?, Vec::new());
        let report = project.workspace.diff_folders((old, &files(old)?), (new, &files(new)?))?;
        (project, report)
    } else {
        let (mut project, new) = Project::of_file(new, configs)?;
        let old = project.admit(old)?;
        let report = project.workspace.diff(&old, &new)?;
        (project, report)
    };
    project.config.apply_levels(&mut report);
    terminal.report(&report, format)?;
    let verdict = Verdict::of(&report);
    if format.is_for_people() {
        let serves = if verdict == Verdict::Pass { "serves" } else { "does not serve" };
        terminal.say(&format!("{} {serves} the clients of {}", new.display(), old.display()));
    }
    leave(project);
    Ok(verdict)
}
