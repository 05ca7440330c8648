//! `poterm infer`: the declarations for some files, proposed by `infer` and tried by `trial`.

use super::linked::Linked;
use super::trial::{Target, Trial};
use super::workspace::{Failure, Printed, Workspace};
use crate::analysis::Analysis;
use crate::constraints::Discipline;
use crate::declarations::{Authority, Context};
use crate::diagnostics::Report;
use crate::index::Index;
use crate::infer::{self, Guess, Modes, Text};
use crate::program::{ClauseId, Key, PredId};
use crate::rules::Facts;
use crate::source::FileId;
use crate::syntax::atom;
use crate::types::{Order, Style, Ty};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Infer {
    pub vars: bool,
    pub principal: bool,
    pub modes: bool,
    pub data: bool,
}

/// Which predicates are declared, and where the declarations are meant to go.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extent {
    /// All, in the file itself.
    Whole,
    /// The exports, in a new file beside it.
    Exports,
}

impl Workspace {
    /// For each file, the declarations of its undeclared predicates.
    pub fn infer(
        &mut self,
        paths: &[PathBuf],
        how: Infer,
    ) -> Result<Vec<(PathBuf, Printed)>, Failure> {
        self.with_trial(paths, how, Extent::Whole, |workspace, trial, faults| {
            let mut texts = trial.texts();
            if how.vars {
                let linked = workspace.analyse(paths)?;
                let each = trial.targets.iter().zip(&linked.named);
                texts = each
                    .map(|(it, &file)| trial.with_typings(it, linked.variable_typings(file)))
                    .collect();
            }
            Ok(printed(paths, texts, faults))
        })
    }

    /// For each file, a text for the `.types.pl` file that it does not have yet.
    pub fn infer_exports(
        &mut self,
        paths: &[PathBuf],
        how: Infer,
    ) -> Result<Vec<(PathBuf, Printed)>, Failure> {
        self.with_trial(paths, how, Extent::Exports, |_, trial, faults| {
            Ok(printed(paths, trial.texts(), faults))
        })
    }

    /// The declaration of each undeclared predicate of the file.
    pub(crate) fn declarations(
        &mut self,
        path: &Path,
        how: Infer,
    ) -> Result<Vec<(Key, String)>, Failure> {
        self.with_trial(&[path.to_owned()], how, Extent::Whole, |_, trial, _| {
            let lines = trial.guesses.iter().map(|it| (it.key, lines_of(it).trim_end().to_owned()));
            Ok(lines.filter(|it| !it.1.is_empty()).collect())
        })
    }

    /// Those of the files that are modules.
    pub fn modules(&mut self, paths: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
        let loaded = self.loader.load(paths).map_err(Failure)?;
        let is_module = |file: FileId| loaded.files[file as usize].unit.module.is_some();
        Ok(paths
            .iter()
            .zip(&loaded.named)
            .filter(|it| is_module(*it.1))
            .map(|it| it.0.clone())
            .collect())
    }

    /// Calls `look` while the declarations are in place, with the faults that each file had before.
    fn with_trial<T>(
        &mut self,
        paths: &[PathBuf],
        how: Infer,
        extent: Extent,
        look: impl FnOnce(&mut Self, &Trial, Vec<Report>) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let files = [paths, &self.loader.clients(paths)].concat();
        let linked = self.analyse(&files)?;
        let named = &linked.named[..paths.len()];
        let target = |(path, &file): (&PathBuf, &FileId)| {
            let (home, before) = match extent {
                Extent::Whole => (path.clone(), format!("{}\n", linked.text_that_reads(file))),
                Extent::Exports => (self.loader.sidecar(path), String::new()),
            };
            let (types, guesses, text) = Default::default();
            Target { path: path.clone(), home, before, types, guesses, text }
        };
        let mut trial = Trial::default();
        trial.is_strict = extent == Extent::Exports;
        trial.targets.extend(paths.iter().zip(named).map(target));
        let buffers: Vec<_> = trial.targets.iter().map(|it| self.loader.buffer(&it.home)).collect();
        let faults = named.iter().map(|&it| linked.faults_of(it)).collect();
        let result = self.settle(&mut trial, &linked, &files, how, extent);
        let result = result.and_then(|()| look(self, &trial, faults));
        trial
            .targets
            .iter()
            .zip(buffers)
            .for_each(|(it, text)| self.loader.replace(&it.home, text));
        result
    }

    /// `files` are the targets and then their clients, as `linked` has read them.
    fn settle(
        &mut self,
        trial: &mut Trial,
        linked: &Linked,
        files: &[PathBuf],
        how: Infer,
        extent: Extent,
    ) -> Result<(), Failure> {
        let (report, ()) = linked.check_and(&self.progress, |facts| match how.data {
            true => linked.propose_types(facts, trial),
            false => linked.guess(facts, trial, how, extent),
        });
        trial.allow(&report);
        if how.data {
            for target in &mut trial.targets {
                target.types.iter().for_each(|it| target.text.add_type(it));
                target.put(self);
            }
            let typed = self.analyse(files)?;
            typed.with_facts(|facts| typed.guess(facts, trial, how, extent));
        }
        if how.principal {
            trial.write().into_iter().for_each(|at| trial.targets[at].put(self));
            return Ok(());
        }
        trial.run(self)
    }
}

fn printed(paths: &[PathBuf], texts: Vec<String>, faults: Vec<Report>) -> Vec<(PathBuf, Printed)> {
    let all = texts.into_iter().zip(faults).map(|(text, report)| Printed { text, report });
    paths.iter().cloned().zip(all).collect()
}

fn lines_of(guess: &Guess) -> String {
    let mut text = Text::default();
    text.add_guess(0, guess);
    text.text
}

impl Trial {
    fn texts(&self) -> Vec<String> {
        self.targets.iter().map(|it| it.text.text.clone()).collect()
    }

    /// A target's text, with the typings of each predicate's clauses after its declaration.
    fn with_typings(&self, target: &Target, typings: Vec<(Key, String)>) -> String {
        let (guesses, mut types) = (&self.guesses[target.guesses.clone()], Text::default());
        types.add_types(&target.types, guesses.iter());
        let mut lines: Vec<_> = guesses.iter().map(|it| (it.key, lines_of(it))).collect();
        let mut positions = FxHashMap::<Key, usize>::default();
        for (at, (key, _)) in typings.iter().chain(&lines).enumerate() {
            positions.entry(*key).or_insert(at);
        }
        lines.extend(typings.into_iter().map(|(key, line)| (key, line + "\n")));
        lines.sort_by_key(|it| positions[&it.0]);
        lines.into_iter().fold(types.text, |all, it| all + &it.1)
    }
}

impl Linked {
    /// What is wrong in a file, or in the declarations beside it, before any clause is looked at.
    fn faults_of(&self, file: FileId) -> Report {
        let stem = |file: FileId| self.sources[file as usize].path.with_extension("");
        let is_own = |other: FileId| {
            other == file
                || stem(other).with_extension("") == stem(file)
                    && self.scope_of(other) == self.scope_of(file)
        };
        self.report(
            self.declaration_problems().into_iter().filter(|it| is_own(it.place.file)).collect(),
        )
    }

    /// A file up to its last term, and any comment on that line. Nothing after `end_of_file` would be read.
    fn text_that_reads(&self, file: FileId) -> &str {
        let (source, parsed) = (&self.sources[file as usize], &self.program.unit(file).parsed);
        let end = parsed.sentences.last().map_or(0, |it| it.span.end as usize);
        let rest = source.text[end..].lines().next().filter(|it| it.trim_start().starts_with('%'));
        &source.text[..end + rest.map_or(0, str::len)]
    }

    /// The facts of the undeclared predicates alone.
    fn with_facts(&self, look: impl FnOnce(&Facts)) {
        let (lowered, declared) = (self.lowered(), &Default::default());
        let index = &Index::of(lowered);
        let analysis = &Analysis::of(lowered, index);
        look(&Facts { lowered, index, analysis, observations: &[], declared, is_strict: false });
    }

    /// A file's predicates that have no declaration, in the order of their clauses.
    fn undeclared(&self, file: FileId, extent: Extent) -> Vec<PredId> {
        let (program, mut seen) = (&self.program, FxHashSet::default());
        let Some(part) = self.part_of(file) else { return Vec::new() };
        let exports =
            program.scope(part.scope).exports.as_ref().filter(|_| extent == Extent::Exports);
        let is_wanted = |&id: &PredId| {
            let pred = program.pred(id);
            pred.scope == part.scope
                && self.declarations.own(id).is_none_or(|it| it.authority == Authority::Documented)
                && exports.is_none_or(|all| all.contains(&pred.key))
                && seen.insert(id)
        };
        program.clauses_of(part).filter_map(|id| program.pred_of(id)).filter(is_wanted).collect()
    }

    /// The components of these predicates and of all that they call, callees first.
    fn components_below<'f>(&self, facts: &Facts<'f>, preds: &[PredId]) -> Vec<&'f [PredId]> {
        let mut callees = FxHashMap::<PredId, Vec<PredId>>::default();
        for &(clause, callee) in &facts.index.calls.edges {
            self.program
                .pred_of(clause)
                .into_iter()
                .for_each(|it| callees.entry(it).or_default().push(callee));
        }
        let (mut needed, mut pending) = (FxHashSet::default(), preds.to_vec());
        while let Some(next) = pending.pop() {
            if facts.analysis.covers(next) && needed.insert(next) {
                pending.extend(callees.get(&next).into_iter().flatten());
            }
        }
        facts.analysis.components().filter(|all| all.iter().any(|it| needed.contains(it))).collect()
    }

    fn propose_types(&self, facts: &Facts, trial: &mut Trial) {
        let order = Order::new(&self.declarations.hierarchy);
        for (target, &file) in trial.targets.iter_mut().zip(&self.named) {
            let Some(scope) = self.scope_of(file) else { continue };
            let own: FxHashSet<PredId> = self.undeclared(file, Extent::Whole).into_iter().collect();
            let components: Vec<_> =
                facts.analysis.components().filter(|it| own.contains(&it[0])).collect();
            let context = self.context(&order, scope);
            target.types = infer::data_types(context, facts.analysis, scope, &components);
        }
    }

    fn guess(&self, facts: &Facts, trial: &mut Trial, how: Infer, extent: Extent) {
        let (mut preds, mut seen) = (Vec::new(), FxHashSet::default());
        for (target, &file) in trial.targets.iter_mut().zip(&self.named) {
            let first = preds.len();
            preds.extend(self.undeclared(file, extent).into_iter().filter(|&it| seen.insert(it)));
            target.guesses = first..preds.len();
        }
        let order = Order::new(&self.declarations.hierarchy);
        let scope = self.named.first().and_then(|&it| self.scope_of(it));
        let context = self.context(&order, scope.unwrap_or(self.program.extra));
        let components = self.components_below(facts, &preds);
        trial.guesses = match how.principal {
            true => principal(context, facts, components, &preds),
            false => informative(context, facts, &components, &preds, how.modes),
        };
        trial.find_users(self, &preds);
    }

    /// A `:- vars` line for each clause that has a named variable, by predicate.
    fn variable_typings(&self, file: FileId) -> Vec<(Key, String)> {
        let program = &self.program;
        let order = Order::new(&self.declarations.hierarchy);
        let mut discipline = Discipline::default();
        let typing = |id: ClauseId| {
            let (pred, clause, unit) =
                (program.pred_of(id)?, program.clause(id), program.unit(file));
            let declared =
                self.declarations.own(pred).filter(|it| it.authority == Authority::Checked);
            let types = infer::variables(
                self.context(&order, id.part.scope),
                &mut discipline,
                id,
                declared,
            );
            let typed = |(var, ty): (u32, Ty)| {
                let name =
                    unit.var_name(clause.sentence, var).filter(|&it| it != atom::ANONYMOUS)?;
                let text = Style { declaration: true, ..Style::default() }.show(ty);
                Some(if ty.members().len() > 1 {
                    format!("{}:({text})", name.text())
                } else {
                    format!("{}:{text}", name.text())
                })
            };
            let (key, line) = (
                program.pred(pred).key,
                unit.source.line(unit.sentence(clause.sentence).span.start),
            );
            let Some(types) = types else {
                return Some((key, format!("% {key}, line {line}: the clause has no typing")));
            };
            let items: Vec<String> = types.into_iter().filter_map(typed).collect();
            (!items.is_empty())
                .then(|| (key, format!(":- vars {}.  % {key}, line {line}", items.join(", "))))
        };
        self.part_of(file)
            .into_iter()
            .flat_map(|part| program.clauses_of(part))
            .filter_map(typing)
            .collect()
    }
}

fn principal<'p>(
    context: Context,
    facts: &Facts,
    mut components: Vec<&'p [PredId]>,
    preds: &'p [PredId],
) -> Vec<Guess> {
    components.extend(preds.chunks(1).filter(|it| !facts.analysis.covers(it[0])));
    let types = infer::principal(context, &components);
    preds.iter().map(|it| Guess::of_shape(context, *it, types[it])).collect()
}

fn informative(
    context: Context,
    facts: &Facts,
    components: &[&[PredId]],
    preds: &[PredId],
    with_modes: bool,
) -> Vec<Guess> {
    let types = infer::signatures(context, facts.analysis, components);
    let mut guesses: Vec<Guess> =
        preds.iter().map(|it| Guess::new(context, *it, types.get(it))).collect();
    if with_modes {
        let usages = Modes::new(facts, context, &types).usages(preds);
        guesses.iter_mut().zip(usages).for_each(|(guess, usages)| guess.usages = usages);
    }
    guesses
}
