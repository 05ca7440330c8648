//! The database: what is asserted and looked up. A dynamic predicate that no other code can reach
//! is a table, and holds what its own clauses and asserts put there.

use super::abstraction::Detail;
use super::calls::Invocation;
use super::interpreter::{Entry, Interpreter};
use super::state::{Ref, Refs};
use crate::declarations::Declared;
use crate::index::{Change, Index, Lowered, each_naming};
use crate::program::{Callee, Key, PredId, ScopeId};
use crate::syntax::atom;
use rustc_hash::{FxHashMap, FxHashSet};

impl<'a> Interpreter<'a> {
    pub(super) fn use_database(&mut self, call: Invocation, declared: &Declared) {
        let (lowered, terms) = (self.analysis.lowered, self.site.terms);
        let Some((written, (change, at))) =
            call.written.and_then(|it| Some((it, lowered.change(&self.site, it)?)))
        else {
            return;
        };
        let Some((head, Callee::Pred(pred))) =
            written.args[at].written().and_then(|it| lowered.stored_head(&self.site, written, it))
        else {
            return;
        };
        let args: Refs = terms.children(head).iter().map(|&it| Ref::Written(it)).collect();
        let key = self.context.program.pred(pred).key;
        let stored = Invocation { key, args: &args, primitive: None, written: None };
        if let Some((_, typed)) = self
            .context
            .stored_head(&self.site, declared, written)
            .filter(|_| !self.is_blamed(head))
        {
            let goal = std::mem::replace(&mut self.point.goal, head);
            self.apart(|it| {
                args.iter().for_each(|&arg| it.forget(arg));
                it.overloaded(stored, typed);
            });
            self.point.goal = goal;
        }
        match (change, self.task.entry) {
            (Change::Asserted, Entry::Asserts(table)) if table == pred => self.add_answer(&args),
            (Change::Removed, _) if written.args[at].written() == Some(head) => {
                if let Some(node) = self.node(pred).filter(|it| it.is_table) {
                    self.inferred(stored, pred, node);
                }
            }
            _ => {}
        }
    }

    fn add_answer(&mut self, args: &[Ref]) {
        let mut pattern = None;
        self.apart(|it| pattern = Some(it.pattern_of(args, Detail::default())));
        let Some(new) = pattern.filter(|_| self.state.is_live()).map(|it| self.as_data(&it)) else {
            return;
        };
        let exit = &mut self.out.summary.exit;
        *exit = Some(exit.take().map_or(new.clone(), |it| it.join(&new, self.context.order)));
    }
}

/// By predicate: it is dynamic, something asserts it, and every place that could is known.
pub(super) fn is_private_table(lowered: Lowered, index: &Index) -> Vec<bool> {
    let (program, mentions) = (lowered.program, &index.mentions);
    let is_closed = |id: ScopeId| {
        let scope = program.scope(id);
        !mentions.asserting.contains(&id)
            && !mentions.loading.contains_key(&id)
            && (scope.is_module
                || !mentions.asserting.iter().any(|&it| program.run_together(id, it)))
    };
    let is_candidate = |&id: &PredId| {
        let pred = program.pred(id);
        let scope = program.scope(pred.scope);
        pred.declared.dynamic
            && !(pred.declared.multifile || pred.declared.public || pred.rewritten)
            && lowered
                .declarations
                .own(id)
                .is_none_or(|it| it.authority == crate::declarations::Authority::Documented)
            && is_closed(pred.scope)
            && scope.gap == crate::program::Gap::None
            && (!scope.is_module
                || scope.name != atom::USER
                    && scope.exports.as_ref().is_some_and(|it| !it.contains(&pred.key)))
    };
    let candidates: FxHashSet<PredId> =
        index.calls.asserts.keys().copied().filter(is_candidate).collect();
    let mut keys = FxHashMap::<ScopeId, FxHashSet<Key>>::default();
    candidates
        .iter()
        .map(|&it| program.pred(it))
        .for_each(|it| _ = keys.entry(it.scope).or_default().insert(it.key));
    // A head that stands anywhere else is data, and may be on its way to an assert.
    for id in lowered.clauses() {
        let Some(keys) = keys.get_mut(&id.part.scope) else { continue };
        let (site, mut named) = (lowered.site(id), Vec::new());
        each_naming(lowered, id, |naming, _| named.push(naming.term));
        named.sort_unstable();
        let head = site.clause.head.into_iter().flat_map(|it| site.terms.children(it)).copied();
        for term in head
            .chain(site.clause.guard)
            .chain(site.clause.body)
            .flat_map(|it| site.terms.subterms(it))
        {
            if let Some(key) = Key::of(site.terms, term)
                .filter(|it| keys.contains(it) && named.binary_search(&term).is_err())
            {
                keys.remove(&key);
            }
        }
    }
    let is_table = |id: usize| {
        let pred = &program.preds[id];
        candidates.contains(&(id as PredId))
            && keys.get(&pred.scope).is_some_and(|it| it.contains(&pred.key))
    };
    (0..program.preds.len()).map(is_table).collect()
}
