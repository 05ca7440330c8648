//! What can be told of a file's sentences only once all of them have been sorted.

use super::Key;
use super::directives::{self, Certainty, FileSpec, Keyword, Load};
use super::unit::{Clause, ClauseKind, Declaration, Unit};
use crate::syntax::{Atom, TermId, atom};
use rustc_hash::FxHashSet;

impl Unit {
    pub(super) fn revise(&mut self) {
        self.restore_own_keywords();
        if self
            .names
            .iter()
            .any(|it| [atom::CONSULT, atom::ENSURE_LOADED, atom::COMPILE].contains(it))
        {
            self.find_later_loads();
        }
        if self.names.contains(&atom::FILE_SEARCH_PATH) {
            self.find_computed_aliases();
        }
    }

    /// `:- order(pizza).` is a goal in a file that defines `order/1`.
    fn restore_own_keywords(&mut self) {
        let terms = &self.parsed.terms;
        let is_compound = |it: &Declaration| it.is_compound && it.keyword != Keyword::Vars;
        if !self.declarations.iter().any(is_compound) {
            return;
        }
        let heads = self.clauses.iter().filter(|it| it.module.is_none()).filter_map(|it| it.key);
        let own: FxHashSet<Key> = heads.filter(|it| it.arity == 1).collect();
        let is_goal = |it: &Declaration| {
            is_compound(it) && Key::of(terms, it.goal).is_some_and(|key| own.contains(&key))
        };
        let positions: Vec<usize> =
            (0..self.declarations.len()).filter(|&at| is_goal(&self.declarations[at])).collect();
        let mut goals = FxHashSet::default();
        for Declaration { sentence, goal, .. } in self.declarations.extract_if(.., |it| is_goal(it))
        {
            goals.insert(sentence);
            let vars = self.parsed.sentences[sentence as usize].vars.len() as u32;
            self.clauses.push(Clause {
                kind: ClauseKind::Directive,
                body: Some(goal),
                ..Clause::new(sentence, vars)
            });
        }
        // A clause is found by its place, so they must stay in the order of the text.
        self.clauses.sort_by_key(|it| it.sentence);
        self.pred_heads.retain(|it| !goals.contains(&it.sentence));
        for typing in self.clauses.iter_mut().filter_map(|it| it.typing.as_mut()) {
            *typing -= positions.partition_point(|&at| at < *typing as usize) as u32;
        }
    }

    fn subterms_of_bodies(&self) -> impl Iterator<Item = TermId> {
        self.clauses.iter().filter_map(|it| it.body).flat_map(|body| self.terms().subterms(body))
    }

    /// The files beside this one that its clauses consult as they run.
    fn find_later_loads(&mut self) {
        let terms = self.terms();
        let is_load = |&term: &TermId| {
            matches!(
                terms.callable(term),
                Some((atom::CONSULT | atom::ENSURE_LOADED | atom::COMPILE, [_]))
            )
        };
        let known: FxHashSet<TermId> = self.loads.iter().map(|it| it.term).collect();
        let is_new = |it: &Load| {
            it.spec.as_ref().is_some_and(|it| it.alias.is_none()) && !known.contains(&it.term)
        };
        let compile = Some(Key::new(atom::COMPILE, 1));
        let has_compile = self.clauses.iter().any(|it| it.key == compile);
        let goals = self
            .subterms_of_bodies()
            .filter(is_load)
            .filter(|&it| !has_compile || Key::of(terms, it) != compile);
        let loads: Vec<Load> = goals
            .flat_map(|goal| directives::files(terms, terms.children(goal)[0]))
            .filter(is_new)
            .collect();
        self.loads.extend(loads.into_iter().map(|it| Load { certainty: Certainty::Guessed, ..it }));
    }

    /// A path alias that is asserted, or that a rule gives.
    fn find_computed_aliases(&mut self) {
        let terms = self.terms();
        let rules = self.clauses.iter().filter(|it| it.body.is_some()).filter_map(|it| it.head);
        let all = rules
            .chain(self.subterms_of_bodies())
            .filter_map(|it| terms.binary(it, atom::FILE_SEARCH_PATH));
        let all: Vec<(Atom, Option<FileSpec>)> = all
            .filter_map(|(alias, path)| Some((terms.atom(alias)?, FileSpec::of(terms, path))))
            .collect();
        for (alias, path) in all {
            self.computed_aliases.push(alias);
            self.aliases.extend(path.map(|it| (alias, it)));
        }
    }
}
