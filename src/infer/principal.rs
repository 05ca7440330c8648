//! Section 5 of Fages and Paltrinieri: the types of variables and predicates as the principal
//! solution of a system in which they are unknowns.

use crate::constraints::{Collected, Discipline, Options, collect};
use crate::declarations::{Context, Declared};
use crate::program::{ClauseId, PredId};
use crate::solver::{Solver, Wanted};
use crate::syntax::VarId;
use crate::types::{Has, Sense, Ty, Types};
use rustc_hash::FxHashMap;

const SOLUTION: Wanted = Wanted { solution: true, trace: false, parametric: true };

/// A predicate is monomorphic within its component, and polymorphic to those that call it.
pub(crate) fn principal(context: Context, components: &[&[PredId]]) -> FxHashMap<PredId, Ty> {
    let program = context.program;
    let mut types = FxHashMap::default();
    let (mut collected, mut solver) = (Collected::default(), Solver::default());
    for &component in components {
        collected.clear();
        for &pred in component {
            let key = program.pred(pred).key;
            types.insert(
                pred,
                Ty::shape(
                    key.name,
                    &(0..key.arity).map(|_| collected.system.fresh()).collect::<Types>(),
                ),
            );
        }
        for &id in component.iter().flat_map(|&pred| &program.pred(pred).clauses) {
            collect(
                context,
                id,
                None,
                Options { assumed: Some(&types), swap: None },
                &mut collected,
            );
        }
        let resolved = solver
            .solve(context.order, &collected.system, SOLUTION)
            .solution
            .map(|it| it.resolved());
        for pred in component {
            let mut params = Vec::new();
            let mut generalise = |part: Ty| {
                let (var, resolved) = (part.as_var()?, resolved.as_ref());
                // No declaration can write an infinite type.
                if resolved.is_none_or(|it| it.values[var] != part) {
                    return Some(Ty::UNKNOWN);
                }
                params.extend((!params.contains(&var)).then_some(var));
                params.iter().position(|&it| it == var).map(Ty::param)
            };
            let solved = types[pred].map_args(|arg| {
                arg.as_var().zip(resolved.as_ref()).map_or(arg, |(var, it)| it.values[var])
            });
            types.insert(*pred, solved.replace(Has::VAR, &mut generalise));
        }
    }
    types
}

/// The principal typing of a clause's variables; `None` if it has no typing. A variable with
/// different types on different ways has their meet or, if there is none, their union.
pub(crate) fn variables(
    context: Context,
    discipline: &mut Discipline,
    id: ClauseId,
    declared: Option<&Declared>,
) -> Option<Vec<(VarId, Ty)>> {
    let order = context.order;
    let overload = *discipline.check(context, id, declared).overloads.first()?;
    let outcome = discipline.solve(
        context,
        id,
        declared.map(|it| (it, &it.signatures[overload])),
        None,
        SOLUTION,
    );
    let values = outcome.solution?.resolved().values;
    let free = if order.has_islands() { Ty::UNKNOWN } else { order.hierarchy.basics.term };
    let mut all = vec![Types::new(); context.program.clause(id).vars as usize];
    // Lowering adds variables of its own, such as a grammar's states.
    let written = all.len() as VarId;
    for &(var, ty) in discipline.collected.environment.typings.iter().filter(|it| it.0 < written) {
        let value = ty.as_var().map_or(ty, |it| values[it]);
        all[var as usize].push(value.replace(Has::VAR, &mut |part| part.as_var().map(|_| free)));
    }
    let whole = |types: &Types| match types
        .iter()
        .fold(free, |all, &ty| order.meet(all, ty, Sense::Nominal))
    {
        none if none == Ty::NEVER => Ty::union(
            types
                .iter()
                .copied()
                .filter(|&ty| !types.iter().any(|&it| it != ty && order.is_subtype(it, ty))),
        ),
        meet => meet,
    };
    Some((0..).zip(all.iter().map(whole)).collect())
}
