//! The one lowered form of a clause, which every later phase reads. Grammar rules, `=>` rules,
//! lambdas, module qualifiers and the prelude's control plans become a few kinds of [`Goal`], and
//! each call is resolved. Data stays as the reader's terms.
//!
//! Conjunctions and chains of disjunctions are flat, so a walk is at most `limits::GOAL_DEPTH` deep.

mod arguments;
mod embedded;
mod goal;
mod grammar;
mod lower;
mod primitive;
mod site;

pub(crate) use goal::{Arg, Branch, Call, Closure, Goal, Kind, Standing};
pub(crate) use lower::Lowerer;
pub(crate) use primitive::{Comparison, Primitive};
pub(crate) use site::Site;

use crate::declarations::Declarations;
use crate::program::{ClauseId, Part, Program};
use crate::tasks;
use crate::types::Order;

#[derive(Debug)]
pub(crate) struct Clause {
    /// `None` for a fact. That of a `=>` rule is its guard, a cut and its body.
    pub body: Option<Goal>,
    /// The number of variables: those that are written, then those that lowering added.
    pub vars: u32,
    /// The number of its terms, at any depth.
    pub size: u32,
}

impl Clause {
    /// The arguments of the head; none for a directive.
    pub fn head<'s>(&self, site: &Site<'s>) -> impl Iterator<Item = Arg> + Clone + use<'s> {
        let terms = site.terms;
        let written = site.clause.head.map_or(&[][..], |head| terms.children(head));
        written.iter().map(|&it| Arg::Term(it))
    }

    /// The goals that the body runs one after another.
    pub fn goals(&self) -> &[Goal] {
        self.body.as_ref().map_or(&[], Goal::conjuncts)
    }

    /// Visits every goal, those inside others too, parents first.
    pub fn walk<'g>(&'g self, visit: &mut impl FnMut(&'g Goal)) {
        self.body.iter().for_each(|body| body.walk(visit));
    }

    /// Whether it has such a goal, at any depth.
    pub fn has_goal(&self, is_it: impl Fn(&Goal) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |goal| found = found || is_it(goal));
        found
    }
}

/// Every clause of a program, lowered.
pub(crate) struct Ir(Vec<Clause>);

impl Ir {
    pub fn of(program: &Program, declarations: &Declarations) -> Ir {
        let of_part = |&part: &Part| {
            (0..program.unit(part.file).clauses.len() as u32)
                .map(move |index| ClauseId { part, index })
        };
        let all: Vec<ClauseId> = program.parts.iter().flat_map(of_part).collect();
        let lower = |ids: &[ClauseId]| {
            let order = Order::new(&declarations.hierarchy);
            let mut lowerer = Lowerer::new(program, declarations, &order);
            ids.iter().map(|&id| lowerer.clause(id)).collect::<Vec<_>>()
        };
        let mut clauses = Vec::with_capacity(all.len());
        tasks::chunks(&all, lower).for_each(|chunk| clauses.extend(chunk));
        Ir(clauses)
    }

    pub fn clause(&self, id: ClauseId) -> &Clause {
        &self.0[(id.part.first + id.index) as usize]
    }
}
