//! `mixed-types`. With `term` on top, a polymorphic call is well typed whatever its arguments, so
//! what Hindley-Milner typing would reject is found here: one parameter at two disjoint types.
//! So are two types that are apart as declared, but share some term such as `[]`.

use super::later::goals_after;
use super::observed::Seen;
use crate::analysis::{Event, Instance, Marks, Overlap, Source, Use, extract};
use crate::declarations::Mode;
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Basis, Disagreement, Evidence, Problem, Subject};
use crate::ir::{Call, Goal};
use crate::syntax::atom;
use crate::types::{Con, Has, Head, Order, Sense, Ty, Variance};
use rustc_hash::FxHashSet;

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    match &seen.observation.event {
        Event::Clash(clash) if clash.overlap == Overlap::Terms => {
            Some(seen.report(Code::MixedTypes, clash))
        }
        Event::Instance(instance) => mixed_instance(seen, instance),
        _ => None,
    }
}

fn mixed_instance(seen: &Seen, Instance { key, uses, declared }: &Instance) -> Option<Problem> {
    let order = seen.context.order;
    // Within one argument, only `[X, Xs]` for `[X|Xs]` is taken for a mistake.
    let is_tail = |one: &Use, other: &Use| {
        let list = order.hierarchy.list_of(order.widen_constants(one.ty));
        other.term != one.term
            && !one.ty.is_gradual()
            && other.ty.con().is_some()
            && order.is_subtype(other.ty, list)
    };
    let is_mixed = |&(one, other): &(&Use, &Use)| {
        one.param == other.param
            && (one.arg != other.arg || is_tail(one, other))
            && are_mixed(order, one.ty, other.ty)
            && !is_covered(order, uses, one, other)
            && !is_taken_whole(seen, uses, [one, other])
    };
    let mut pairs = uses
        .iter()
        .enumerate()
        .flat_map(|(at, other)| uses[..at].iter().map(move |one| (one, other)));
    let (one, other) = pairs.find(is_mixed)?;
    let evidence = |it: &Use, basis| Evidence {
        ty: it.ty.erase(Has::OPEN),
        at: seen.site.place(it.term),
        basis,
    };
    let found = evidence(other, Basis::Argument(*key, declared[other.arg]));
    let wanted = evidence(one, Basis::Instance(*key));
    let code = if (one.marks | other.marks).has(Marks::DOCUMENTED) {
        Code::DocMismatch
    } else {
        Code::MixedTypes
    };
    let functor = seen.context.functors_near(seen.site.terms, other.term, wanted.ty);
    Some(
        Disagreement { functor, ..Disagreement::new(code, Subject::Itself, found, wanted) }
            .at(found.at),
    )
}

/// Whether a third use of the parameter has a type that holds both. One that is not known may,
/// but hardly an element and a list of such.
fn is_covered(order: &Order, uses: &[Use], one: &Use, other: &Use) -> bool {
    let covers = |ty: Ty| {
        ty != Ty::OPEN
            && (one.arg != other.arg || !ty.is_gradual())
            && [one, other].iter().all(|side| order.is_subtype(side.ty, ty))
    };
    let own = || uses.iter().filter(|it| it.param == one.param);
    // The constants of one argument are of one type, as the elements of a list are.
    let constants = |arg| {
        let each = own().filter(|it| it.arg == arg && it.source == Source::Constant);
        each.fold(Ty::NEVER, |all, it| order.join(all, it.ty))
    };
    own().any(|it| it.source != Source::Ways && covers(it.ty))
        || covers(constants(one.arg))
        || covers(constants(other.arg))
}

/// Whether the call's result goes on to a goal that is declared for a list of both types.
fn is_taken_whole(seen: &Seen, uses: &[Use], mixed: [&Use; 2]) -> bool {
    let (order, terms) = (seen.context.order, seen.site.terms);
    let results: Vec<_> =
        uses.iter().filter(|it| it.ty == Ty::OPEN).filter_map(|it| terms.var(it.term)).collect();
    let takes = |call: &Call| {
        let Some(signature) =
            seen.context.declaration(&seen.site, call.callee).and_then(|it| it.general())
        else {
            return false;
        };
        let mut args = call.args.iter().zip(signature.erased.args()).enumerate();
        args.any(|(at, (arg, &ty))| {
            let covers = |side: &&Use| order.is_subtype(order.hierarchy.list_of(side.ty), ty);
            let is_telling = !signature.pattern.args()[at].has(Has::VAR)
                && !order.accepts_all(ty)
                && signature.mode(at) != Mode::Out;
            arg.var(terms).is_some_and(|it| results.contains(&it))
                && is_telling
                && mixed.iter().all(covers)
        })
    };
    let mut found = false;
    for goal in goals_after(seen) {
        goal.walk(&mut |it: &Goal| found |= it.call().is_some_and(takes));
    }
    found
}

fn are_mixed(order: &Order, one: Ty, other: Ty) -> bool {
    if !order.are_disjoint(one, other, Sense::Nominal) {
        return false;
    }
    let (one, other) = (order.expand(one), order.expand(other));
    if one.head() == Head::Union || other.head() == Head::Union {
        return one
            .members()
            .iter()
            .all(|&a| other.members().iter().all(|&b| are_mixed(order, a, b)));
    }
    if one.head() == other.head() && one.args().len() == other.args().len() {
        let mut pairs = one.args().iter().zip(other.args()).enumerate();
        return pairs.any(|(index, (&a, &b))| {
            order.hierarchy.variance(one.head(), index) != Variance::Co || are_mixed(order, a, b)
        });
    }
    match elements(order, one).zip(elements(order, other)) {
        Some((a, b)) => are_mixed(order, a, b),
        None => !have_common_type(order, one, other),
    }
}

/// Whether both are numbers, or plain literals, or are held by a type of the user's.
fn have_common_type(order: &Order, one: Ty, other: Ty) -> bool {
    let within = |ty: Ty| [one, other].iter().all(|&it| order.is_subtype(it, ty));
    let (above_one, above_other) = (users_types_above(order, one), users_types_above(order, other));
    let is_plain_literal = |ty: Ty, above: &FxHashSet<Con>| {
        above.is_empty()
            && matches!(ty.head(), Head::Functor(name) if name != atom::CONS && name != atom::NIL)
    };
    // A type of the user's that one of them already is, at other arguments, covers nothing.
    let is_own = |con: &Con| con.arity > 0 && [one, other].iter().any(|it| it.con() == Some(*con));
    let aliases = order
        .hierarchy
        .definitions()
        .filter(|it| it.alias.is_some() && it.con.arity == 0 && is_users(it.con));
    within(order.hierarchy.basics.number)
        || is_plain_literal(one, &above_one) && is_plain_literal(other, &above_other)
        || above_one.intersection(&above_other).any(|con| !is_own(con))
        || aliases
            .map(|it| it.con.of(&[]))
            .any(|ty| !order.accepts_all(order.expand(ty)) && within(ty))
}

/// The element type of a list, however it is written.
fn elements(order: &Order, list: Ty) -> Option<Ty> {
    let mut all = Ty::OPEN;
    extract(order, order.hierarchy.list_of(Ty::var(0)), list, &mut |_, it| {
        all = order.join_instance(all, it)
    });
    order.is_subtype(list, order.hierarchy.list_of(Ty::UNKNOWN)).then_some(all)
}

fn is_users(con: Con) -> bool {
    con.owner != atom::SYSTEM && !crate::program::is_prelude_path(con.owner.text().as_ref())
}

fn users_types_above(order: &Order, ty: Ty) -> FxHashSet<Con> {
    let listed = order
        .hierarchy
        .funcs_named(ty.head(), ty.args().len())
        .iter()
        .map(|&id| order.hierarchy.func(id).result);
    let mut above = FxHashSet::default();
    for start in listed.chain([order.kind_of(ty)]).filter_map(Ty::con) {
        above.insert(start);
        order.ascend(start, |path| path.sup.con().is_some_and(|con| above.insert(con)));
    }
    above.retain(|&con| is_users(con));
    above
}
