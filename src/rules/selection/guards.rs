//! Whether some tests can all succeed. Type tests, identity, and comparisons with one another or
//! with numbers are understood; of anything else the verdict is `Unknown`.

use super::{Node, Origin, Symbol, Unifier};
use crate::ir::Comparison;
use crate::types::{Order, Sense, Ty};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::rules) enum Relation {
    /// Between the values of expressions.
    Compare(Comparison),
    /// In the standard order of terms.
    Order(Comparison),
    Unifiable,
    Var,
    Is(Ty),
}

/// A test of one term has it on both sides.
#[derive(Clone, Copy, Debug)]
pub(in crate::rules) struct Test {
    pub relation: Relation,
    pub sides: [Node; 2],
    /// It succeeds when the relation does not hold. Never so for a comparison.
    pub is_negated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::rules) enum Verdict {
    Impossible,
    Unknown,
    Possible,
}

impl Verdict {
    fn of(is_possible: bool) -> Verdict {
        if is_possible { Verdict::Possible } else { Verdict::Impossible }
    }
}

impl Test {
    pub fn new(relation: Relation, left: Node, right: Node) -> Test {
        Test { relation, sides: [left, right], is_negated: false }
    }

    pub fn negated(self) -> Test {
        match self.relation {
            Relation::Compare(it) => Test { relation: Relation::Compare(it.negated()), ..self },
            Relation::Order(it) => Test { relation: Relation::Order(it.negated()), ..self },
            _ => Test { is_negated: !self.is_negated, ..self },
        }
    }

    /// The same test with its sides the other way round.
    pub fn reversed(self) -> Test {
        let relation = match self.relation {
            Relation::Compare(it) => Relation::Compare(it.reversed()),
            Relation::Order(it) => Relation::Order(it.reversed()),
            other => other,
        };
        Test { relation, sides: [self.sides[1], self.sides[0]], ..self }
    }

    /// Whether it still succeeds once its variables are bound further.
    pub fn is_lasting(self) -> bool {
        match self.relation {
            Relation::Compare(_) => true,
            Relation::Order(it) => it == Comparison::EQUAL,
            Relation::Unifiable | Relation::Var => self.is_negated,
            Relation::Is(_) => !self.is_negated,
        }
    }
}

fn allows(comparison: Comparison, left: f64, right: f64) -> bool {
    let outcome = match left.partial_cmp(&right) {
        Some(std::cmp::Ordering::Less) => Comparison::LESS,
        Some(std::cmp::Ordering::Greater) => Comparison::GREATER,
        _ => Comparison::EQUAL,
    };
    comparison.and(outcome) != Comparison::NONE
}

impl Unifier {
    /// Whether `test` succeeds wherever the `known` ones do.
    pub fn implies(&self, order: &Order, known: &[Test], test: Test) -> bool {
        self.verdict(order, &[known, &[test.negated()]].concat()) == Verdict::Impossible
    }

    pub fn verdict(&self, order: &Order, tests: &[Test]) -> Verdict {
        if tests.len() > crate::limits::COMPARED_TESTS {
            return Verdict::Unknown;
        }
        let mut unifier = self.clone();
        let verdict = unifier.solve(order, tests);
        if unifier.is_exact() { verdict } else { Verdict::Unknown }
    }

    fn solve(&mut self, order: &Order, tests: &[Test]) -> Verdict {
        let mut rest = Vec::new();
        for &test in tests {
            if test.relation != Relation::Order(Comparison::EQUAL) {
                rest.push(test);
            } else if self.unify(test.sides[0], test.sides[1]).is_none() {
                return Verdict::Impossible;
            }
        }
        // What is constant goes to the right, and tests of one term come together.
        let mut groups: Vec<Vec<Test>> = Vec::new();
        for test in rest {
            let [left, right] = test.sides.map(|it| self.vars(it).into_iter().min());
            let is_reversed = right.is_some() && left.is_none_or(|it| Some(it) > right);
            let test = if is_reversed { test.reversed() } else { test };
            match groups.iter_mut().find(|it| self.are_identical(it[0].sides[0], test.sides[0])) {
                Some(group) => group.push(test),
                None => groups.push(vec![test]),
            }
        }
        let verdicts = groups.iter().map(|group| self.of_one_term(order, group));
        let verdict = verdicts.min().unwrap_or(Verdict::Possible);
        if self.are_independent(&groups) { verdict } else { verdict.min(Verdict::Unknown) }
    }

    /// Whether no variable is compared in two groups. Its type says little of how it compares.
    fn are_independent(&self, groups: &[Vec<Test>]) -> bool {
        let vars = |group: &Vec<Test>| -> Vec<Node> {
            let compared = group.iter().filter(|it| !matches!(it.relation, Relation::Is(_)));
            compared.flat_map(|it| it.sides).flat_map(|it| self.vars(it)).collect()
        };
        let all: Vec<Vec<Node>> = groups.iter().map(vars).collect();
        let is_earlier = |at: usize, var| all[..at].iter().any(|it| it.contains(var));
        !all.iter().enumerate().any(|(at, own)| own.iter().any(|var| is_earlier(at, var)))
    }

    fn number(&self, node: Node) -> Option<f64> {
        match self.view(node)?.0 {
            Symbol::Integer(value) => i32::try_from(value).ok().map(f64::from),
            Symbol::Float(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }

    /// The tests all have one term on the left.
    fn of_one_term(&mut self, order: &Order, tests: &[Test]) -> Verdict {
        let (term, mut bounds, mut pairs) = (tests[0].sides[0], Vec::new(), Vec::new());
        for &test in tests {
            match (test.relation, self.number(test.sides[1])) {
                (Relation::Compare(it), Some(bound)) => bounds.push((it, bound)),
                (Relation::Compare(_) | Relation::Order(_) | Relation::Unifiable, _) => {
                    pairs.push(test)
                }
                (Relation::Var | Relation::Is(_), _) => {}
            }
        }
        let (kinds, ty) = self.of_kinds(order, term, tests);
        let is_mixed = !bounds.is_empty() && !pairs.is_empty();
        let mixed = if is_mixed { Verdict::Unknown } else { Verdict::Possible };
        kinds.min(self.of_bounds(order, (term, ty), &bounds)).min(self.of_pairs(&pairs)).min(mixed)
    }

    /// With the type that the tests leave the term.
    fn of_kinds(&self, order: &Order, term: Node, tests: &[Test]) -> (Verdict, Ty) {
        let symbol = self.view(term).map(|it| it.0);
        let (mut within, mut outside) = (symbol.map_or(Ty::UNKNOWN, |it| it.ty(order)), Vec::new());
        let (mut is_var, mut is_bound, mut verdict) = (false, symbol.is_some(), Verdict::Possible);
        for test in tests {
            let other = self.view(test.sides[1]).map(|it| it.0);
            match (test.relation, test.is_negated, other) {
                (Relation::Var, false, _) => (is_var, verdict) = (true, Verdict::Unknown),
                (Relation::Var, true, _) | (Relation::Compare(_), ..) => is_bound = true,
                (Relation::Is(ty), false, _) => {
                    (within, is_bound) = (order.meet(within, ty, Sense::Values), true)
                }
                (Relation::Is(ty), true, _) => outside.push(ty),
                (Relation::Unifiable, true, Some(it @ Symbol::Functor(_, 0))) => {
                    outside.push(it.ty(order))
                }
                (Relation::Order(comparison), _, Some(it @ Symbol::Functor(_, 0)))
                    if comparison == Comparison::EQUAL.negated() =>
                {
                    outside.push(it.ty(order))
                }
                _ => {}
            }
        }
        // A dict is compound, and yet not callable.
        let basics = &order.hierarchy.basics;
        outside.retain(|&it| {
            it != basics.callable || order.are_disjoint(within, basics.dict, Sense::Values)
        });
        let is_covered = !outside.is_empty()
            && !within.is_gradual()
            && order.subtract(order.solid(within), Ty::union(outside)) == Ty::NEVER;
        (
            verdict.min(Verdict::of(!(is_var && is_bound || within == Ty::NEVER || is_covered))),
            within,
        )
    }

    /// Some value lies within the bounds just if one on them, beside them or between two does. It
    /// counts as possible if that is an integer of the term's type, or the type has other numbers.
    fn of_bounds(
        &self,
        order: &Order,
        (term, ty): (Node, Ty),
        bounds: &[(Comparison, f64)],
    ) -> Verdict {
        let holds = |&value: &f64| bounds.iter().all(|it| allows(it.0, value, it.1));
        if bounds.is_empty() {
            return Verdict::Possible;
        } else if let Some(value) = self.number(term) {
            return Verdict::of(holds(&value));
        }
        let near = |&(_, at): &(Comparison, f64)| {
            bounds.iter().map(move |it| f64::midpoint(at, it.1)).chain([at - 1.0, at + 1.0])
        };
        let of_value = |value: f64| {
            let own = match value.fract() == 0.0 {
                true => Symbol::Integer(value as i64).ty(order),
                false => order.hierarchy.basics.float,
            };
            let fits = !order.are_disjoint(own, ty, Sense::Values)
                && (value.fract() == 0.0 || !ty.is_gradual())
                || order.is_subtype(order.solid(ty), order.hierarchy.basics.float);
            // What an expression can come to is not known.
            if fits && self.view(term).is_none() { Verdict::Possible } else { Verdict::Unknown }
        };
        bounds
            .iter()
            .flat_map(near)
            .filter(holds)
            .map(of_value)
            .max()
            .unwrap_or(Verdict::Impossible)
    }

    /// Comparisons of one term with others that are no numbers.
    fn of_pairs(&mut self, pairs: &[Test]) -> Verdict {
        let mut verdict = Verdict::Possible;
        for &test in pairs {
            let [left, right] = test.sides;
            let mut outcomes = match self.are_identical(left, right) {
                true => Comparison::EQUAL,
                false => Comparison::NONE.negated(),
            };
            for &other in pairs {
                let is_same = self.are_identical(right, other.sides[1]);
                match (test.relation, other.relation) {
                    (Relation::Compare(_), Relation::Compare(it))
                    | (Relation::Order(_), Relation::Order(it))
                        if is_same =>
                    {
                        outcomes = outcomes.and(it)
                    }
                    (Relation::Unifiable, Relation::Unifiable) if is_same => {
                        verdict = verdict.min(Verdict::of(test.is_negated == other.is_negated))
                    }
                    _ if self.only_differs(test) && self.only_differs(other) => {}
                    _ => verdict = verdict.min(Verdict::Unknown),
                }
            }
            let is_open = [left, right].iter().all(|&it| self.origin(it).is_some());
            verdict = verdict.min(match test.relation {
                Relation::Unifiable if test.is_negated && outcomes == Comparison::EQUAL => {
                    Verdict::Impossible
                }
                _ if outcomes == Comparison::NONE => Verdict::Impossible,
                _ if is_open || self.only_differs(test) => Verdict::Possible,
                _ => Verdict::Unknown,
            });
        }
        verdict
    }

    /// Whether the test only asks that an input, or a constant, is not some constant.
    fn only_differs(&self, test: Test) -> bool {
        let is_constant = |node| self.view(node).is_some_and(|it| it.1.is_empty());
        (test.relation == Relation::Order(Comparison::EQUAL.negated())
            || test.relation == Relation::Unifiable && test.is_negated)
            && is_constant(test.sides[1])
            && (is_constant(test.sides[0]) || self.origin(test.sides[0]) == Some(Origin::Input))
    }
}
