//! One check: a linked program with its declarations, and the report that comes of it.

use super::clauses::{Examined, examine};
use super::ignores;
use super::progress::Progress;
use crate::analysis::Analysis;
use crate::declarations::{Authority, Context, Declarations, Declared};
use crate::diagnostics::problem::{Kind, Problem};
use crate::diagnostics::{Code, Report, Summary, Wording};
use crate::index::{Counts, Index, Lowered};
use crate::ir::Ir;
use crate::program::{ClauseId, ClauseKind, Loaded, Part, Program, ScopeId, Settings};
use crate::rules::{self, Facts};
use crate::source::{FileId, Source, Span};
use crate::tasks;
use crate::types::Order;
use rustc_hash::FxHashSet;
use std::sync::Arc;

pub(crate) struct Linked {
    pub program: Program,
    pub declarations: Declarations,
    pub ir: Ir,
    /// The files asked for, in that order.
    pub named: Vec<FileId>,
    /// By file: it was asked for, or is the program or declarations beside one that was.
    pub reported: Vec<bool>,
    first_parts: Vec<Option<Part>>,
    pub sources: Vec<Arc<Source>>,
    pub is_strict: bool,
    /// Faults in the declarations of any file.
    pub problems: Vec<Problem>,
}

impl Linked {
    pub fn new(loaded: Loaded, settings: &Settings) -> Self {
        let mut reported = vec![false; loaded.files.len()];
        for &file in &loaded.named {
            let both = [Some(file), loaded.files[file as usize].companion()];
            both.into_iter().flatten().for_each(|file| reported[file as usize] = true);
        }
        let mut program = Program::link(&loaded, settings);
        let (declarations, problems) = Declarations::read(&mut program, &reported);
        let sources = program.units.iter().map(|unit| Arc::clone(&unit.source)).collect();
        let mut first_parts = vec![None; reported.len()];
        program.parts.iter().rev().for_each(|&part| first_parts[part.file as usize] = Some(part));
        Self {
            first_parts,
            ir: Ir::of(&program, &declarations),
            program,
            declarations,
            named: loaded.named,
            reported,
            sources,
            is_strict: settings.strict,
            problems,
        }
    }

    pub fn lowered(&self) -> Lowered<'_> {
        let Self { program, declarations, ir, reported, .. } = self;
        Lowered { program, declarations, ir, reported }
    }

    /// The `:- pred` declaration that a clause is checked against.
    pub fn checked_declaration(&self, id: ClauseId) -> Option<&Declared> {
        let own = self.declarations.own(self.program.pred_of(id)?);
        own.filter(|it| it.authority == Authority::Checked)
    }

    pub fn context<'a>(&'a self, order: &'a Order<'a>, scope: ScopeId) -> Context<'a> {
        order.look_from(self.declarations.view(&self.program, scope));
        Context { program: &self.program, declarations: &self.declarations, ir: &self.ir, order }
    }

    pub fn wording(&self) -> Wording<'_> {
        Wording { sources: &self.sources, top: self.declarations.hierarchy.basics.term }
    }

    pub fn part_of(&self, file: FileId) -> Option<Part> {
        self.first_parts[file as usize]
    }

    pub fn scope_of(&self, file: FileId) -> Option<ScopeId> {
        self.part_of(file).map(|part| part.scope)
    }

    pub fn is_reported(&self, file: FileId) -> bool {
        self.reported[file as usize]
    }

    pub fn reported_parts(&self) -> impl Iterator<Item = Part> {
        self.program.parts.iter().copied().filter(|part| self.is_reported(part.file))
    }

    /// The first clause of a file that overlaps the span.
    pub fn clause_at(&self, file: FileId, span: Span) -> Option<ClauseId> {
        Some(ClauseId {
            index: self.program.unit(file).clause_at(span)?,
            part: self.part_of(file)?,
        })
    }

    pub fn syntax_problems(&self) -> Vec<Problem> {
        (0..self.reported.len() as FileId)
            .filter(|&file| self.is_reported(file))
            .flat_map(|file| rules::syntax_errors(&self.program, file))
            .collect()
    }

    /// What is wrong before any clause is looked at.
    pub fn declaration_problems(&self) -> Vec<Problem> {
        let mut problems = self.syntax_problems();
        problems.extend(self.problems.iter().cloned());
        problems
    }

    /// A file that several scripts consult counts once. A goal in a clause that was cut short is
    /// not typed.
    fn counts(&self, problems: &[Problem]) -> Summary {
        let limits = problems.iter().filter(|it| matches!(it.kind, Kind::Limit(_)));
        let cut_short: FxHashSet<ClauseId> =
            limits.filter_map(|it| self.clause_at(it.place.file, it.place.span)).collect();
        let is_counted = |id: &ClauseId| {
            self.part_of(id.part.file) == Some(id.part)
                && self.program.clause(*id).kind != ClauseKind::Directive
        };
        let parts = self.reported_parts().filter(|part| !self.program.is_foreign(part.file));
        let clauses: Vec<ClauseId> =
            parts.flat_map(|part| self.program.written_clauses(part)).filter(is_counted).collect();
        let count = |id: &ClauseId| {
            let Counts { goals, typed_goals } = Counts::of(self.lowered(), *id);
            (goals, if cut_short.contains(id) { 0 } else { typed_goals })
        };
        let add = |a: (usize, usize), b: (usize, usize)| (a.0 + b.0, a.1 + b.1);
        let of_chunk = |chunk: &[ClauseId]| chunk.iter().map(count).fold((0, 0), add);
        let (goals, typed_goals) = tasks::chunks(&clauses, of_chunk).fold((0, 0), add);
        Summary { clauses: clauses.len(), goals, typed_goals, ..Summary::default() }
    }

    /// Runs the analysis of the undeclared predicates, and gives it to `look`.
    pub fn analysed<T>(&self, look: impl FnOnce(&Analysis) -> T) -> T {
        look(&Analysis::of(self.lowered(), &Index::of(self.lowered())))
    }

    pub(super) fn check(&self, progress: &Progress) -> Report {
        self.check_and(progress, |_| ()).0
    }

    /// Also gives `look` the facts that the rules have read.
    pub(super) fn check_and<T>(
        &self,
        progress: &Progress,
        look: impl FnOnce(&Facts) -> T,
    ) -> (Report, T) {
        let (lowered, is_strict) = (self.lowered(), self.is_strict);
        let index = &Index::of(lowered);
        let analysis = &Analysis::of(lowered, index);
        let Examined { mut problems, observations, declared, .. } =
            examine(lowered, index, analysis, progress);
        let (observations, declared) = (&observations[..], &declared);
        let facts = &Facts { lowered, index, analysis, observations, declared, is_strict };
        problems.extend(rules::check(facts));
        let counts = self.counts(&problems);
        problems.extend(self.declaration_problems());
        let mut report = self.report(problems);
        report.summary = Summary { files: report.summary.files, ..counts };
        (report, look(facts))
    }

    /// The problems of the reported files, in order and in words, without those that a comment
    /// silences. A file that is a part of two scripts may have the same problem twice.
    pub fn report(&self, mut problems: Vec<Problem>) -> Report {
        problems.retain(|problem| self.is_reported(problem.place.file));
        let path = |problem: &Problem| &self.sources[problem.place.file as usize].path;
        problems.sort_by(|a, b| {
            if a.place.file == b.place.file { a.place.cmp(&b.place) } else { path(a).cmp(path(b)) }
        });
        let wording = self.wording();
        let of_file = |problems: &[Problem]| {
            let silenced = ignores::Ignores::of(self.program.unit(problems[0].place.file));
            let mut all = tasks::map(problems, |it| wording.diagnostic(it));
            all.retain(|it| !silenced.covers(it));
            all.chunk_by_mut(|a, b| a.location.span == b.location.span)
                .for_each(|same| same.sort_by(|a, b| a.message.cmp(&b.message)));
            // That a call never ends says why it never succeeds.
            let endless = all.iter().filter(|it| it.code == Code::EndlessRecursion);
            let endless: FxHashSet<_> = endless.map(|it| it.location.span).collect();
            all.retain(|it| it.code != Code::NeverSucceeds || !endless.contains(&it.location.span));
            all.dedup_by(|a, b| a.location.span == b.location.span && a.message == b.message);
            all
        };
        let diagnostics =
            problems.chunk_by(|a, b| a.place.file == b.place.file).flat_map(of_file).collect();
        let files = self.reported.iter().filter(|&&it| it).count();
        Report { diagnostics, summary: Summary { files, ..Summary::default() } }
    }
}
