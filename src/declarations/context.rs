//! What the checking of one clause may ask of the program, its declarations and the order.

use super::{Authority, Declarations, Declared, Elaborator, Role};
use crate::diagnostics::problem::{Form, Problem};
use crate::ir::{Arg, Call, Ir, Site};
use crate::program::{Callee, Key, Program};
use crate::source::Place;
use crate::syntax::{Atom, Term, TermId, Terms, TextKind, VarId, atom};
use crate::types::{Con, Has, Head, Order, Parameter, Ty, Types};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub program: &'a Program,
    pub declarations: &'a Declarations,
    pub ir: &'a Ir,
    pub order: &'a Order<'a>,
}

impl<'a> Context<'a> {
    /// The declaration that a call is checked against.
    pub fn declaration(&self, site: &Site, callee: Callee) -> Option<&'a Declared> {
        match callee {
            Callee::Pred(pred) => self.declarations.seen_from(self.program, site.home, pred),
            _ => None,
        }
    }

    /// The least type of a term that has no variable and no arguments to look at.
    pub fn literal(&self, term: Term) -> Ty {
        let hierarchy = self.order.hierarchy;
        let basics = &hierarchy.basics;
        match term {
            Term::Atom(name) => Ty::shape(name, &[]),
            Term::Integer(value) => Ty::new(Head::integer(value), &[]),
            Term::BigInteger(text) => {
                Ty::new(Head::integer(if text.starts_with('-') { i64::MIN } else { i64::MAX }), &[])
            }
            Term::Float(_) => basics.float,
            Term::Rational(_) if hierarchy.has_top => basics.fraction,
            Term::Text(TextKind::String, _) => basics.string,
            Term::Text(_, "") => Ty::shape(atom::NIL, &[]),
            Term::Text(kind, text) => {
                let element = if kind == TextKind::Codes {
                    let codes = || text.chars().map(|it| it as i32);
                    Ty::new(
                        Head::Range(codes().min().unwrap_or(0), codes().max().unwrap_or(0)),
                        &[],
                    )
                } else {
                    Ty::union(
                        text.chars()
                            .take(1024)
                            .map(|it| Ty::shape(Atom::new(it.encode_utf8(&mut [0; 4])), &[])),
                    )
                };
                Ty::shape(atom::CONS, &[element, hierarchy.list_of(element)])
            }
            Term::Compound(_, []) if hierarchy.has_top => basics.compound,
            Term::Dict(_) if hierarchy.has_top => basics.dict,
            _ => Ty::UNKNOWN,
        }
    }

    /// The term that a call is a type test of, and the type. `must_be/2` counts as one.
    pub fn type_test(&self, site: &Site, declared: &Declared, call: &Call) -> Option<(Arg, Ty)> {
        if let Some(ty) = declared.behaviour().test {
            return Some((*call.args.first()?, ty));
        }
        let (Arg::Term(name), subject) =
            (call.args[declared.role(Role::Type)?], call.args[declared.role(Role::Typed)?])
        else {
            return None;
        };
        site.terms.callable(name)?;
        let mut reader = self.elaborator(site);
        reader.lenient = true;
        let ty = reader.ty(name);
        Some((subject, ty))
            .filter(|_| !ty.has(Has::CLOSURE) && ty != self.order.hierarchy.basics.goal)
    }

    /// The head that a call asserts or looks up, if the user has declared its predicate.
    pub fn stored_head(
        &self,
        site: &Site,
        declared: &Declared,
        call: &Call,
    ) -> Option<(TermId, &'a Declared)> {
        let roles = [Role::Asserted, Role::Stored, Role::Removed, Role::Emptied];
        let Arg::Term(clause) = call.args[roles.into_iter().find_map(|it| declared.role(it))?]
        else {
            return None;
        };
        let head = site.terms.binary(clause, atom::NECK).map_or(clause, |(head, _)| head);
        let stored =
            self.declaration(site, self.program.resolve(call.scope?, Key::of(site.terms, head)?))?;
        matches!(stored.authority, Authority::Checked | Authority::Trusted)
            .then_some((head, stored))
    }

    pub fn elaborator(&self, site: &Site) -> Elaborator<'a> {
        Elaborator::new(self.program, self.declarations, site.id.part, site.clause.sentence)
    }

    /// The type of all that a constant, or a functor over variables, matches.
    pub fn matched_by(&self, terms: &Terms, term: TermId) -> Option<Ty> {
        match terms.get(term) {
            constant @ (Term::Atom(_) | Term::Integer(_)) => Some(self.literal(constant)),
            Term::Compound(name, args)
                if !args.is_empty() && args.iter().all(|&arg| terms.var(arg).is_some()) =>
            {
                Some(Ty::shape(name, &Types::from_elem(Ty::UNKNOWN, args.len())))
            }
            _ => None,
        }
    }

    /// The types that `:- vars` gives the clause's variables. `named` has the parameters of its
    /// predicate's declaration; any other is a constant of its own.
    pub fn variable_types(
        &self,
        site: &Site,
        named: &[(Atom, Ty)],
        problems: &mut Vec<Problem>,
    ) -> Vec<(VarId, Ty, Place)> {
        let Some(declaration) = site.clause.typing.map(|at| site.unit.declarations[at as usize])
        else {
            return Vec::new();
        };
        let mut reader =
            Elaborator::new(self.program, self.declarations, site.id.part, declaration.sentence);
        reader.has_outer_params = true;
        let items = site.terms.operands(declaration.body, atom::COMMA);
        let typed: Vec<_> = items
            .filter_map(|item| Some((reader.typed_variable(item)?, site.place(item))))
            .collect();
        let value = |(index, param): (usize, &Parameter)| {
            let outer = named.iter().find(|it| it.0 == param.name).map(|it| it.1);
            let own = || Ty::new(Head::Rigid(param.name, (named.len() + index) as u32), &[]);
            if param.name == atom::ANONYMOUS { Ty::UNKNOWN } else { outer.unwrap_or_else(own) }
        };
        let values: Types = reader.params.iter().enumerate().map(value).collect();
        problems.append(&mut reader.findings.problems);
        let names = (0..site.clause.vars).filter_map(|var| Some((site.var_name(var)?, var)));
        let vars: FxHashMap<Atom, VarId> = names.collect();
        typed
            .into_iter()
            .filter_map(|((name, ty), place)| {
                Some((*vars.get(&name)?, ty.substitute(&values), place))
            })
            .collect()
    }

    /// An opaque type in one of the two that is hidden here, and the declaration that hides it.
    pub fn hidden_in(&self, types: [Ty; 2]) -> Option<(Con, Place)> {
        let mut found = None;
        for ty in types.into_iter().filter(|ty| ty.size() < 1000) {
            self.order.expand(ty).walk(&mut |part| {
                let con = self.order.expand(part).con();
                let hidden = con
                    .and_then(|con| self.order.hierarchy.get(con))
                    .filter(|it| self.order.is_hidden(it));
                found = found.or(hidden.and_then(|it| Some((it.con, it.opaque?))));
            });
        }
        found
    }

    /// The term's functor, if the type has no such, and the type's functors that are like it.
    pub fn functors_near(
        &self,
        terms: &Terms,
        term: TermId,
        wanted: Ty,
    ) -> Option<(Key, Vec<Key>)> {
        let key = Key::of(terms, term).filter(|key| !matches!(key.name, atom::CONS | atom::NIL))?;
        let functors =
            self.order.functors(wanted).into_iter().map(|(name, arity)| Key::new(name, arity));
        let near: Vec<Key> =
            functors.filter(|it| crate::diagnostics::may_be_near(key.name, it.name)).collect();
        (!near.contains(&key)).then_some((key, near))
    }
}

impl Elaborator<'_> {
    /// `X:τ`. The colon binds tighter than the operators of types.
    pub(super) fn typed_variable(&mut self, item: TermId) -> Option<(Atom, Ty)> {
        let terms = self.terms;
        let mut later = Vec::new();
        let mut first = item;
        while let Some((
            operator @ (atom::UNION | atom::INTERSECTION | atom::BAR | atom::MINUS),
            &[left, right],
        )) = terms.callable(first)
        {
            later.push((operator, right));
            first = left;
        }
        let Some((var, ty)) =
            terms.binary(first, atom::COLON).and_then(|(var, ty)| Some((terms.var(var)?, ty)))
        else {
            self.malformed(item, Form::Typing);
            return None;
        };
        let first = self.ty(ty);
        let whole = later.into_iter().rev().take(crate::limits::GOAL_DEPTH as usize).fold(
            first,
            |all, (operator, term)| match (operator, self.ty(term)) {
                (atom::INTERSECTION, ty) => Ty::meet([all, ty]),
                (atom::MINUS, ty) => self.pair(all, ty),
                (_, ty) => Ty::union([all, ty]),
            },
        );
        Some((self.var_name(var), whole))
    }
}
