//! The predicates that `:- persistent` and Scryer's `:- attribute` generate, with their types.

use super::Builder;
use super::directives::{Directive, Kind};
use super::signature::{Authority, Declared, Signature};
use crate::program::{Key, Program, ScopeId, indicator};
use crate::syntax::{Atom, TermId, atom};
use crate::types::{Order, Scheme, Ty, Types};

#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    /// A persistent predicate itself.
    Facts,
    /// It adds or removes one of those facts.
    Change,
    /// It removes any number of them, so it succeeds whatever it is given.
    Removal,
    Attributes,
}

struct Generated {
    scope: ScopeId,
    key: Key,
    purpose: Purpose,
    /// The part of the directive that it comes from.
    origin: TermId,
}

fn generated(program: &Program, directive: &Directive) -> Vec<Generated> {
    use Purpose::{Attributes, Change, Facts, Removal};
    let terms = directive.terms(program);
    let persistent = |(scope, origin): (ScopeId, TermId)| {
        let Key { name, arity } = Key::of(terms, origin)?;
        let family = [
            ("", Facts),
            ("assert_", Change),
            ("asserta_", Change),
            ("retract_", Change),
            ("retractall_", Removal),
        ];
        Some(family.map(|(prefix, purpose)| {
            let key = Key { name: Atom::new(&format!("{prefix}{}", name.text())), arity };
            Generated { scope, key, purpose, origin }
        }))
    };
    let attributes = |name| Generated {
        scope: directive.part.scope,
        key: Key::new(Atom::new(name), 2),
        purpose: Attributes,
        origin: directive.goal,
    };
    match directive.kind {
        Kind::Persistent => {
            directive.items(program).into_iter().filter_map(persistent).flatten().collect()
        }
        Kind::Attribute => ["get_atts", "put_atts"].map(attributes).into(),
        _ => Vec::new(),
    }
}

pub(super) fn define(program: &mut Program, directives: &[Directive]) {
    let all: Vec<_> = directives.iter().flat_map(|it| generated(program, it)).collect();
    for it in all {
        let pred = program.define(it.scope, it.key);
        let pred = &mut program.preds[pred as usize];
        pred.open |= it.purpose == Purpose::Facts;
        pred.declared.dynamic |= it.purpose == Purpose::Facts;
    }
}

impl Builder<'_> {
    pub(super) fn declare_generated(&mut self, directives: &[Directive]) {
        let (program, order) = (self.program, Order::new(&self.out.hierarchy));
        let mut all = Vec::new();
        for directive in directives {
            for it in generated(program, directive) {
                let types = match it.purpose {
                    Purpose::Facts | Purpose::Change => self.field_types(directive, it.origin),
                    Purpose::Removal => (0..it.key.arity).map(|_| Ty::UNKNOWN).collect(),
                    Purpose::Attributes => {
                        Types::from_slice(&[Ty::UNKNOWN, self.access(directives, it.scope)])
                    }
                };
                let scheme =
                    Scheme { shape: Ty::shape(it.key.name, &types), params: Box::default() };
                let place = program.place(directive.part.file, it.origin);
                let signature = Signature::new(&order, scheme, place, Default::default());
                let declared = Declared::new(it.key, Authority::Trusted, signature);
                all.push((program.scope(it.scope).preds[&it.key], declared));
            }
        }
        all.into_iter().for_each(|(pred, declared)| self.declare_by_default(pred, declared));
    }

    /// The types in `name(field:Type, …)`.
    fn field_types(&self, directive: &Directive, fact: TermId) -> Types {
        let terms = directive.terms(self.program);
        let field = |&field: &TermId| match terms.binary(field, atom::COLON) {
            Some((_, ty)) => directive.checked_type(self.program, &self.out, ty),
            None => Ty::UNKNOWN,
        };
        terms.children(fact).iter().map(field).collect()
    }

    /// What names a module's attributes: `A`, `+A`, `-A`, or a list of those.
    fn access(&self, directives: &[Directive], scope: ScopeId) -> Ty {
        let own =
            directives.iter().filter(|it| (it.kind, it.part.scope) == (Kind::Attribute, scope));
        let shapes = own.flat_map(|directive| {
            let terms = directive.terms(self.program);
            let shape = move |(_, item)| match indicator(terms, item) {
                Some((_, key)) if key.arity <= crate::limits::TYPE_DEPTH => {
                    Ty::shape(key.name, &vec![Ty::UNKNOWN; key.arity as usize])
                }
                _ => Ty::UNKNOWN,
            };
            directive.items(self.program).into_iter().map(shape)
        });
        let attribute = Ty::union(shapes);
        let signed = [atom::PLUS, atom::MINUS].map(|sign| Ty::shape(sign, &[attribute]));
        let one = Ty::union(signed.into_iter().chain([attribute]));
        Ty::union([one, self.out.hierarchy.list_of(one)])
    }
}
