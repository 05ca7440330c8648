//! What can be told of a file's sentences only once all of them have been sorted.

use super::aliases;
use super::directives::{self, Certainty, Declaration, Keyword, Load, unqualified};
use super::key::Key;
use super::unit::{Clause, ClauseKind, Property, Unit};
use crate::syntax::{Atom, TermId, atom};
use rustc_hash::FxHashSet;

impl Unit {
    pub(super) fn revise(&mut self) {
        self.restore_own_keywords();
        self.find_later_loads();
        self.find_other_modules();
        self.expands = self.clauses.iter().filter_map(|it| self.directive_expanded(it)).collect();
        self.messages = self.clauses.iter().filter_map(|it| self.message_taken(it)).collect();
        self.messages.dedup();
        if ["file_search_path", "library_directory"].iter().any(|it| self.has_name(it)) {
            let terms = &self.parsed.terms;
            // A directive that also loads a file is not among the clauses.
            let directives = self.parsed.sentences.iter().filter_map(|sentence| {
                let (atom::NECK | atom::QUERY, &[goal]) = terms.callable(sentence.term)? else {
                    return None;
                };
                Some((None, Some(goal)))
            });
            let clauses = self.clauses.iter().filter(|it| it.head.is_some());
            let all = directives.chain(clauses.map(|it| (it.head, it.body)));
            self.aliases
                .extend(all.flat_map(|(head, body)| aliases::defined_in(terms, head, body)));
        }
    }

    /// The `Goal` of `user:term_expansion((:- Goal), …)`.
    fn directive_expanded(&self, clause: &Clause) -> Option<Key> {
        clause.module.filter(|it| matches!(*it, atom::USER | atom::SYSTEM))?;
        let (pattern, _) = self.terms().binary(clause.head?, atom::TERM_EXPANSION)?;
        let (atom::NECK, &[goal]) = self.terms().callable(pattern)? else { return None };
        Key::of(self.terms(), goal)
    }

    /// The `name` of `prolog:message(name(…)) --> …`.
    fn message_taken(&self, clause: &Clause) -> Option<Atom> {
        clause.module.filter(|it| it.text() == "prolog")?;
        let (name, &[message, _, _]) = self.terms().callable(clause.head?)? else { return None };
        Some(self.terms().callable(message).filter(|_| name.text() == "message")?.0)
    }

    fn has_name(&self, name: &str) -> bool {
        self.names.contains(&Atom::new(name))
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

    /// The files that its clauses load as they run.
    fn find_later_loads(&mut self) {
        const LOADERS: [&str; 5] =
            ["consult", "ensure_loaded", "compile", "load_files", "use_module"];
        let is_own = |name: &str| {
            self.clauses.iter().any(|it| it.key.is_some_and(|key| key.name.text() == name))
        };
        let loaders = LOADERS.iter().filter(|name| self.has_name(name) && !is_own(name));
        let loaders: Vec<Atom> = loaders.map(|name| Atom::new(name)).collect();
        if loaders.is_empty() {
            return;
        }
        let terms = self.terms();
        let loads_of = |goal| match terms.callable(goal)? {
            (atom::COMPILE, &[files]) => Some(directives::files(terms, files).collect()),
            _ => directives::loads(terms, goal),
        };
        let is_load =
            |&goal: &TermId| terms.callable(goal).is_some_and(|it| loaders.contains(&it.0));
        let known: FxHashSet<TermId> = self.loads.iter().map(|it| it.term).collect();
        let goals = self.subterms_of_bodies().filter(is_load);
        let loads = goals.filter_map(loads_of).flatten().filter(|it| !known.contains(&it.term));
        let (written, computed): (Vec<Load>, _) = loads.partition(|it| it.spec.is_some());
        self.loads_computed = !computed.is_empty();
        let guessed = |load| Load { certainty: Certainty::Guessed, takes_operators: false, ..load };
        self.loads.extend(written.into_iter().map(guessed));
    }

    /// The modules that it names, and the predicates that it gives them.
    fn find_other_modules(&mut self) {
        if !self.names.contains(&atom::COLON) {
            return;
        }
        let terms = &self.parsed.terms;
        let heads = self.clauses.iter().filter_map(|it| it.module.zip(it.key));
        let defining = self.properties.iter().filter(|it| {
            matches!(it.property, Property::Dynamic | Property::Multifile | Property::Discontiguous)
        });
        let mut contributions: Vec<_> =
            heads.chain(defining.filter_map(|it| Some((it.module?, it.key)))).collect();
        let mut seen = FxHashSet::default();
        for term in self.parsed.sentences.iter().flat_map(|it| terms.subterms(it.term)) {
            match terms.callable(term) {
                Some((atom::COLON, &[module, goal])) if terms.callable(goal).is_some() => {
                    self.qualifiers.extend(terms.atom(module).filter(|&it| seen.insert(it)));
                }
                Some((name, &[clause])) if name.text().starts_with("assert") => {
                    let (outer, clause) = unqualified(terms, clause);
                    let head = terms.binary(clause, atom::NECK).map_or(clause, |it| it.0);
                    let (inner, head) = unqualified(terms, head);
                    contributions.extend(inner.or(outer).zip(Key::of(terms, head)));
                }
                _ => {}
            }
        }
        contributions.dedup();
        self.contributions = contributions;
    }
}
