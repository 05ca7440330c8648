//! `poterm solve`: a system of inequalities as text, and its principal solution.

use super::linked::Linked;
use super::workspace::{Failure, Workspace};
use crate::declarations::Elaborator;
use crate::diagnostics::problem::{Fault, Kind, Problem};
use crate::diagnostics::{Severity, nearest};
use crate::program::{Key, Part, ScopeId};
use crate::solver::{Clash, Outcome, Rule, Solution, Solver, Step, System, Wanted};
use crate::source::Span;
use crate::syntax::{Parsed, atom, read_terms, write_atom};
use crate::types::{Has, Order, Style, Ty};

#[derive(Debug, Default)]
pub(crate) struct Solved {
    pub satisfiable: bool,
    /// `linear` or `general`.
    pub solver: &'static str,
    /// The solution is an infinite regular type.
    pub recursive: bool,
    pub steps: usize,
    pub solution: Vec<(String, String)>,
    pub trace: Vec<String>,
    /// Why it is unsatisfiable.
    pub reason: Option<String>,
}

impl Workspace {
    pub fn solve(&mut self, text: &str, trace: bool) -> Result<Solved, Failure> {
        let mut files = self.loader.settings.types.clone();
        let text = text.trim_end().trim_end_matches('.');
        let length =
            u32::try_from(text.len()).map_err(|_| Failure("the system is too long".to_owned()))?;
        let syntax = crate::syntax::Syntax::new(self.loader.settings.dialect);
        let parsed = read_terms(text, &[Span::new(0, length)], &syntax, false);
        let mut linked = self.analyse(&files)?;
        let mut read = system(&linked, &parsed, text);
        // The libraries are many, and are read only for a name that nothing else has.
        if read.is_err() {
            files.extend(self.library_files());
            linked = self.analyse(&files)?;
            read = system(&linked, &parsed, text);
        }
        let faults = linked.report(linked.declaration_problems()).diagnostics;
        if let Some(fault) = faults.iter().find(|it| it.severity == Severity::Error) {
            let source = &fault.location.source;
            return Err(Failure(format!(
                "{}:{}: {}",
                source.path.display(),
                source.line(fault.location.span.start),
                fault.message
            )));
        }
        let (system, scope) = (read?, scope_of_types(&linked));
        let order = Order::new(&linked.declarations.hierarchy);
        let outcome = Solver::default().solve(
            linked.context(&order, scope).order,
            &system,
            Wanted { solution: true, trace, parametric: true },
        );
        if order.take_exhausted()
            || outcome.failures.iter().any(|it| matches!(it.clash, Clash::Limit))
        {
            return Err(Failure(
                "limit: solving the system takes more work than the checker allows".to_owned(),
            ));
        }
        let name = |var: usize| match parsed.var_names.get(var) {
            Some(&name) if name != atom::ANONYMOUS => name.text().to_owned(),
            _ => format!("_{}", var + 1),
        };
        let shown = (0..system.vars).filter(|&var| parsed.var_names[var] != atom::ANONYMOUS);
        Ok(Solved::new(&outcome, shown.collect(), &name))
    }
}

/// The scope that `--types` declares its types in.
fn scope_of_types(linked: &Linked) -> ScopeId {
    linked.program.extra_modules.first().copied().unwrap_or(linked.program.extra)
}

fn system(linked: &Linked, parsed: &Parsed, text: &str) -> Result<System, Failure> {
    let Some(sentence) = parsed.sentences.first() else {
        let reason = parsed.errors.first().map_or("it is empty", |error| &error.message);
        return Err(Failure(format!("cannot read the system: {reason}")));
    };
    let mut reader = Elaborator::new(
        &linked.program,
        &linked.declarations,
        Part { file: 0, scope: scope_of_types(linked), first: 0 },
        0,
    );
    (reader.terms, reader.unknowns, reader.closed) = (&parsed.terms, true, true);
    let mut system = System { vars: sentence.vars.len(), ..System::default() };
    let written = |span: Span| {
        text.get(span.range()).unwrap_or_default().chars().take(60).collect::<String>()
    };
    for (index, term) in parsed.terms.operands(sentence.term, atom::COMMA).enumerate() {
        let Some((left, right)) = parsed.terms.binary(term, atom::AT_MOST) else {
            return Err(Failure(format!(
                "expected an inequality such as `A =< list(B)`, but found `{}`",
                written(parsed.terms.span(term))
            )));
        };
        system.require(reader.ty(left), reader.ty(right), index as u32);
    }
    match reader.findings.problems.first() {
        None => Ok(system),
        Some(Problem { kind: Kind::Declaration(Fault::UnknownType { key, .. }), .. }) => {
            let all = linked.declarations.hierarchy.definitions();
            let known: Vec<Key> = all.map(|it| Key::new(it.con.name, it.con.arity)).collect();
            let help = match nearest(*key, &known) {
                Some(name) => format!("did you mean `{}`?", write_atom(name)),
                None => "`--types FILE` declares more".to_owned(),
            };
            Err(Failure(format!("there is no type {}/{}; {help}", write_atom(key.name), key.arity)))
        }
        Some(Problem { kind: Kind::Limit(_), .. }) => {
            Err(Failure("limit: a type is nested too deep".to_owned()))
        }
        Some(problem) => Err(Failure(format!("`{}` is not a type", written(problem.place.span)))),
    }
}

impl Solved {
    /// `shown` are the unknowns whose values are wanted; others are added where a value names them.
    pub(super) fn new(
        outcome: &Outcome,
        shown: Vec<usize>,
        name: &dyn Fn(usize) -> String,
    ) -> Solved {
        let style = Style { declaration: true, vars: Some(name), ..Style::default() };
        let (solution, recursive) =
            outcome.solution.as_ref().map(|it| equations(it, shown, style)).unwrap_or_default();
        let brief = Style { declaration: false, ..style };
        Solved {
            satisfiable: outcome.failures.is_empty(),
            solver: if outcome.linear { "linear" } else { "general" },
            recursive,
            steps: outcome.steps,
            solution,
            trace: outcome.trace.iter().map(|it| step(it, brief)).collect(),
            reason: outcome.failures.first().map(|it| reason(&it.clash, brief)),
        }
    }
}

fn equations(
    solution: &Solution,
    mut shown: Vec<usize>,
    style: Style,
) -> (Vec<(String, String)>, bool) {
    let resolved = solution.resolved();
    let recursive = shown.iter().any(|&var| resolved.recursive[var]);
    let mut listed = vec![false; resolved.values.len()];
    shown.iter().for_each(|&var| listed[var] = true);
    let mut equations = Vec::with_capacity(shown.len());
    while let Some(&var) = shown.get(equations.len()) {
        let value = resolved.values[var];
        value.replace(Has::VAR, &mut |part| {
            let inner = part.as_var()?;
            shown.extend(
                (resolved.values[inner] != part && !std::mem::replace(&mut listed[inner], true))
                    .then_some(inner),
            );
            Some(part)
        });
        equations.push((style.show(Ty::var(var)), style.show(value)));
    }
    (equations, recursive)
}

fn step(step: &Step, style: Style) -> String {
    let rule = format!("{:?}", step.rule);
    let inequality = format!("{rule:<9}{} =< {}", style.show(step.left), style.show(step.right));
    let unknown = if step.rule == Rule::VarLeft { step.left } else { step.right };
    match step.result {
        Some(result) => format!(
            "{inequality}    gives {} {} {}",
            style.show(unknown),
            if step.linear { "=" } else { "=<" },
            style.show(result)
        ),
        None => inequality,
    }
}

fn reason(clash: &Clash, style: Style) -> String {
    match *clash {
        Clash::NotBelow { left, right, .. } => {
            format!("{} is not a subtype of {}", style.show(left), style.show(right))
        }
        Clash::NoMeet { earlier, later, .. } => {
            format!("{} and {} have no common subtype", style.show(earlier), style.show(later))
        }
        Clash::NoRoot(one, other) => {
            format!("{} and {} have no common supertype", style.show(one), style.show(other))
        }
        Clash::NoAlternative(ref clashes) => {
            clashes.iter().take(4).map(|it| reason(it, style)).collect::<Vec<_>>().join(", and ")
        }
        Clash::Limit => "solving takes more work than the checker allows".to_owned(),
    }
}
