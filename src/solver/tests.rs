//! Seeded property tests of the order and the two solvers, against exhaustive search on small
//! random hierarchies with injections.

use super::{Inequality, Outcome, Solver, System, Wanted, general};
use crate::syntax::Atom;
use crate::types::{Con, Definition, Edge, Has, Hierarchy, Order, Ty, Types};
use fastrand::Rng;

const SOLUTION: Wanted = Wanted { solution: true, trace: false, parametric: true };

/// A forest of constructors, each with at most as many arguments as those below it, and some
/// constants with a second parent. Every connected part has a root.
fn hierarchy(rng: &mut Rng) -> (Hierarchy, Vec<Con>) {
    let owner = Atom::new("property test");
    let mut hierarchy = Hierarchy::new(owner, false);
    let mut cons: Vec<(Con, usize)> = Vec::new();
    for index in 0..rng.usize(3..7) {
        let parent = (index > 0 && rng.u8(..4) > 0).then(|| rng.usize(..index));
        let least = parent.map_or(0, |it| cons[it].0.arity);
        let arity = if index == 0 { 0 } else { least.max([0, 0, 0, 1, 1, 2][rng.usize(..6)]) };
        let con = Con::new(owner, Atom::new(&format!("k{index}")), arity);
        hierarchy.define(Definition::new(con, Default::default(), Default::default()));
        let root = parent.map_or(index, |it| cons[it].1);
        let second = parent
            .map(|_| rng.usize(..index))
            .filter(|&it| cons[it].1 == root && cons[it].0.arity == 0);
        for sup in parent.into_iter().chain(second).map(|it| cons[it].0) {
            let mut params = Types::from_slice(con.generic().args());
            rng.shuffle(&mut params);
            hierarchy.add_edge(Edge {
                sub: con.generic(),
                sup: sup.of(&params[..sup.arity]),
                place: Default::default(),
                implied: false,
                reach: None,
            });
        }
        cons.push((con, root));
    }
    (hierarchy, cons.into_iter().map(|it| it.0).collect())
}

/// Every ground type of at most this depth.
fn universe(cons: &[Con], depth: u32) -> Vec<Ty> {
    let smaller = if depth == 0 { Vec::new() } else { universe(cons, depth - 1) };
    let instances =
        |con: &Con| tuples(&smaller, con.arity).iter().map(|args| con.of(args)).collect::<Vec<_>>();
    cons.iter().flat_map(instances).collect()
}

fn tuples(items: &[Ty], length: usize) -> Vec<Vec<Ty>> {
    let longer = |all: Vec<Vec<Ty>>, _| {
        all.iter()
            .flat_map(|it| items.iter().map(move |&item| [&it[..], &[item]].concat()))
            .collect()
    };
    (0..length).fold(vec![Vec::new()], longer)
}

/// Definition 1, written out apart from the order under test.
fn is_below(hierarchy: &Hierarchy, sub: Ty, sup: Ty) -> bool {
    let same = sub.head() == sup.head()
        && sub.args().iter().zip(sup.args()).all(|(&l, &r)| is_below(hierarchy, l, r));
    same || hierarchy
        .supertypes(sub.con().unwrap())
        .any(|edge| is_below(hierarchy, edge.sup.substitute(sub.args()), sup))
}

fn random_type(rng: &mut Rng, cons: &[Con], vars: usize, depth: u32) -> Ty {
    if rng.u8(..5) < 2 {
        return Ty::var(rng.usize(..vars));
    }
    let con = rng
        .choice(cons.iter().filter(|it| depth > 0 || it.arity == 0).collect::<Vec<_>>())
        .unwrap();
    con.of(&(0..con.arity).map(|_| random_type(rng, cons, vars, depth - 1)).collect::<Types>())
}

fn random_system(rng: &mut Rng, cons: &[Con], vars: usize) -> System {
    let inequality = |origin| {
        Inequality::new(random_type(rng, cons, vars, 1), random_type(rng, cons, vars, 1), origin)
    };
    System { vars, inequalities: (0..3).map(inequality).collect(), choices: Vec::new() }
}

fn apply(ty: Ty, values: &[Ty]) -> Ty {
    ty.replace(Has::VAR, &mut |part| part.as_var().map(|var| values[var]))
}

/// The values of the unknowns, unless one is infinite.
fn finite_values(outcome: &Outcome, vars: usize) -> Option<Vec<Ty>> {
    let resolved = outcome.solution.as_ref()?.resolved();
    (!resolved.recursive[..vars].contains(&true)).then(|| resolved.values[..vars].to_vec())
}

/// Runs `property` on a few hundred systems, each over a hierarchy of its own.
fn for_systems(seed: u64, vars: usize, mut property: impl FnMut(&Order, &[Con], &System)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..150 {
        let (hierarchy, cons) = hierarchy(&mut rng);
        let order = Order::new(&hierarchy);
        (0..20).for_each(|_| property(&order, &cons, &random_system(&mut rng, &cons, vars)));
    }
}

fn solve_generally(order: &Order, system: &System) -> Outcome {
    general::solve(order, system, SOLUTION, &mut Default::default(), Outcome::default())
}

#[test]
fn the_order_is_definition_1_and_is_partial() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..60 {
        let (hierarchy, cons) = hierarchy(&mut rng);
        let order = Order::new(&hierarchy);
        let all = universe(&cons, 2);
        let some: Vec<Ty> = (0..25).map(|_| all[rng.usize(..all.len())]).collect();
        for (&a, &b) in some.iter().flat_map(|a| some.iter().map(move |b| (a, b))) {
            assert_eq!(order.is_subtype(a, b), is_below(&hierarchy, a, b), "{a:?} =< {b:?}");
            assert!(order.is_subtype(a, a));
            assert!(a == b || !(order.is_subtype(a, b) && order.is_subtype(b, a)));
            assert!(
                some.iter().all(|&c| !(order.is_subtype(a, b) && order.is_subtype(b, c))
                    || order.is_subtype(a, c))
            );
        }
    }
}

#[test]
fn every_solution_satisfies_its_system() {
    let mut solved = 0;
    for_systems(2, 3, |order, _, system| {
        let outcomes =
            [Solver::default().solve(order, system, SOLUTION), solve_generally(order, system)];
        for values in outcomes.iter().filter_map(|it| finite_values(it, system.vars)) {
            solved += 1;
            for it in &system.inequalities {
                assert!(
                    order.is_subtype(apply(it.left, &values), apply(it.right, &values)),
                    "{system:?} {values:?}"
                );
            }
        }
    });
    assert!(solved > 300, "{solved}");
}

#[test]
fn the_three_rules_agree_with_the_general_solver() {
    let mut counts = [0; 2];
    for_systems(3, 4, |order, _, system| {
        let by_rules = Solver::default().solve(order, system, SOLUTION);
        if !by_rules.linear {
            let alone = solve_generally(order, system);
            return assert_eq!(
                by_rules.failures.is_empty(),
                alone.failures.is_empty(),
                "{system:?}"
            );
        }
        let [one, other] =
            [&by_rules, &solve_generally(order, system)].map(|it| finite_values(it, system.vars));
        counts[usize::from(one.is_some())] += 1;
        // The unknowns that are left free may go by different names.
        let renamed = |values: Vec<Ty>| {
            let mut free = Vec::new();
            let mut name = |part: Ty| {
                part.as_var()?;
                free.extend((!free.contains(&part)).then_some(part));
                free.iter().position(|&it| it == part).map(Ty::var)
            };
            values.iter().map(|it| it.replace(Has::VAR, &mut name)).collect::<Vec<_>>()
        };
        assert_eq!(one.map(renamed), other.map(renamed), "{system:?}");
        let symbols: u32 = system.inequalities.iter().map(|it| it.left.size()).sum();
        assert!(by_rules.steps <= symbols as usize, "Lemma 12: {system:?}");
    });
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

#[test]
fn verdicts_and_principality_agree_with_exhaustive_search() {
    let mut counts = [0; 2];
    for_systems(4, 2, |order, cons, system| {
        let all = universe(cons, 1);
        let holds = |values: &Vec<Ty>| {
            system.inequalities.iter().all(|it| {
                is_below(order.hierarchy, apply(it.left, values), apply(it.right, values))
            })
        };
        let solutions: Vec<Vec<Ty>> = tuples(&all, system.vars).into_iter().filter(holds).collect();
        let outcome = Solver::default().solve(order, system, SOLUTION);
        counts[usize::from(!solutions.is_empty())] += 1;
        assert!(
            solutions.is_empty() || outcome.failures.is_empty(),
            "{system:?} has the solution {:?}",
            solutions[0]
        );
        let Some(principal) = finite_values(&outcome, system.vars) else { return };
        // A solution of the depth searched must have been found, if the principal one has such an instance.
        let instance: Vec<Ty> = principal
            .iter()
            .map(|it| it.replace(Has::VAR, &mut |part| part.as_var().map(|_| all[0])))
            .collect();
        assert!(!solutions.is_empty() || !instance.iter().all(|it| all.contains(it)), "{system:?}");
        // Definition 10: every solution is below an instance of the principal one.
        for solution in solutions.iter().take(40) {
            let mut candidates = vec![all[0]];
            solution.iter().for_each(|it| it.walk(&mut |part| candidates.push(root(order, part))));
            let is_above = |free: &Vec<Ty>| {
                let instance = |ty: Ty| {
                    ty.replace(Has::VAR, &mut |part| {
                        part.as_var().map(|var| free[var % free.len()])
                    })
                };
                solution
                    .iter()
                    .zip(&principal)
                    .all(|(&own, &it)| order.is_subtype(own, instance(it)))
            };
            assert!(
                tuples(&candidates, system.vars).iter().any(is_above),
                "{system:?}: {solution:?} is not below {principal:?}"
            );
        }
    });
    assert!(counts.iter().all(|&count| count > 200), "{counts:?}");
}

fn root(order: &Order, ty: Ty) -> Ty {
    order.lift(ty).map_args(|arg| root(order, arg))
}
