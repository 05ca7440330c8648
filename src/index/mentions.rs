//! The predicates that are named and do not exist, and what the program does that could define them.

use super::{Change, Lowered};
use crate::declarations::Role;
use crate::ir::{Call, Goal, Site, Standing};
use crate::program::{Callee, Gap, Key, KeyMap, Part, Program, Property, ScopeId};
use crate::program::{indicator, items, unqualified};
use crate::source::Place;
use crate::syntax::{TermId, atom};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

/// How much of a clause is searched for the predicates that a variable may stand for.
const PROBED_SYMBOLS: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mention {
    Called,
    /// By an export, an import list or a directive.
    Named,
    /// By a directive that does no harm if there is no such predicate.
    Described,
    /// By a fact of library(sandbox), which needs it to be defined by then.
    Vouched,
    /// By the condition of a `:- if`.
    Probed,
    LookedUp,
    Asserted,
}

/// A mention of a predicate that has no clause and no declaration.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Missing {
    pub place: Place,
    /// Where it is looked for, and the scope of the file that mentions it.
    pub scope: ScopeId,
    pub home: ScopeId,
    pub key: Key,
    pub mention: Mention,
    pub in_grammar: bool,
}

/// For each predicate, the scopes whose clauses do something to it.
#[derive(Default)]
pub(crate) struct Doers(KeyMap<SmallVec<[ScopeId; 1]>>);

impl Doers {
    fn add(&mut self, key: Key, scope: ScopeId) {
        let scopes = self.0.entry(key).or_default();
        scopes.extend((scopes.last() != Some(&scope)).then_some(scope));
    }

    /// Whether it is done in the scope or in another of the same program.
    pub fn reach(&self, program: &Program, key: Key, scope: ScopeId) -> bool {
        self.0.get(&key).is_some_and(|all| all.iter().any(|&it| program.run_together(scope, it)))
    }
}

#[derive(Default)]
pub(crate) struct Mentions {
    /// Those in the reported files.
    pub missing: Vec<Missing>,
    pub asserted: Doers,
    /// Emptying a predicate creates it.
    pub emptied: Doers,
    /// Its existence is tested, or it is declared as the program runs.
    pub probed: Doers,
    /// It is called or looked up, and does not exist.
    pub read: Doers,
    /// Scopes that assert clauses whose heads are not written there.
    pub asserting: FxHashSet<ScopeId>,
    /// Scopes that look up the clauses of a goal that is not written there.
    pub interpreting: FxHashSet<ScopeId>,
    /// Scopes that load unknown code as they run, with what that may define.
    pub loading: FxHashMap<ScopeId, Gap>,
    /// Some clause adds a directive to `format/2`.
    pub defines_formats: bool,
}

impl Mentions {
    pub(super) fn of(lowered: Lowered) -> Mentions {
        let mut mentions = Mentions::default();
        lowered.reported_parts().for_each(|part| mentions.in_directives(lowered, part));
        for id in lowered.clauses() {
            let Some(body) = &lowered.ir.clause(id).body else { continue };
            let site = lowered.site(id);
            let may_be_missing = site.clause.conditional || !lowered.is_reported(site.file);
            Walk { lowered, site, mentions: &mut mentions }.goal(body, may_be_missing);
        }
        mentions
    }

    fn in_directives(&mut self, lowered: Lowered, part: Part) {
        let (program, home) = (lowered.program, part.scope);
        let unit = program.unit(part.file);
        let mut add = |scope, key, term, mention| {
            let place = program.place(part.file, term);
            self.missing.push(Missing { place, scope, home, key, mention, in_grammar: false });
        };
        let is_unknown = |scope, key| program.resolve(scope, key) == Callee::Unknown;
        for &(key, term) in unit.exports.iter().filter(|it| is_unknown(home, it.0)) {
            add(home, key, term, Mention::Named);
        }
        for &(key, term) in unit.probes.iter().filter(|it| is_unknown(home, it.0)) {
            add(home, key, term, Mention::Probed);
        }
        for named in unit.properties.iter().filter(|it| !it.conditional) {
            let scope = named.module.map_or(Some(home), |it| program.module(home, it));
            let Some(scope) = scope else { continue };
            let is_empty = |&id| {
                let pred = program.pred(id);
                pred.clauses.is_empty()
                    && !(pred.open || pred.rewritten || pred.declared.discontiguous)
            };
            let mention = match named.property {
                Property::Tabled
                    if program.scope(scope).preds.get(&named.key).is_some_and(is_empty) =>
                {
                    Mention::Named
                }
                Property::Det if is_unknown(scope, named.key) => Mention::Named,
                Property::Meta(_) | Property::Public if is_unknown(scope, named.key) => {
                    Mention::Described
                }
                _ => continue,
            };
            add(scope, named.key, named.term, mention);
        }
        for (index, load) in unit.loads.iter().enumerate().filter(|it| it.1.is_certain()) {
            let source = program.loaded(part.file, index).and_then(|file| {
                let is_it = |&it: &ScopeId| program.scope(it).files.first() == Some(&file);
                program.scope(home).sources().find(is_it)
            });
            let is_listed = |&it: &ScopeId| {
                !program.scope(it).is_prelude || program.scope(it).library.is_some()
            };
            let Some(source) = source.filter(is_listed) else { continue };
            let exports = program.scope(source).exports.as_ref();
            for (_, term) in load.list.into_iter().flat_map(|list| items(unit.terms(), list)) {
                let Some((_, key)) = indicator(unit.terms(), term) else { continue };
                let is_exported =
                    !program.scope(source).is_prelude && exports.is_none_or(|it| it.contains(&key));
                if !is_exported && is_unknown(source, key) {
                    add(source, key, term, Mention::Named);
                }
            }
        }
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
            Callee::Unknown => Some((goal.term, call.key, Mention::Called)),
            _ => self.roles(call),
        };
        if let Some((_, key, _)) = missing.filter(|it| it.2 != Mention::Asserted) {
            self.mentions.read.add(key, self.site.home);
        }
        if let Some(((term, key, mention), scope)) =
            missing.zip(call.scope).filter(|_| !may_be_missing)
        {
            let (place, in_grammar) = (self.site.place(term), call.in_grammar);
            let home = self.site.home;
            self.mentions.missing.push(Missing { place, scope, home, key, mention, in_grammar });
        }
        let may_be_missing = may_be_missing || call.catches(self.site.terms, &["existence_error"]);
        call.plan.iter().for_each(|plan| self.goal(plan, may_be_missing));
        for closure in &call.closures {
            self.goal(&closure.body, may_be_missing || closure.standing == Standing::Asserted);
        }
    }

    /// What a goal that loads code may define, beyond the files that are known to be loaded.
    fn gap_of_load(&self, loader: Key, files: Option<TermId>) -> Gap {
        let Site { program, terms, file, .. } = self.site;
        let is_known = |term: TermId| {
            let term = unqualified(terms, term).1;
            let mut loads = program.unit(file).loads.iter().enumerate();
            let load = loads.find(|it| it.1.term == term);
            load.is_some_and(|(index, _)| program.is_found(file, index))
        };
        let each =
            |files| terms.proper_list(unqualified(terms, files).1).unwrap_or_else(|| vec![files]);
        if ["foreign", "shared_object", "import_module"]
            .iter()
            .any(|it| loader.name.text().contains(it))
        {
            Gap::Anything
        } else if files.is_some_and(|files| each(files).into_iter().all(is_known)) {
            Gap::None
        } else {
            Gap::OtherNames
        }
    }

    /// Notes what a call may define, and gives the head that it names if there is no such predicate.
    fn roles(&mut self, call: &Call) -> Option<(TermId, Key, Mention)> {
        let Site { program, terms, home, .. } = self.site;
        let Callee::Pred(pred) = call.callee else { return None };
        let declared = self.lowered.declarations.seen_from(program, home, pred)?;
        self.mentions.defines_formats |= call.key.name.text() == "format_predicate";
        if let Some(at) = declared.role(Role::Loaded) {
            let gap = self.gap_of_load(call.key, call.args[at].written());
            let known = self.mentions.loading.entry(home).or_default();
            *known = gap.max(*known);
        }
        if let Some(term) = declared.role(Role::Probed).and_then(|at| call.args[at].written()) {
            // A variable may go through a list that the clause has, as in a `forall/2`.
            let named = match terms.var(term) {
                Some(_) => self
                    .site
                    .clause
                    .parts()
                    .flat_map(|it| terms.subterms(it))
                    .take(PROBED_SYMBOLS)
                    .collect(),
                None => Vec::from_iter(items(terms, term).into_iter().map(|it| it.1)),
            };
            let listed = named.into_iter().filter_map(|it| indicator(terms, it));
            let head = Key::of(terms, unqualified(terms, term).1);
            listed.map(|it| it.1).chain(head).for_each(|key| self.mentions.probed.add(key, home));
        }
        let (change, at) = self.lowered.change(&self.site, call)?;
        let clause = call.args[at].written();
        let Some((head, callee)) =
            clause.and_then(|it| self.lowered.stored_head(&self.site, call, it))
        else {
            self.mentions.asserting.extend((change == Change::Asserted).then_some(home));
            self.mentions.interpreting.extend((change == Change::LookedUp).then_some(home));
            return None;
        };
        let key = Key::of(terms, head)?;
        match change {
            Change::Asserted => self.mentions.asserted.add(key, home),
            Change::Emptied => self.mentions.emptied.add(key, home),
            Change::LookedUp | Change::Removed => {}
        }
        let mention =
            if change == Change::Asserted { Mention::Asserted } else { Mention::LookedUp };
        let is_qualified = clause.is_some_and(|it| terms.binary(it, atom::COLON).is_some());
        (callee == Callee::Unknown && !is_qualified).then_some((head, key, mention))
    }
}
