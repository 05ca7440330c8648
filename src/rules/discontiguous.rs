//! `discontiguous`: the clauses of a predicate are not together in their file. SWI-Prolog warns of
//! it, GNU Prolog drops the later clauses, and Scryer Prolog the earlier.

use super::Facts;
use super::style::unless_silenced;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::program::{ClauseId, Key, Part, Pred, Program, Style};
use crate::source::{Place, Span};
use crate::syntax::{Dialect, atom, write_atom};
use rustc_hash::FxHashMap;

#[derive(Debug)]
struct Apart {
    key: Key,
    dialect: Dialect,
    /// The head of the last clause before the gap, and of the first in the gap.
    earlier: Place,
    between: Place,
    /// Where the predicate's first clause starts.
    start: Place,
}

impl Finding for Apart {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let key = self.key;
        let mut draft = wording
            .draft(Code::Discontiguous, place, format!("the clauses of {key} are not together"))
            .label(self.earlier, "the one before is here")
            .label(self.between, "this comes between");
        draft = match self.dialect {
            Dialect::Gnu => draft.note("GNU Prolog ignores this clause"),
            Dialect::Scryer => draft.note("Scryer Prolog drops the clauses before this one"),
            Dialect::Swi | Dialect::Iso => draft,
        };
        let name = write_atom(key.name);
        let name = if name.starts_with(char::is_alphabetic) { name } else { format!("({name})") };
        let directive = format!(":- discontiguous({name}/{}).", key.arity);
        draft.help(format!("move it there, or declare `{directive}`")).fix(
            format!("Declare {key} discontiguous"),
            self.start,
            directive + "\n",
            false,
        )
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let program = facts.lowered.program;
    facts
        .lowered
        .reported_parts()
        .flat_map(|part| {
            unless_silenced(facts.lowered, part, "discontiguous", apart(program, part))
        })
        .collect()
}

fn apart(program: &Program, part: Part) -> Vec<Problem> {
    let unit = program.unit(part.file);
    let style = program.style(part, Style::Discontiguous);
    // Of two branches of `:- if`, only one is compiled.
    let compiled = program.clauses_of(part).filter(|&id| !program.clause(id).conditional);
    let clauses: Vec<_> = compiled.filter_map(|id| Some((id, program.pred_of(id)?))).collect();
    let head = |id: ClauseId| Some(program.place(part.file, program.clause(id).head?));
    // By predicate and plunit unit: its first clause, and the position of its last so far.
    let mut seen = FxHashMap::default();
    let mut problems = Vec::new();
    for (index, &(id, pred)) in clauses.iter().enumerate() {
        let (first, last) = seen.entry((pred, program.clause(id).test_unit)).or_insert((id, index));
        let (first, last) = (*first, std::mem::replace(last, index));
        let offset = |id| unit.sentence(program.clause(id).sentence).span.start;
        if last + 1 >= index
            || !style(offset(id))
            || may_be_apart(program, part, program.pred(pred))
        {
            continue;
        }
        let start = Place { file: part.file, span: Span::new(offset(first), offset(first)) };
        if let (Some(at), Some(earlier), Some(between)) =
            (head(id), head(clauses[last].0), head(clauses[last + 1].0))
        {
            let (key, dialect) = (program.pred(pred).key, program.dialect);
            problems.push(Apart { key, dialect, earlier, between, start }.at(at));
        }
    }
    problems
}

fn may_be_apart(program: &Program, part: Part, pred: &Pred) -> bool {
    let is_swi = program.dialect == Dialect::Swi;
    // The system or another file may have declared a hook multifile.
    let is_hook = pred.scope != part.scope
        || program.dialect == Dialect::Scryer && pred.key == Key::new(atom::TERM_EXPANSION, 2)
        || pred.open && !pred.declared.dynamic && !pred.declared.multifile
        || program.catalogue.is_some_and(|it| it.is_built_in(pred.key));
    // Each clause of `:=` defines a function on dicts.
    pred.declared.discontiguous
        || pred.rewritten
        || is_hook
        || is_swi && (pred.declared.multifile || pred.key.name.text() == ":=")
}
