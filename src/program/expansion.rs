//! Term and goal expansion, without running it. A term or goal that a visible expansion clause may
//! take is not checked as it is written, and what the clause may make of it is taken to exist.

use super::directives::{indicator, items, unqualified};
use super::key::Key;
use super::matching::{Bindings, Subject};
use super::sorter::has_macro;
use super::switches::Switches;
use super::tables::{Callee, ClauseId, Gap, Hook, Part, Program, ScopeId};
use super::unit::ClauseKind;
use crate::syntax::{Atom, Term, TermId, Terms, atom};
use crate::tasks;
use rustc_hash::FxHashSet;

/// What expansion makes in one part.
#[derive(Default)]
struct Made {
    taken: Vec<ClauseId>,
    heads: Vec<(Option<Atom>, Key)>,
    /// The names in the clauses that make terms which are not written out.
    names: FxHashSet<Atom>,
    is_partly_known: bool,
}

impl Program {
    /// Whether expansion may rewrite a goal, which is called with `extra` more arguments than it has.
    pub fn may_expand_goal(
        &self,
        scope: ScopeId,
        terms: &Terms,
        goal: TermId,
        extra: usize,
    ) -> bool {
        let hooks = &self.scope(scope).hooks;
        let subject = Subject { program: self, scope, terms, term: goal, extra };
        let is_wide_maplist = || {
            let key =
                Key::of(terms, goal).filter(|key| key.name.text() == "maplist" && key.arity > 1);
            key.is_some_and(|key| self.resolve(scope, key) == Callee::Unknown)
        };
        hooks.maplist && is_wide_maplist()
            || hooks.macros && has_macro(terms, goal)
            || hooks
                .goals
                .iter()
                .any(|it| self.precedes(it, terms, goal) && subject.taken_by(it).is_some())
    }

    /// Whether code that is not checked may define the predicate or add clauses to it: foreign
    /// code, or a clause with its name that expansion takes or that reads only by a guess.
    pub fn may_define(&self, scope: ScopeId, key: Key) -> bool {
        let own = self.scope(scope);
        let mut around = own.users.iter().chain(&own.tested).map(|&it| self.scope(it)).chain([own]);
        own.gap == Gap::Anything || around.any(|it| it.unchecked_names.contains(&key.name))
    }

    /// In its own file, a hook takes only what comes after it.
    fn precedes(&self, hook: &Hook, terms: &Terms, term: TermId) -> bool {
        let unit = self.unit(hook.clause.part.file);
        !std::ptr::eq(unit.terms(), terms)
            || unit.sentence(self.clause(hook.clause).sentence).span.end <= terms.span(term).start
    }

    pub(super) fn expand(&mut self) {
        self.find_hooks();
        let switches = Switches::of(self);
        let all = tasks::each(&self.parts, |&part| (part, self.made_in(part, &switches)));
        for (part, made) in all {
            made.taken
                .iter()
                .for_each(|id| self.unchecked[(part.first + id.index) as usize] = true);
            for (module, key) in made.heads {
                let scope = self.target(part.scope, module);
                self.defined(scope, key).rewritten = true;
            }
            self.scope_mut(part.scope).unchecked_names.extend(made.names);
            if made.is_partly_known {
                self.widen(part.scope, Gap::OtherNames);
            }
        }
    }

    fn made_in(&self, part: Part, switches: &Switches) -> Made {
        let (unit, mut made) = (self.unit(part.file), Made::default());
        let (terms, hooks) = (unit.terms(), &self.scope(part.scope).hooks.terms);
        let (mut used, mut on) = (FxHashSet::default(), FxHashSet::default());
        for id in self.written_clauses(part).filter(|&id| self.hook(id).is_none()) {
            let term = unit.sentence(self.clause(id).sentence).term;
            let subject = Subject { program: self, scope: part.scope, terms, term, extra: 0 };
            for hook in hooks.iter().filter(|hook| self.precedes(hook, terms, term)) {
                let bindings = switches.allow(hook, &on).then(|| subject.taken_by(hook));
                let Some(bindings) = bindings.flatten() else { continue };
                on.extend(switches.set_by(hook));
                made.taken.push(id);
                if !self.add_heads(hook, terms, &bindings, &mut made) && used.insert(hook.clause) {
                    self.add_names(hook, &mut made);
                }
            }
            if made.taken.last() != Some(&id) && self.is_expanded_unseen(id) {
                made.taken.push(id);
                made.is_partly_known = true;
            }
        }
        for hook in hooks {
            let pattern = self.unit(hook.clause.part.file).terms().atom(hook.pattern);
            let is_at_an_end =
                pattern.is_some_and(|it| matches!(it.text(), "end_of_file" | "begin_of_file"));
            // Such a hook finishes what another began, or else is for its own module.
            if is_at_an_end
                && (!made.taken.is_empty() || self.clause(hook.clause).module.is_none())
                && !self.add_heads(hook, terms, &Bindings::default(), &mut made)
            {
                self.add_names(hook, &mut made);
            }
        }
        made
    }

    /// A directive that calls nothing, and that another file of the project expands, shows that
    /// its own file is loaded after that one.
    fn is_expanded_unseen(&self, id: ClauseId) -> bool {
        let (clause, terms) = (self.clause(id), self.unit(id.part.file).terms());
        let goal = clause.body.filter(|_| clause.kind == ClauseKind::Directive);
        goal.and_then(|it| Key::of(terms, it)).is_some_and(|key| {
            self.expanded.contains(&key) && self.resolve(id.part.scope, key) == Callee::Unknown
        })
    }

    fn add_names(&self, hook: &Hook, made: &mut Made) {
        let unit = self.unit(hook.clause.part.file);
        let all = unit.terms().subterms(unit.sentence(self.clause(hook.clause).sentence).term);
        made.names.extend(all.filter_map(|term| unit.terms().callable(term)).map(|it| it.0));
        made.is_partly_known = true;
    }

    /// Notes the heads of the clauses that a hook makes, and says whether those are all.
    fn add_heads(
        &self,
        hook: &Hook,
        subject: &Terms,
        bindings: &Bindings,
        made: &mut Made,
    ) -> bool {
        let own = self.unit(hook.clause.part.file).terms();
        let mut is_complete = true;
        // Each with whether it is the hook's, its module, and the arguments that it leaves out.
        let mut pending = vec![(hook.result, true, None, 0)];
        while let Some((term, is_own, module, extra)) = pending.pop() {
            let terms = if is_own { own } else { subject };
            let (inner, term) = unqualified(terms, term);
            let mut next = |term, extra| pending.push((term, is_own, inner.or(module), extra));
            match terms.get(term) {
                Term::Var(var) => match bindings.get(var).filter(|_| is_own) {
                    Some(part) => pending.push((part, false, inner.or(module), extra)),
                    None => is_complete = false,
                },
                Term::Atom(atom::NIL | atom::END_OF_FILE) => {}
                Term::Compound(atom::CONS, &[first, rest]) => {
                    [first, rest].into_iter().for_each(|it| next(it, 0))
                }
                Term::Compound(atom::NECK | atom::SSU_NECK | atom::COMMA, &[head, _]) => {
                    next(head, extra)
                }
                Term::Compound(atom::GRAMMAR_NECK | atom::SSU_GRAMMAR_NECK, &[head, _]) => {
                    next(head, 2)
                }
                // A directive may declare a predicate or load a file.
                Term::Compound(atom::NECK | atom::QUERY, &[goal]) => {
                    let named = terms.children(goal).iter().flat_map(|&it| items(terms, it));
                    let named: Option<Vec<_>> = named.map(|it| indicator(terms, it.1)).collect();
                    is_complete &= named.is_some();
                    made.heads.extend(named.into_iter().flatten());
                }
                _ => {
                    let key =
                        Key::of(terms, term).map(|key| Key { arity: key.arity + extra, ..key });
                    made.heads.extend(key.map(|key| (inner.or(module), key)));
                }
            }
        }
        is_complete
    }
}
