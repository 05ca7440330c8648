//! Every place that names a predicate or a variable. An atom that is only data names nothing.

use super::closures::{Closures, Run, probed};
use super::tokens::name_span;
use super::{Snapshot, docs};
use crate::diagnostics::Location;
use crate::index::Lowered;
use crate::ir::{Goal, Lowerer, Site};
use crate::program::{
    Callee, ClauseId, Key, Meta, Part, PredId, ScopeId, indicator, items, unqualified,
};
use crate::source::{Place, Span};
use crate::syntax::{Atom, TermId, atom};
use crate::types::Order;
use rustc_hash::FxHashSet;

/// The directives that list predicates by their heads.
const HEAD_LISTS: [&str; 3] = ["meta_predicate", "table", "mode"];

/// A predicate, whether or not anything defines it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Symbol {
    /// `None` if its module is not known.
    pub scope: Option<ScopeId>,
    pub key: Key,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// The head of a clause or a declaration, or the first place of a variable.
    Defines,
    Refers,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Use {
    pub symbol: Symbol,
    pub role: Role,
    /// Just the name.
    pub place: Place,
    /// The term that it is the name of.
    pub whole: Span,
    /// It differs from the symbol's under an import with `as`.
    pub written: Atom,
}

struct Collector<'a> {
    lowered: Lowered<'a>,
    part: Part,
    wanted: &'a Wanted,
    uses: Vec<Use>,
}

enum Wanted {
    At(u32),
    Named(Atom),
}

impl Snapshot<'_> {
    /// The predicates named at an offset. A file that two scripts consult names one in each.
    pub(super) fn uses_at(&self, offset: u32) -> Vec<Use> {
        let parts = self.linked.program.parts.iter().filter(|part| part.file == self.file);
        self.collect(parts.copied().collect(), &Wanted::At(offset))
    }

    /// The places in the snapshot's files that name some predicate called `name`.
    pub(super) fn uses_named(&self, name: Atom) -> Vec<Use> {
        self.collect(self.linked.reported_parts().collect(), &Wanted::Named(name))
    }

    /// Those of `named` that are of the predicates at `seeds`, each place once and in order.
    pub(super) fn same_predicate(&self, seeds: &[Use], named: &[Use]) -> Vec<Use> {
        let mut symbols: FxHashSet<Symbol> = seeds.iter().map(|it| it.symbol).collect();
        loop {
            let same = named.iter().filter(|it| symbols.contains(&it.symbol));
            let mut same: Vec<Use> = same.copied().collect();
            let (places, known) =
                (FxHashSet::from_iter(same.iter().map(|it| it.place)), symbols.len());
            symbols
                .extend(named.iter().filter(|it| places.contains(&it.place)).map(|it| it.symbol));
            if symbols.len() == known {
                same.sort_by_key(|it| {
                    (&self.linked.sources[it.place.file as usize].path, it.place)
                });
                return same;
            }
        }
    }

    pub(super) fn pred(&self, symbol: Symbol) -> Option<PredId> {
        self.linked.program.scope(symbol.scope?).preds.get(&symbol.key).copied()
    }

    /// The places that name the predicate or variable at an offset.
    pub fn references(&self, offset: u32) -> Vec<(Location, Role)> {
        let mut found = Vec::new();
        for (index, &span) in self.variable_at(offset).iter().enumerate() {
            let role = if index == 0 { Role::Defines } else { Role::Refers };
            found.push((Place { file: self.file, span }, role));
        }
        if found.is_empty() {
            let seeds = self.uses_at(offset);
            let named = seeds.first().map(|it| self.uses_named(it.symbol.key.name));
            let same = self.same_predicate(&seeds, &named.unwrap_or_default());
            found.extend(same.iter().map(|it| (it.place, it.role)));
            found.dedup();
        }
        found.into_iter().map(|(place, role)| (self.location(place), role)).collect()
    }

    /// Each place of the variable at an offset: in its clause, and in the `:- vars` before that.
    pub(super) fn variable_at(&self, offset: u32) -> Vec<Span> {
        let all = self.variables_near(offset);
        let under = all.iter().find(|(_, span)| span.start <= offset && offset <= span.end);
        let name = under.map(|it| it.0).filter(|&name| name != atom::ANONYMOUS);
        all.iter().filter(|it| Some(it.0) == name).map(|it| it.1).collect()
    }

    pub(super) fn variables_near(&self, offset: u32) -> Vec<(Atom, Span)> {
        let (unit, terms) = (self.unit(), self.unit().terms());
        let here = unit.parsed.sentences.partition_point(|it| it.span.end <= offset) as u32;
        let typed = unit.clauses.iter().filter_map(|clause| {
            Some([unit.declarations[clause.typing? as usize].sentence, clause.sentence])
        });
        let pair = typed.into_iter().find(|pair| pair.contains(&here));
        let mut found = Vec::new();
        for index in pair.map_or(vec![here], Vec::from) {
            let Some(sentence) = unit.parsed.sentences.get(index as usize) else { continue };
            let named = |term| Some((unit.var_name(index, terms.var(term)?)?, terms.span(term)));
            found.extend(terms.subterms(sentence.term).filter_map(named));
        }
        found.sort_by_key(|it| it.1);
        found
    }

    fn collect(&self, parts: Vec<Part>, wanted: &Wanted) -> Vec<Use> {
        let lowered = self.linked.lowered();
        let (closures, order) =
            (Closures::of(lowered), Order::new(&lowered.declarations.hierarchy));
        let mut lowerer = Lowerer::new(lowered.program, lowered.declarations, &order);
        let mut uses = Vec::new();
        for part in parts {
            let mut collector = Collector { lowered, part, wanted, uses };
            for id in lowered.program.clauses_of(part) {
                collector.clause(id, &closures, &mut lowerer);
            }
            collector.directives();
            collector.documentation();
            uses = collector.uses;
        }
        uses
    }
}

impl<'a> Collector<'a> {
    fn clause(&mut self, id: ClauseId, closures: &Closures, lowerer: &mut Lowerer<'a>) {
        let (site, clause) = (self.lowered.site(id), self.lowered.ir.clause(id));
        if let Some((head, pred)) = site.clause.head.zip(site.program.pred_of(id)) {
            self.note(
                head,
                self.symbol(Callee::Pred(pred), None, site.program.pred(pred).key),
                Role::Defines,
            );
        }
        clause.walk(&mut |goal| self.goal(&site, goal));
        let tested =
            site.test_goals().into_iter().map(|term| (term, Run::new(Meta::Goal(0), site.home)));
        let mut vars = clause.vars;
        for (term, Run { meta, scope, .. }) in closures.in_clause(id).into_iter().chain(tested) {
            let closure = lowerer.closure(site, Some(scope), (term, meta), &mut vars);
            closure.body.walk(&mut |goal| self.goal(&site, goal));
        }
    }

    fn goal(&mut self, site: &Site, goal: &Goal) {
        let Some(call) = goal.call() else { return };
        self.note(goal.term, self.symbol(call.callee, call.scope, call.key), Role::Refers);
        let stored = self.lowered.change(site, call).and_then(|(_, at)| call.args[at].written());
        if let Some((head, callee)) = stored.and_then(|it| self.lowered.stored_head(site, call, it))
            && let Some(key) = Key::of(site.terms, head)
        {
            self.note(head, self.symbol(callee, call.scope, key), Role::Refers);
        }
        if let Some(list) = probed(self.lowered, call).and_then(|at| call.args[at].written()) {
            self.listed(list, call.scope, true);
        }
    }

    /// Exports, imports, properties and declarations.
    fn directives(&mut self) {
        let (program, Part { file, scope, .. }) = (self.lowered.program, self.part);
        let (unit, terms) = (program.unit(file), program.unit(file).terms());
        for head in &unit.pred_heads {
            let Some(key) = head.key else { continue };
            let term = indicator_name(terms, head.term).unwrap_or(head.term);
            self.named_in(term, head.module, Some(scope), key, Role::Defines);
        }
        let declared: FxHashSet<u32> = unit.declarations.iter().map(|it| it.sentence).collect();
        for (index, sentence) in (0..).zip(&unit.parsed.sentences) {
            let Some((atom::NECK | atom::QUERY, &[body])) = terms.callable(sentence.term) else {
                continue;
            };
            for goal in terms.operands(body, atom::COMMA).filter(|_| !declared.contains(&index)) {
                let Some((name, args)) = terms.callable(unqualified(terms, goal).1) else {
                    continue;
                };
                if matches!(name.text(), "if" | "elif") {
                    // A condition is no clause, so it is not lowered.
                    let probes =
                        terms.subterms(goal).filter_map(|it| match terms.callable(it)? {
                            (name, &[probed]) if name.text() == "current_predicate" => Some(probed),
                            _ => None,
                        });
                    probes.for_each(|probed| self.listed(probed, Some(scope), false));
                }
                let load = unit.loads.iter().position(|it| args.first() == Some(&it.term));
                let source = load.and_then(|load| program.loaded(file, load));
                let source = program.parts.iter().find(|it| Some(it.file) == source);
                let from = source.map_or(scope, |it| it.scope);
                for &arg in args.iter().skip(usize::from(load.is_some())) {
                    let list = match terms.callable(arg) {
                        Some((name, &[list])) if name.text() == "except" => list,
                        _ => arg,
                    };
                    self.listed(list, Some(from), HEAD_LISTS.contains(&name.text()));
                }
            }
        }
    }

    /// Each `name/1` of a list or conjunction and, `with_heads`, each `name(_)`.
    fn listed(&mut self, list: TermId, scope: Option<ScopeId>, with_heads: bool) {
        let terms = self.lowered.program.unit(self.part.file).terms();
        for (outer, item) in items(terms, list) {
            if let Some(((module, key), name)) =
                indicator(terms, item).zip(indicator_name(terms, item))
            {
                self.named_in(name, module.or(outer), scope, key, Role::Refers);
            } else if with_heads {
                let (head, extra) = match terms.callable(item) {
                    Some((atom::TWO_SLASHES, &[head])) => (head, 2),
                    _ => (item, 0),
                };
                let Some(key) = Key::of(terms, head) else { continue };
                self.named_in(
                    head,
                    outer,
                    scope,
                    Key { arity: key.arity + extra, ..key },
                    Role::Refers,
                );
            }
        }
    }

    fn documentation(&mut self) {
        let (program, Part { file, scope, .. }) = (self.lowered.program, self.part);
        for docs::ModeLine { key, name, .. } in docs::of(program.unit(file)) {
            let symbol = Symbol { scope: Some(scope), key };
            if program.scope(scope).preds.contains_key(&key) && self.is_wanted(symbol, name) {
                let place = Place { file, span: name };
                self.uses.push(Use {
                    symbol,
                    role: Role::Defines,
                    place,
                    whole: name,
                    written: key.name,
                });
            }
        }
    }

    fn named_in(
        &mut self,
        term: TermId,
        module: Option<Atom>,
        scope: Option<ScopeId>,
        key: Key,
        role: Role,
    ) {
        let program = self.lowered.program;
        let scope = module.map_or(scope, |name| program.module(self.part.scope, name));
        let callee = scope.map_or(Callee::Untyped, |scope| program.resolve(scope, key));
        self.note(term, self.symbol(callee, scope, key), role);
    }

    fn symbol(&self, callee: Callee, scope: Option<ScopeId>, key: Key) -> Symbol {
        let program = self.lowered.program;
        match callee {
            Callee::Pred(id) => {
                Symbol { scope: Some(program.pred(id).scope), key: program.pred(id).key }
            }
            Callee::Untyped => Symbol { scope: scope.and(Some(program.system)), key },
            Callee::Unknown => Symbol { scope, key },
        }
    }

    fn is_wanted(&self, symbol: Symbol, span: Span) -> bool {
        match *self.wanted {
            Wanted::At(offset) => span.start <= offset && offset <= span.end,
            Wanted::Named(name) => symbol.key.name == name,
        }
    }

    fn note(&mut self, term: TermId, symbol: Symbol, role: Role) {
        let (file, unit) = (self.part.file, self.lowered.program.unit(self.part.file));
        let whole = unit.terms().span(term);
        if self.is_wanted(symbol, whole)
            && let Some((written, _)) = unit.terms().callable(term)
            && let Some(span) = name_span(unit, term).filter(|&name| self.is_wanted(symbol, name))
        {
            self.uses.push(Use { symbol, role, place: Place { file, span }, whole, written });
        }
    }
}

/// The `name` of `name/2`.
fn indicator_name(terms: &crate::syntax::Terms, term: TermId) -> Option<TermId> {
    indicator(terms, term)?;
    Some(unqualified(terms, *terms.children(unqualified(terms, term).1).first()?).1)
}
