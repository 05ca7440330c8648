//! Expansion that a directive switches on. Many libraries have a clause that takes every term, but
//! only once another of their clauses has taken a directive of the same file and asserted a fact:
//!
//! ```prolog
//! user:term_expansion((:- begin), []) :- prolog_load_context(source, F), assertz(begun(F)).
//! user:term_expansion(In, Out) :- prolog_load_context(source, F), begun(F), compile(In, Out).
//! ```

use super::key::Key;
use super::tables::{ClauseId, Hook, Part, Program};
use super::unit::{Clause, Unit};
use crate::syntax::{Atom, atom};
use rustc_hash::{FxHashMap, FxHashSet};

/// A predicate that has no clauses, and that only expansion clauses assert.
pub(super) type Switch = (Part, Key);

/// By expansion clause.
#[derive(Default)]
pub(super) struct Switches {
    sets: FxHashMap<ClauseId, Vec<Switch>>,
    needs: FxHashMap<ClauseId, Vec<Switch>>,
}

impl Switches {
    pub fn of(program: &Program) -> Switches {
        let mut switches = Switches::default();
        let context = Atom::new("prolog_load_context");
        for &part in &program.parts {
            let names = &program.unit(part.file).names;
            if names.contains(&atom::TERM_EXPANSION) && names.contains(&context) {
                switches.add(program, part, context);
            }
        }
        switches
    }

    fn add(&mut self, program: &Program, part: Part, context: Atom) {
        let (unit, scope) = (program.unit(part.file), program.scope(part.scope));
        let is_hook = |it: &Clause| it.key.is_some_and(|key| key.name == atom::TERM_EXPANSION);
        let others = unit.clauses.iter().filter(|it| !is_hook(it));
        let set_by_others: FxHashSet<Key> = others.flat_map(|it| asserted(unit, it)).collect();
        let is_switch = |key: &Key| {
            let pred = scope.preds.get(key).map(|&it| program.pred(it));
            pred.is_some_and(|it| it.clauses.is_empty() && !it.declared.multifile)
                && !set_by_others.contains(key)
        };
        let hooks = program.written_clauses(part).filter(|&id| is_hook(program.clause(id)));
        let hooks: Vec<ClauseId> = hooks.collect();
        let mut all = FxHashSet::default();
        for &id in &hooks {
            let set = asserted(unit, program.clause(id)).filter(is_switch).map(|key| (part, key));
            all.extend(self.sets.entry(id).or_insert(set.collect()).iter().copied());
        }
        for id in hooks {
            let (terms, body) = (unit.terms(), program.clause(id).body.into_iter());
            let goals = body.flat_map(|it| terms.operands(it, atom::COMMA));
            let goals: Vec<Key> = goals.filter_map(|goal| Key::of(terms, goal)).collect();
            // A switch that does not ask which file is being loaded may hold for later files too.
            if goals.iter().any(|it| it.name == context) {
                let needed = goals.iter().map(|&key| (part, key)).filter(|it| all.contains(it));
                self.needs.insert(id, needed.collect());
            }
        }
    }

    pub fn allow(&self, hook: &Hook, on: &FxHashSet<Switch>) -> bool {
        self.needs.get(&hook.clause).is_none_or(|all| all.iter().all(|it| on.contains(it)))
    }

    pub fn set_by(&self, hook: &Hook) -> impl Iterator<Item = Switch> {
        self.sets.get(&hook.clause).into_iter().flatten().copied()
    }
}

fn asserted(unit: &Unit, clause: &Clause) -> impl Iterator<Item = Key> {
    let terms = unit.terms();
    let all = clause.body.into_iter().flat_map(|body| terms.subterms(body));
    all.filter_map(|goal| match terms.callable(goal)? {
        (name, &[fact, ..]) if name.text().starts_with("assert") => Key::of(terms, fact),
        _ => None,
    })
}
