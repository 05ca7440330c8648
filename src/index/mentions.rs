//! The predicates that are named and do not exist, and what the program does that could define them.

use super::{Change, Lowered};
use crate::declarations::Role;
use crate::ir::{Call, Goal, Site, Standing};
use crate::program::{Callee, Key, ScopeId, indicator, items, unqualified};
use crate::source::Place;
use crate::syntax::{TermId, atom};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mention {
    /// A goal or an export.
    Needed,
    LookedUp,
    Asserted,
}

/// A mention of a predicate that has no clause and no declaration.
pub(crate) struct Missing {
    pub place: Place,
    pub scope: ScopeId,
    pub key: Key,
    pub mention: Mention,
    pub in_grammar: bool,
}

#[derive(Default)]
pub(crate) struct Mentions {
    /// Those in the reported files.
    pub missing: Vec<Missing>,
    pub asserted: FxHashSet<Key>,
    /// Predicates that are emptied, which creates them.
    pub emptied: FxHashSet<Key>,
    /// Scopes that assert clauses whose heads are not written there.
    pub asserting: FxHashSet<ScopeId>,
    /// Predicates whose existence is tested, or that are declared as the program runs.
    pub probed: FxHashSet<Key>,
    /// Scopes that load code as they run.
    pub loading: FxHashSet<ScopeId>,
}

impl Mentions {
    pub(super) fn of(lowered: Lowered) -> Mentions {
        let (program, mut mentions) = (lowered.program, Mentions::default());
        for part in lowered.reported_parts() {
            let exports = program.unit(part.file).exports.iter();
            let undefined =
                exports.filter(|it| program.resolve(part.scope, it.0) == Callee::Unknown);
            mentions.missing.extend(undefined.map(|&(key, term)| Missing {
                place: program.place(part.file, term),
                scope: part.scope,
                key,
                mention: Mention::Needed,
                in_grammar: false,
            }));
        }
        for id in lowered.clauses() {
            let Some(body) = &lowered.ir.clause(id).body else { continue };
            let site = lowered.site(id);
            let may_be_missing = site.clause.conditional || !lowered.is_reported(site.file);
            Walk { lowered, site, mentions: &mut mentions }.goal(body, may_be_missing);
        }
        mentions
    }
}

struct Walk<'a> {
    lowered: Lowered<'a>,
    site: Site<'a>,
    mentions: &'a mut Mentions,
}

impl Walk<'_> {
    /// `may_be_missing`: the code is ready for a predicate not to exist.
    fn goal(&mut self, goal: &Goal, may_be_missing: bool) {
        let Some(call) = goal.call() else {
            return goal.each_part(|part| self.goal(part, may_be_missing));
        };
        let missing = match call.callee {
            Callee::Unknown => Some((goal.term, call.key, Mention::Needed)),
            _ => self.roles(call),
        };
        if let Some(((term, key, mention), scope)) =
            missing.zip(call.scope).filter(|_| !may_be_missing)
        {
            let terms = self.site.terms;
            let has_states = key.arity >= 2
                && terms
                    .children(term)
                    .last()
                    .is_some_and(|&it| terms.span(it) == terms.span(term));
            let (place, in_grammar) = (self.site.place(term), call.in_grammar || has_states);
            self.mentions.missing.push(Missing { place, scope, key, mention, in_grammar });
        }
        let may_be_missing = may_be_missing || call.catches(self.site.terms, &["existence_error"]);
        call.plan.iter().for_each(|plan| self.goal(plan, may_be_missing));
        for closure in &call.closures {
            self.goal(&closure.body, may_be_missing || closure.standing == Standing::Asserted);
        }
    }

    /// Notes what a call may define, and gives the head that it names if there is no such predicate.
    fn roles(&mut self, call: &Call) -> Option<(TermId, Key, Mention)> {
        let Site { program, terms, home, .. } = self.site;
        let Callee::Pred(pred) = call.callee else { return None };
        let declared = self.lowered.declarations.seen_from(program, home, pred)?;
        if declared.role(Role::Loaded).is_some() {
            self.mentions.loading.insert(home);
        }
        if let Some(term) = declared.role(Role::Probed).and_then(|at| call.args[at].written()) {
            let listed = items(terms, term).into_iter().filter_map(|it| indicator(terms, it.1));
            let head = Key::of(terms, unqualified(terms, term).1);
            self.mentions.probed.extend(listed.map(|it| it.1).chain(head));
        }
        let (change, at) = self.lowered.change(&self.site, call)?;
        let clause = call.args[at].written();
        let Some((head, callee)) =
            clause.and_then(|it| self.lowered.stored_head(&self.site, call, it))
        else {
            self.mentions.asserting.extend((change == Change::Asserted).then_some(home));
            return None;
        };
        let key = Key::of(terms, head)?;
        match change {
            Change::Asserted => _ = self.mentions.asserted.insert(key),
            Change::Emptied => _ = self.mentions.emptied.insert(key),
            Change::LookedUp | Change::Removed => {}
        }
        let mention =
            if change == Change::Asserted { Mention::Asserted } else { Mention::LookedUp };
        let is_qualified = clause.is_some_and(|it| terms.binary(it, atom::COLON).is_some());
        (callee == Callee::Unknown && !is_qualified).then_some((head, key, mention))
    }
}
