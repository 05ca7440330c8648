//! From the types that inference comes to, to those that a person would write and a file can name.

use crate::declarations::Context;
use crate::program::{Key, ScopeId, is_prelude_path};
use crate::syntax::atom;
use crate::types::{Con, Has, Head, Order, Sense, Ty};

/// A union of more members, or a type of more symbols, is written `term`.
const MEMBERS: usize = 3;
pub(super) const SYMBOLS: u32 = 24;

/// Whether it is a type with constructors that is not the prelude's.
pub(super) fn is_users(order: &Order, ty: Ty) -> bool {
    let definition = ty.con().and_then(|con| order.hierarchy.get(con));
    definition.is_some_and(|it| {
        !it.funcs.is_empty()
            && it.con.owner != atom::SYSTEM
            && !is_prelude_path(std::path::Path::new(it.con.owner.text()))
    })
}

/// Whether the type's name means that type in the scope.
pub(super) fn is_visible(context: Context, scope: ScopeId, con: Con) -> bool {
    let (program, names) = (context.program, &context.declarations.names);
    let key = Key::new(con.name, con.arity);
    let named = names.type_named(program, scope, key, true);
    named.or_else(|| names.implied_named(program, scope, key)) == Some(con)
}

/// What a declaration writes for any term at all.
pub(super) fn anything(order: &Order) -> Ty {
    if order.has_islands() { Ty::UNKNOWN } else { order.hierarchy.basics.term }
}

pub(super) fn is_evaluable(ty: Ty) -> bool {
    ty.con().is_some_and(|it| it.owner == atom::SYSTEM && it.name.text() == "evaluable")
}

/// A type like `ty` in a person's words: no single atoms, no shapes, and numbers for expressions.
pub(super) fn readable(order: &Order, ty: Ty) -> Ty {
    let (basics, any) = (&order.hierarchy.basics, anything(order));
    let any_list = order.hierarchy.list_of(Ty::UNKNOWN);
    let member = |ty: Ty| match ty.head() {
        Head::Functor(atom::NIL | atom::CONS) if order.is_subtype(ty, any_list) => {
            let [element] = arguments(order, ty, basics.list)[..] else { return any };
            order.hierarchy.list_of(readable(order, element))
        }
        Head::Functor(_) if !ty.args().is_empty() && order.hierarchy.has_top => basics.compound,
        Head::Functor(_) | Head::Range(..) | Head::Dict(_) => order.kind_of(ty),
        Head::Con(_) if is_evaluable(ty) => basics.number,
        Head::Con(_) | Head::Closure => ty.map_args(|arg| readable(order, arg)),
        _ => any,
    };
    let is_nil = |it: &&Ty| it.head() == Head::Functor(atom::NIL);
    let has_cells = ty.members().iter().any(|it| !is_nil(&it) && order.is_subtype(*it, any_list));
    let members = ty.members().iter().filter(|it| !(has_cells && is_nil(it)));
    let mut members: Vec<Ty> = members.map(|&it| member(it)).collect();
    // What one built-in takes in place of an integer says nothing of the numbers beside it.
    if members.contains(&basics.number) {
        let is_special = |con: Con| con.owner == atom::SYSTEM && !con.is_familiar();
        members.retain(|&it| {
            !(it.con().is_some_and(is_special) && order.is_subtype(basics.integer, it))
        });
    }
    let whole = members.into_iter().fold(Ty::NEVER, |all, it| order.join(all, it));
    let is_named = |&it: &Ty| {
        order.hierarchy.has_top
            && whole.members().len() > 1
            && whole.members().iter().all(|&it| it.con() != any_list.con() && !is_users(order, it))
            && order.is_subtype(whole, it)
            && !order.is_subtype(whole, basics.compound)
    };
    match [basics.number, basics.callable].into_iter().find(is_named) {
        Some(named) => named,
        None if whole == Ty::NEVER || whole.is_gradual() || whole.has(Has::LITERAL) => any,
        None if whole.members().len() > MEMBERS || whole.size() > SYMBOLS => any,
        None => whole,
    }
}

/// The type, or its union with the members of `others` that it leaves out.
pub(super) fn with_others(order: &Order, ty: Ty, others: Ty) -> Ty {
    let erased = ty.map_args(|_| Ty::UNKNOWN);
    let is_outside = |&it: &Ty| order.are_disjoint(it, erased, Sense::Values);
    let outside = Ty::union(order.alternatives(others).into_iter().filter(is_outside));
    match readable(order, outside) {
        _ if outside == Ty::NEVER || ty.head() == Head::Closure => ty,
        any if any == anything(order) => any,
        outside => Ty::union([ty, outside]),
    }
}

/// What the terms of `ty` that belong to a type constructor have for each of its parameters.
/// `Ty::NEVER` where they have nothing, as `[]` has no element.
pub(super) fn arguments(order: &Order, ty: Ty, con: Con) -> Vec<Ty> {
    let (mut found, mut pending) = (vec![Ty::NEVER; con.arity], vec![ty]);
    let mut add = |at: usize, ty: Ty| found[at] = order.join(found[at], ty);
    let erased = con.generic().erase(Has::PARAM);
    while let Some(next) = pending.pop() {
        for member in order.alternatives(next) {
            if let Head::Functor(_) = member.head() {
                for func in order.constructors(member.head(), member.args().len(), erased) {
                    if func.result != con.generic() {
                        (0..con.arity).for_each(|at| add(at, Ty::UNKNOWN));
                        continue;
                    }
                    for (&field, &actual) in func.scheme.args().iter().zip(member.args()) {
                        match field.head() {
                            Head::Param(at) if (at as usize) < con.arity => {
                                add(at as usize, actual)
                            }
                            _ if field == func.result => pending.push(actual),
                            _ => field.each_param(&mut |at| {
                                (at < con.arity).then(|| add(at, Ty::UNKNOWN));
                            }),
                        }
                    }
                }
            } else if let Some(instance) = order.upcast(member, con) {
                instance.args().iter().enumerate().for_each(|(at, &it)| add(at, it));
            } else if !order.are_disjoint(member, erased, Sense::Values) {
                (0..con.arity).for_each(|at| add(at, Ty::UNKNOWN));
            }
        }
    }
    found
}

/// The type without the names that the scope cannot see.
pub(super) fn nameable(context: Context, scope: ScopeId, ty: Ty) -> Ty {
    let order = context.order;
    match ty.head() {
        Head::Con(con) if !is_visible(context, scope, con) => {
            let unfolded = order.unfold(ty).map(|it| readable(order, it));
            let is_plain = |it: &Ty| {
                let mut is_plain = true;
                it.walk(&mut |part| {
                    is_plain &= part.con().is_none_or(|con| is_visible(context, scope, con));
                });
                is_plain
            };
            let any = Some(anything(order)).filter(is_plain).unwrap_or(Ty::UNKNOWN);
            unfolded.filter(is_plain).unwrap_or(any)
        }
        Head::Union => {
            let members = ty.args().iter().map(|&it| nameable(context, scope, it));
            members.fold(Ty::NEVER, |all, it| order.join(all, it))
        }
        _ => ty.map_args(|arg| nameable(context, scope, arg)),
    }
}
