//! `poterm derive`: one clause's inequalities, the solver's steps, and the principal solution.

use super::linked::Linked;
use super::solve::Solved;
use super::workspace::{Failure, Printed, Workspace};
use crate::constraints::{Collected, Discipline};
use crate::ir::Site;
use crate::program::ClauseId;
use crate::solver::{Inequality, Wanted};
use crate::syntax::atom;
use crate::types::{Order, Style};
use rustc_hash::FxHashMap;
use std::fmt::Write;
use std::path::Path;

impl Workspace {
    pub fn derive(&mut self, path: &Path, line: usize) -> Result<Printed, Failure> {
        let linked = self.analyse(&[path.to_owned()])?;
        let file = linked.named[0];
        let span = linked.sources[file as usize].line_span(line);
        let clause = span.and_then(|line| linked.clause_at(file, line));
        let id = clause
            .ok_or_else(|| Failure(format!("{} has no clause at line {line}", path.display())))?;
        Ok(derive(&linked, id))
    }
}

/// A clause variable's unknown goes by its name, with a prime for each later way; the others are
/// numbered.
fn names(site: &Site, collected: &Collected) -> FxHashMap<usize, String> {
    let mut counts: FxHashMap<u32, usize> = FxHashMap::default();
    let named = |&(var, ty): &(u32, crate::types::Ty)| {
        let name = site.var_name(var).filter(|&it| it != atom::ANONYMOUS)?;
        let count = counts.entry(var).or_default();
        *count += 1;
        let suffix = if *count > 4 { format!("'{count}") } else { "'".repeat(*count - 1) };
        Some((ty.as_var()?, format!("type({}){suffix}", name.text())))
    };
    collected.environment.typings.iter().filter_map(named).collect()
}

fn derive(linked: &Linked, id: ClauseId) -> Printed {
    let order = Order::new(&linked.declarations.hierarchy);
    let context = linked.context(&order, id.part.scope);
    let site = Site::new(&linked.program, id);
    let declared = linked.checked_declaration(id);
    let mut discipline = Discipline::default();
    let verdict = discipline.check(context, id, declared);
    let head =
        declared.map(|it| (it, &it.signatures[verdict.overloads.first().copied().unwrap_or(0)]));
    let outcome = discipline.solve(
        context,
        id,
        head,
        None,
        Wanted { solution: true, trace: true, parametric: false },
    );
    let Collected { system, origins, .. } = &discipline.collected;
    let names = names(&site, &discipline.collected);
    let name = |var: usize| names.get(&var).cloned().unwrap_or_else(|| format!("α{}", var + 1));
    let style = Style { vars: Some(&name), ..Style::default() };
    let source = &site.unit.source;
    let show = |it: &Inequality| {
        let origin = origins[it.origin as usize];
        let span = site.terms.span(origin.term);
        let term: String = source
            .slice(span)
            .chars()
            .take(30)
            .map(|it| if it.is_control() { ' ' } else { it })
            .collect();
        let rule = if origin.is_argument_of_term() { "Func'" } else { "Atom'" };
        format!(
            "{:<44} {rule}  line {}: {term}",
            format!("{} =< {}", style.show(it.left), style.show(it.right)),
            source.line(span.start)
        )
    };
    let solved = Solved::new(&outcome, (0..system.vars).collect(), &name);
    let mut text = String::new();
    let mut section = |title: String, lines: Vec<String>| {
        _ = writeln!(text, "{}{title}", if text.is_empty() { "" } else { "\n" });
        lines.iter().for_each(|line| _ = writeln!(text, "  {line}"));
    };
    section("Inequalities".to_owned(), system.inequalities.iter().map(show).collect());
    for choice in &system.choices {
        let numbered = choice
            .alternatives
            .iter()
            .zip(1..)
            .flat_map(|(all, number)| all.iter().map(move |it| (it, number)));
        section(
            "Those of one overload".to_owned(),
            numbered.map(|(it, number)| format!("{number}: {}", show(it))).collect(),
        );
    }
    let (linear, general) = solved.trace.split_at(outcome.trace.partition_point(|it| it.linear));
    section("Steps of the linear solver".to_owned(), linear.to_vec());
    if !outcome.linear {
        section("Steps of the general solver".to_owned(), general.to_vec());
    }
    match solved.reason {
        Some(reason) => section("Unsatisfiable".to_owned(), vec![reason]),
        None => section(
            "Principal solution".to_owned(),
            solved.solution.iter().map(|(name, value)| format!("{name} = {value}")).collect(),
        ),
    }
    Printed { text, report: linked.report(verdict.problems) }
}
