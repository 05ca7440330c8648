//! Systems of subtype inequalities, and their two solvers. Nothing here knows Prolog: an
//! inequality carries a number that tells its maker where it came from.

mod choices;
mod general;
mod linear;
mod occurrences;
mod roots;
mod solution;
#[cfg(test)]
mod tests;

pub(crate) use solution::Solution;

use crate::types::{Order, Ty};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Inequality {
    pub left: Ty,
    pub right: Ty,
    pub origin: u32,
    /// The origin that asks for `right`. With `None` the inequality only hands a demand on, and
    /// whatever comes to stand below `left` is where it is made.
    pub bound: Option<u32>,
}

impl Inequality {
    pub fn new(left: Ty, right: Ty, origin: u32) -> Self {
        Self { left, right, origin, bound: Some(origin) }
    }

    fn blamed_bound(&self) -> u32 {
        self.bound.unwrap_or(self.origin)
    }
}

/// Overloading: the inequalities of at least one alternative must hold.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    /// The preferred one first.
    pub alternatives: Vec<Vec<Inequality>>,
    pub origin: u32,
}

/// The paper's Σ. Its unknowns are `Ty::var(0)` up to `vars`.
#[derive(Debug, Default)]
pub(crate) struct System {
    pub vars: usize,
    pub inequalities: Vec<Inequality>,
    pub choices: Vec<Choice>,
}

impl System {
    pub fn fresh(&mut self) -> Ty {
        self.vars += 1;
        Ty::var(self.vars - 1)
    }

    pub fn require(&mut self, left: Ty, right: Ty, origin: u32) {
        self.inequalities.push(Inequality::new(left, right, origin));
    }

    /// The inequalities of every overload.
    fn alternatives(&self) -> impl Iterator<Item = &Inequality> {
        self.choices.iter().flat_map(|it| it.alternatives.iter().flatten())
    }

    pub fn clear(&mut self) {
        self.vars = 0;
        self.inequalities.clear();
        self.choices.clear();
    }
}

/// Why an inequality cannot hold.
#[derive(Clone, Debug)]
pub(crate) enum Clash {
    /// It comes to `left ≤ right`, which is false. `bound` is the origin that gave `right`, and
    /// `source` the one that gave `left`.
    NotBelow {
        left: Ty,
        right: Ty,
        source: u32,
        bound: u32,
    },
    /// The unknown that `source` gave must be below both types, and they share no subtype.
    NoMeet {
        source: u32,
        earlier: Ty,
        earlier_origin: u32,
        later: Ty,
        later_origin: u32,
    },
    /// An unknown must be above both types, and they have different roots.
    NoRoot(Ty, Ty),
    /// Each alternative of a choice fails, for these reasons.
    NoAlternative(Vec<Clash>),
    Limit,
}

#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub origin: u32,
    pub clash: Clash,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    Dec,
    VarLeft,
    VarRight,
}

/// One application of a rule.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub rule: Rule,
    /// It is the rule of section 4.1, and not the general solver's.
    pub linear: bool,
    pub left: Ty,
    pub right: Ty,
    /// What the unknown became, or its new bound.
    pub result: Option<Ty>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wanted {
    pub solution: bool,
    pub trace: bool,
    /// An unknown that nothing bounds is to stay free in the solution, where `term` would do.
    pub parametric: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Outcome {
    /// An inequality that fails is set aside, so that the others are still judged.
    pub failures: Vec<Failure>,
    /// Dec, VarLeft and VarRight were enough.
    pub linear: bool,
    pub steps: usize,
    pub trace: Vec<Step>,
    pub solution: Option<Solution>,
}

/// Holds the solvers' working memory from one system to the next.
#[derive(Default)]
pub(crate) struct Solver {
    linear: linear::Memory,
    general: general::Memory,
}

impl Solver {
    /// The rules of section 4.1 go as far as they can, which for an acyclic left-linear system of
    /// plain poterms is to the end. The general solver takes what they leave.
    pub fn solve(&mut self, order: &Order, system: &System, wanted: Wanted) -> Outcome {
        let mut outcome = linear::solve(order, system, wanted, &mut self.linear);
        if !outcome.linear {
            outcome = general::solve(order, &self.linear.rest, wanted, &mut self.general, outcome);
        }
        outcome.failures.sort_by_key(|failure| failure.origin);
        if wanted.solution && outcome.failures.is_empty() {
            outcome.solution.get_or_insert_default().set(self.linear.values());
        }
        outcome
    }
}
