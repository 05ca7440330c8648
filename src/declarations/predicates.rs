//! `:- pred` and `:- trust_pred`, and their TCLP forms.

use super::elaborate::Findings;
use super::signature::{Authority, Declared, Mode, ModeLine, Signature, promised_by};
use super::{Builder, Determinism, Elaborator};
use crate::diagnostics::Finding;
use crate::diagnostics::problem::{Definition, Fault, Form, Problem};
use crate::program::{Callee, Key, Keyword, Part, PredHead, PredId, Program, Unit, is_types_file};
use crate::source::Place;
use crate::syntax::{Atom, TermId, atom};
use crate::tasks;
use crate::types::{Head, Order, Scheme, Ty, Types, View};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// The head of a predicate declaration, with the scope that it is read in and what it declares.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    part: Part,
    head: &'a PredHead,
    pred: PredId,
}

/// Makes sure that the program has each declared predicate. `units` are the program's.
pub(super) fn define<'a>(program: &mut Program, units: &'a [Arc<Unit>]) -> Vec<Entry<'a>> {
    let heads = |part: Part| &units[part.file as usize].pred_heads;
    let mut all = Vec::new();
    for part in program.parts.clone() {
        for head in heads(part) {
            let named = head.module.and_then(|module| program.module(part.scope, module));
            let pred = head.key.map_or(0, |key| program.define(named.unwrap_or(part.scope), key));
            all.push(Entry { part, head, pred });
        }
    }
    all
}

/// Leaves out the private predicates of unreported modules that no call can reach, so that an import
/// costs what is used of it. Calls are followed from reported files, and through predicates that have
/// no declaration.
pub(super) fn keep_reachable(program: &Program, reported: &[bool], entries: &mut Vec<Entry>) {
    let is_apart = |&Entry { part, head, pred }: &Entry| {
        let scope = || program.scope(program.pred(pred).scope);
        let is_private = |key: Key| scope().exports.as_ref().is_some_and(|all| !all.contains(&key));
        !reported[part.file as usize] && !scope().is_prelude && head.key.is_some_and(is_private)
    };
    if !entries.iter().any(is_apart) {
        return;
    }
    let mut is_declared = vec![false; program.preds.len()];
    entries.iter().for_each(|it| is_declared[it.pred as usize] |= it.head.key.is_some());
    let mut named = FxHashSet::<Atom>::default();
    for (unit, _) in program.units.iter().zip(reported).filter(|it| *it.1) {
        named.extend(&unit.names);
    }
    for (pred, _) in program.preds.iter().zip(is_declared).filter(|it| !it.1) {
        for &id in pred.clauses.iter().filter(|id| !reported[id.part.file as usize]) {
            let terms = program.unit(id.part.file).terms();
            let all = program.clause(id).parts().flat_map(|it| terms.subterms(it));
            named.extend(all.filter_map(|it| Some(terms.callable(it)?.0)));
        }
    }
    entries.retain(|it| !is_apart(it) || it.head.key.is_some_and(|key| named.contains(&key.name)));
}

impl Elaborator<'_> {
    pub(super) fn predicate(&mut self, order: &Order, head: &PredHead) -> Option<Signature> {
        let Some(key) = head.key else {
            self.malformed(head.term, Form::Pred);
            return None;
        };
        let terms = self.terms;
        let written =
            if head.keyword == Keyword::Untyped { &[] } else { terms.children(head.term) };
        let mut line = ModeLine {
            place: self.place(head.term),
            args: Default::default(),
            determinism: head.determinism.and_then(|word| self.determinism(word)),
            closures: Vec::new(),
        };
        let (mut wide, mut narrow) = (Types::new(), Types::new());
        let mut has_modes = false;
        for (index, &arg) in written.iter().enumerate() {
            let (mode, bare) = Mode::strip(terms, arg);
            has_modes |= mode.is_some();
            line.args.push(mode.unwrap_or_default());
            wide.push(self.ty(bare));
            narrow.push(
                terms.binary(bare, atom::LAMBDA).map_or(wide[index], |(_, out)| self.ty(out)),
            );
            if order.expand(wide[index]).head() == Head::Closure {
                let closure = terms.binary(bare, atom::COLON).map_or(bare, |(_, named)| named);
                let inner = terms.children(closure).iter().enumerate();
                line.closures.extend(
                    inner.filter_map(|(at, &it)| Some((index, at, Mode::strip(terms, it).0?))),
                );
            }
        }
        let arity = key.arity as usize;
        line.args.resize(arity, Mode::Any);
        let terminal = head.terminals.map(|term| self.ty(term));
        let state = terminal.map_or(Ty::UNKNOWN, |it| order.hierarchy.list_of(it));
        wide.resize(arity, state);
        narrow.resize(arity, state);
        let states = head.terminals.into_iter().flat_map(|it| [it; 2]);
        let scheme = self.scheme(Head::Functor(key.name), &wide);
        let mut signature = Signature::new(
            order,
            scheme,
            self.place(head.term),
            written.iter().copied().chain(states).map(|it| terms.span(it)).collect(),
        );
        signature.has_terminals = terminal.is_some();
        signature.narrow = signature.narrow.with_args(&narrow);
        if has_modes || !line.closures.is_empty() || line.determinism.is_some() {
            signature.modes.push(line);
        }
        Some(signature)
    }

    fn determinism(&mut self, word: TermId) -> Option<(Determinism, Place)> {
        let name = self.terms.atom(word)?;
        if !PredHead::DETERMINISMS.contains(&name.text()) {
            self.fault(word, Fault::UnknownDeterminism(name));
        }
        Some((promised_by(name.text())?, self.place(word)))
    }
}

impl Builder<'_> {
    pub(super) fn declare_predicates(&mut self, entries: &[Entry]) {
        let read = |entries: &[Entry]| {
            let (order, mut findings) = (&Order::new(&self.out.hierarchy), Findings::default());
            let read_one = |&Entry { part, head, .. }: &Entry| {
                order.look_from(self.out.view(self.program, part.scope));
                let mut reader = Elaborator::new(self.program, &self.out, part, head.sentence);
                let signature = reader.predicate(order, head);
                findings.absorb(reader.findings);
                self.declared(order, part, head, signature?).map(Box::new)
            };
            (entries.iter().map(read_one).collect::<Vec<_>>(), findings)
        };
        let (all, findings): (Vec<_>, Vec<_>) = tasks::chunks(entries, read).unzip();
        findings.into_iter().for_each(|it| self.findings.absorb(it));
        let mut overloaded = Vec::new();
        for (&Entry { part, pred, .. }, new) in entries.iter().zip(all.into_iter().flatten()) {
            let Some(mut new) = new else { continue };
            let folder = |file| self.program.unit(file).source.path.parent();
            match &mut self.out.declared[pred as usize] {
                // A dialect's own declaration replaces the standard's.
                Some(old)
                    if part.scope == self.program.system
                        && folder(old.signatures[0].place.file) != folder(part.file) => {}
                Some(old) => {
                    new.signatures.drain(..).for_each(|signature| old.add(signature));
                    overloaded.push(pred);
                }
                empty => *empty = Some(new),
            }
        }
        overloaded.sort_unstable();
        overloaded.dedup();
        let order = Order::new(&self.out.hierarchy);
        order.look_from(View::Everything);
        for pred in overloaded {
            self.out.declared[pred as usize].iter_mut().for_each(|it| it.settle(&order));
        }
        self.describe_behaviour();
        self.adopt_extra_declarations();
    }

    pub(super) fn declared(
        &self,
        order: &Order,
        part: Part,
        head: &PredHead,
        mut signature: Signature,
    ) -> Option<Declared> {
        let keyword = head.keyword;
        let authority = match keyword {
            _ if self.program.scope(part.scope).is_prelude => Authority::Prelude,
            Keyword::Pred | Keyword::Typeof => Authority::Checked,
            _ => Authority::Trusted,
        };
        let test =
            signature.erased.args().first().copied().filter(|_| keyword == Keyword::TypeTest);
        if test.is_some() {
            let shape = signature.scheme.shape.map_args(|_| Ty::UNKNOWN);
            let scheme = Scheme { shape, params: Box::default() };
            signature = Signature::new(order, scheme, signature.place, signature.spans);
        }
        let mut declared = Declared::new(head.key?, authority, signature);
        declared.behaviour.test = test;
        declared.settle(order);
        Some(declared)
    }

    /// A predicate with no declaration of its own takes the one that `--types` has for it.
    fn adopt_extra_declarations(&mut self) {
        let program = self.program;
        for &from in [program.extra].iter().chain(&program.extra_modules) {
            let given = program.scope(from);
            let concerned = program
                .scopes
                .iter()
                .filter(|it| !it.is_prelude && (!given.is_module || it.name == given.name));
            for scope in concerned.filter(|_| !given.preds.is_empty()) {
                for (key, &source) in &given.preds {
                    if let Some(&pred) =
                        scope.preds.get(key).filter(|&&pred| self.out.own(pred).is_none())
                    {
                        self.out.declared[pred as usize] =
                            self.out.declared[source as usize].clone();
                    }
                }
            }
        }
    }

    pub(super) fn declarations_without_clauses(&self) -> Vec<Problem> {
        let program = self.program;
        let without = |(id, pred): (usize, &crate::program::Pred)| {
            let declared =
                self.out.own(id as PredId).filter(|it| it.authority == Authority::Checked)?;
            let (scope, place) = (program.scope(pred.scope), declared.signatures[0].place);
            let units = || scope.files.iter().map(|&file| program.unit(file));
            let excused = pred.open
                || scope.has_gap()
                || pred.scope == program.extra
                || !self.reported[place.file as usize]
                || units().all(|unit| is_types_file(&unit.source.path))
                || units()
                    .flat_map(|unit| &unit.parsed.errors)
                    .any(|error| error.head == Some(pred.key.name))
                || program.resolve_elsewhere(pred.scope, pred.key) != Callee::Unknown;
            let arities = (0..pred.key.arity + 8)
                .filter_map(|arity| scope.preds.get(&Key { arity, ..pred.key }));
            let other =
                arities.filter(|&&other| self.out.own(other).is_none()).find_map(|&other| {
                    let clause = *program.pred(other).clauses.first()?;
                    Some((
                        program.pred(other).key,
                        program.place(clause.part.file, program.clause(clause).head?),
                    ))
                });
            (!excused).then(|| Definition::NoClauses { key: pred.key, other }.at(place))
        };
        program
            .preds
            .iter()
            .enumerate()
            .filter(|(_, pred)| pred.clauses.is_empty() && !program.scope(pred.scope).is_prelude)
            .filter_map(without)
            .collect()
    }
}
