//! Dicts: the keys that are read from them, and the ones that are put in.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::narrow::Demand;
use super::observation::{Event, Meeting, Unbound};
use super::state::{Origin, Ref, View};
use super::value::{Instantiation, Marks, Value};
use crate::declarations::{Declared, Role};
use crate::diagnostics::problem::Basis;
use crate::program::Key;
use crate::syntax::{Atom, Term, TermId, atom};
use crate::types::{Has, Sense, Ty};

impl Interpreter<'_> {
    /// A dict, or an access to one, that stands in the goal at hand. A predicate that is not
    /// declared may have its own reading of `atom.name`, as those that call other languages do.
    pub(super) fn evaluate_dict(&mut self, term: TermId, is_declared: bool) {
        match self.site.terms.get(term) {
            _ if !self.order().hierarchy.has_top => {}
            Term::Dict(&[tag, ..]) => {
                let found = self.evidence(Ref::Written(tag), tag);
                if self.order().are_disjoint(
                    found.ty.erase(Has::RIGID),
                    self.order().hierarchy.basics.atom,
                    Sense::Values,
                ) {
                    self.remark(Event::Tag { at: tag, found });
                }
            }
            Term::Access(&[dict, _])
                if !is_declared && self.site.terms.callable(dict).is_some() =>
            {
                self.forget(Ref::Written(term))
            }
            Term::Access(&[dict, key]) => {
                let value = self.access(dict, key);
                self.forget(Ref::Written(term));
                let origin =
                    self.heap.explain(Origin { term, basis: Basis::Unification, asked: value.ty });
                let leaf = self.leaf(value, origin);
                self.heap.accessed.insert(term, leaf);
            }
            _ => {}
        }
    }

    fn access(&mut self, dict: TermId, key: TermId) -> Value {
        let (order, terms, holder) = (self.order(), self.site.terms, Ref::Written(dict));
        let dot = Key::new(atom::FULL_STOP, 3);
        let merged = match terms.callable(key) {
            Some((name, &[more])) if name.text() == "put" => Some(more),
            _ => None,
        };
        if [dict].into_iter().chain(merged).any(|it| self.is_no_dict_yet(it, dot)) {
            return Value::UNKNOWN;
        }
        // A list of pairs is read as the dict that it spells.
        let ty = Ty::union([order.hierarchy.basics.dict, order.hierarchy.list_of(Ty::UNKNOWN)]);
        let mut demand = Demand {
            meeting: Meeting::Checked,
            ..Demand::new(ty, Basis::Instance(dot), Sense::Values)
        };
        demand.value = Value { instantiation: Instantiation::Bound, ..demand.value }.unmixed();
        let before = self.value_of(holder);
        if before.ty.is_gradual()
            || order.are_disjoint(before.ty.erase(Has::RIGID), ty, Sense::Values)
        {
            let fit = self.narrow(holder, dict, &demand);
            self.suffer(fit.clash);
        }
        match terms.callable(key) {
            Some((name, [])) if terms.atom(key).is_some() => {
                return self.field(holder, key, name, true).unwrap_or(Value::UNKNOWN);
            }
            Some((name, &[key, value])) if name.text() == "put" => {
                if let Some((key, keys)) = terms.atom(key).zip(before.ty.keys()) {
                    let new = (key, self.type_of(Ref::Written(value)).erase(Has::OPEN));
                    let ty =
                        Ty::dict([new].into_iter().chain(before.ty.fields()), keys.is_closed());
                    return Value {
                        ty,
                        instantiation: Instantiation::Bound,
                        marks: before.marks.only(Marks::CARRIED),
                    };
                }
            }
            Some((name, &[more])) if name.text() == "put" => {
                let more = self.value_of(Ref::Written(more));
                if let Some((old, new)) =
                    before.ty.keys().zip(more.ty.keys().filter(|it| it.is_closed()))
                {
                    let ty = Ty::dict(
                        more.ty.fields().chain(before.ty.fields()),
                        old.is_closed() && new.is_closed(),
                    );
                    let marks = (before.marks | more.marks).only(Marks::CARRIED);
                    return Value { ty, instantiation: Instantiation::Bound, marks };
                }
            }
            _ => self.may_fail(),
        }
        Value::UNKNOWN
    }

    /// Whether a term that is used as a dict is certainly unbound. One way on which it is, is noted too.
    fn is_no_dict_yet(&mut self, at: TermId, key: Key) -> bool {
        let (term, key) = (Ref::Written(at), Some(key));
        let unbound = |way| {
            Event::Unbound(Box::new(Unbound {
                at,
                key,
                has_alternatives: false,
                way,
                declared: None,
            }))
        };
        let is_unbound = self.is_unbound(term) && !self.is_result(term);
        match self.unbound_way(term) {
            _ if is_unbound => self.fail_with(unbound(None)),
            way @ Some(_) => self.on_one_way(unbound(way)),
            None => {}
        }
        is_unbound
    }

    /// `None` if the dict cannot have the key.
    fn field(&mut self, dict: Ref, at: TermId, key: Atom, raises: bool) -> Option<Value> {
        let (order, value) = (self.order(), self.value_of(dict));
        let ty = order.field(value.ty, key);
        if ty != Ty::NEVER {
            let marks = value.marks.only(Marks::CARRIED | Marks::WHOLE).when(!ty.is_gradual());
            return Some(Value { ty, instantiation: value.instantiation.of_parts(), marks });
        }
        let known =
            order.alternatives(value.ty).into_iter().flat_map(Ty::fields).map(|it| it.0).collect();
        let holder = self.evidence(dict, at);
        let event = Event::NoKey { at, key, known, holder, raises };
        if value.marks.has(Marks::DOUBTS) {
            self.doubt(event)
        } else {
            self.fail_with(event)
        }
        None
    }

    /// `get_dict/3` and its like.
    pub(super) fn read_field(&mut self, call: Invocation, declared: &Declared) {
        let [Some(key), Some(dict), Some(field)] =
            [Role::Key, Role::Dict, Role::Field].map(|it| Some(call.args[declared.role(it)?]))
        else {
            return;
        };
        let at = key.written().unwrap_or(self.point.goal);
        if let View::Callable(name, none) = self.find(key).view
            && none.len() == 0
            && let Some(value) = self.field(dict, at, name, false)
        {
            let demand =
                Demand { value, ..Demand::new(value.ty, Basis::Instance(call.key), Sense::Values) };
            let fit = self.narrow(field, self.point.goal, &demand);
            self.suffer(fit.clash);
        }
    }
}
