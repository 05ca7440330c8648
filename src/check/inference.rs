//! `poterm infer`. Tidy types are guesses, so they are tried: the declarations are put at the end
//! of the file and checked, and each that brings a new diagnostic is replaced by a weaker one.

use super::analysis::Analysis;
use super::workspace::{Failure, Printed, Workspace};
use crate::constraints::Discipline;
use crate::declarations::Authority;
use crate::diagnostics::{Code, Diagnostic, Location};
use crate::infer;
use crate::program::{ClauseId, ClauseKind, Key, PredId};
use crate::syntax::{atom, write_atom};
use crate::types::{Order, Style, Ty};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::Path;

/// After this many tries, whatever is still at fault gets its weakest declaration at once.
const ROUNDS: usize = 8;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Infer {
    pub vars: bool,
    pub principal: bool,
    pub exports_only: bool,
}

/// The declarations to try for one predicate, the best last.
struct Guess {
    key: Key,
    lines: Vec<String>,
}

impl Guess {
    fn line(&self) -> &str {
        self.lines.last().map_or("", String::as_str)
    }
}

fn declaration(keyword: &str, shape: Ty, key: Key, is_grammar: bool) -> String {
    let args = &shape.args()[..shape.args().len() - if is_grammar { 2 } else { 0 }];
    let args: Vec<String> =
        args.iter().map(|&arg| Style { declaration: true, ..Style::default() }.show(arg)).collect();
    let name = write_atom(key.name);
    let head = match (args.is_empty(), name.starts_with(char::is_alphabetic)) {
        (true, true) => name,
        (true, false) => format!("({name})"),
        (false, _) => format!("{name}({})", args.join(", ")),
    };
    format!(":- {keyword} {head}{}.", if is_grammar { "// " } else { "" })
}

impl Analysis {
    /// The first named file's predicates that have no declaration, in the order of their clauses.
    fn undeclared(&self, exports_only: bool) -> Vec<PredId> {
        let program = &self.program;
        let clauses = self
            .reported_parts()
            .take_while(|it| Some(it.scope) == self.scope_of(self.named[0]))
            .flat_map(|it| program.clauses_of(it));
        let mut seen = FxHashSet::default();
        let wanted = |(id, pred): &(ClauseId, PredId)| {
            let (it, exports) = (program.pred(*pred), &program.scope(id.part.scope).exports);
            it.scope == id.part.scope
                && self
                    .declarations
                    .own(*pred)
                    .is_none_or(|it| it.authority == Authority::Documented)
                && !(exports_only && exports.as_ref().is_some_and(|all| !all.contains(&it.key)))
        };
        clauses
            .filter_map(|id| Some((id, program.pred_of(id)?)))
            .filter(wanted)
            .map(|it| it.1)
            .filter(|&it| seen.insert(it))
            .collect()
    }

    fn guesses(&self, summaries: &crate::analysis::Analysis, how: Infer) -> Vec<Guess> {
        let program = &self.program;
        let order = Order::new(&self.declarations.hierarchy);
        let context = self.context(&order, self.scope_of(self.named[0]).unwrap_or(program.extra));
        let preds = self.undeclared(how.exports_only);
        let open = preds.iter().filter(|&&it| !summaries.covers(it)).map(|&it| vec![it]);
        let components: Vec<Vec<PredId>> =
            summaries.components().map(Vec::from).chain(open).collect();
        let types = if how.principal {
            infer::principal(context, &components)
        } else {
            infer::tidy(context, &components)
        };
        let top = order.hierarchy.basics.term;
        let guess = |pred: PredId| {
            let (key, best) = (program.pred(pred).key, *types.get(&pred)?);
            let is_grammar = program
                .pred(pred)
                .clauses
                .iter()
                .all(|&id| program.clause(id).kind == ClauseKind::Grammar);
            let sound = summaries
                .summary_of(&order, pred)
                .and_then(|it| Some(it.exit.as_ref()?.columns(&order)));
            let sound = sound.map(|all| {
                Ty::shape(
                    key.name,
                    &all.iter().map(|it| infer::readable(&order, it.ty)).collect::<Vec<_>>(),
                )
            });
            let weak = [
                ("trust_pred", Some(best.map_args(|_| Ty::UNKNOWN))),
                (
                    "pred",
                    Some(best.map_args(|_| if order.has_islands() { Ty::UNKNOWN } else { top })),
                ),
                ("pred", sound),
            ];
            let all = weak.into_iter().filter(|_| !how.principal).chain([("pred", Some(best))]);
            let mut lines: Vec<String> = all
                .filter_map(|(keyword, shape)| Some(declaration(keyword, shape?, key, is_grammar)))
                .collect();
            lines.dedup();
            Some(Guess { key, lines })
        };
        preds.into_iter().filter_map(guess).collect()
    }

    /// A `:- vars` line for each clause that has a named variable, by predicate.
    fn variable_typings(&self) -> Vec<(Key, String)> {
        let (program, file) = (&self.program, self.named[0]);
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

impl Workspace {
    pub fn infer(&mut self, path: &Path, how: Infer) -> Result<Printed, Failure> {
        let analysis = self.analyse(&[path.to_owned()])?;
        let mut lines = self.declarations(path, how)?;
        if how.vars {
            let pasted: Vec<&str> = lines.iter().map(|it| it.1.as_str()).collect();
            let typings = self.with_pasted(&analysis, &pasted, Analysis::variable_typings)?;
            let mut positions: FxHashMap<Key, usize> = FxHashMap::default();
            typings
                .iter()
                .chain(&lines)
                .enumerate()
                .for_each(|(at, it)| _ = positions.entry(it.0).or_insert(at));
            lines.extend(typings);
            lines.sort_by_key(|it| positions[&it.0]);
        }
        Ok(Printed {
            text: lines.into_iter().map(|it| it.1 + "\n").collect(),
            report: analysis.report(analysis.declaration_problems()),
        })
    }

    /// A declaration for each undeclared predicate of the file.
    pub(crate) fn declarations(
        &mut self,
        path: &Path,
        how: Infer,
    ) -> Result<Vec<(Key, String)>, Failure> {
        let analysis = self.analyse(&[path.to_owned()])?;
        let checked = analysis.check(&self.progress);
        let mut guesses = analysis.analysed(|it| analysis.guesses(it, how));
        let source = &analysis.sources[analysis.named[0] as usize];
        let known: FxHashSet<usize> = checked
            .diagnostics
            .iter()
            .map(|it| it.location.source.line(it.location.span.start))
            .collect();
        let first_pasted = source.line(source.text.len() as u32) + 1;
        let positions: FxHashMap<Key, usize> =
            guesses.iter().enumerate().map(|(at, it)| (it.key, at)).collect();
        for round in (0..).take_while(|_| !how.principal) {
            let pasted: Vec<&str> = guesses.iter().map(Guess::line).collect();
            let report =
                self.with_pasted(&analysis, &pasted, |it| it.check(&Default::default()))?;
            let line = |it: &Location| {
                (it.source.path == source.path).then(|| it.source.line(it.span.start))
            };
            let can_weaken = |at: &usize| guesses.get(*at).is_some_and(|it| it.lines.len() > 1);
            let at_fault = |it: &Diagnostic| {
                let locations = it.labels.iter().map(|it| &it.location).chain([&it.location]);
                let named: Vec<usize> = locations
                    .filter_map(|it| line(it)?.checked_sub(first_pasted))
                    .filter(can_weaken)
                    .collect();
                let clause = analysis.clause_at(analysis.named[0], it.location.span);
                let own = clause.and_then(|id| {
                    positions
                        .get(&analysis.program.pred(analysis.program.pred_of(id)?).key)
                        .copied()
                });
                if named.is_empty() { own.into_iter().filter(can_weaken).collect() } else { named }
            };
            // A call that mixes types under a polymorphic declaration is worth its warning.
            let new = report.diagnostics.iter().filter(|it| {
                it.code != Code::MixedTypes
                    && line(&it.location).is_some_and(|line| !known.contains(&line))
            });
            let blamed: FxHashSet<usize> = new.flat_map(at_fault).collect();
            if blamed.is_empty() {
                break;
            }
            for lines in guesses
                .iter_mut()
                .enumerate()
                .filter(|(at, _)| blamed.contains(at))
                .map(|(_, it)| &mut it.lines)
            {
                lines.truncate(if round < ROUNDS { lines.len() - 1 } else { 1 });
            }
        }
        Ok(guesses.iter().map(|it| (it.key, it.line().to_owned())).collect())
    }

    /// Looks at the first named file as it would be with these lines at its end.
    fn with_pasted<T>(
        &mut self,
        analysis: &Analysis,
        lines: &[&str],
        look: impl FnOnce(&Analysis) -> T,
    ) -> Result<T, Failure> {
        let source = &analysis.sources[analysis.named[0] as usize];
        let before = self.loader.buffer(&source.path);
        self.set_text(&source.path, format!("{}\n{}\n", source.text, lines.join("\n")));
        let result = self.analyse(std::slice::from_ref(&source.path)).map(|it| look(&it));
        self.loader.replace(&source.path, before);
        result
    }
}
