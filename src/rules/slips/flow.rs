//! Sorts the terms of one file into columns. The order of goals, and the control between them, make
//! no difference to that.
//!
//! Two kinds of link are what a slip may have made, and are held back until the others are known:
//! the last of several elements of a written list, and a variable that is a whole argument of a base case.

use super::columns::{Column, Columns, Uses};
use super::shapes::Shapes;
use super::walk::Walk;
use crate::declarations::Authority;
use crate::index::Lowered;
use crate::program::{ClauseId, ClauseKind, Key, Part, PredId};
use crate::source::Place;
use crate::syntax::{Atom, TermId, Terms, VarId};
use crate::types::Order;
use rustc_hash::FxHashMap;

/// Stands for one place of a table, or of a clause, where alternatives are listed.
pub(super) type Listing = u64;

/// A term other than a variable. A list is one term, however many cells it is written with.
#[derive(Clone, Copy)]
pub(super) struct Written {
    pub term: TermId,
    pub column: Column,
    pub listing: Listing,
    pub clause: ClauseId,
    /// The column of the clause's first variable. Those of its others follow.
    pub vars: Column,
    /// The variable that it is unified or compared with.
    pub holder: Option<VarId>,
    pub is_in_head: bool,
    pub is_in_list: bool,
}

/// A variable that stands where the others in its place are of the column `place`.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub term: TermId,
    pub own: Column,
    pub place: Column,
    /// The list that it is the last element of, with its column.
    pub list: Option<(TermId, Column)>,
    pub clause: ClauseId,
}

pub(super) struct Flow<'a> {
    pub lowered: Lowered<'a>,
    pub part: Part,
    pub terms: &'a Terms,
    pub columns: Columns,
    /// By column, and then in the order of the file.
    pub written: Vec<Written>,
    /// The links that alone make a list one of its own elements.
    pub nestings: Vec<Link>,
    /// The variables that stand in an expression, or for a format's number, with their columns.
    pub evaluations: Vec<(TermId, Column)>,
    /// The column of all that is thrown or caught.
    pub balls: Column,
}

/// Whether nothing but its clauses and calls says what a predicate takes.
pub(super) fn is_plain(lowered: Lowered, pred: PredId) -> bool {
    lowered.declarations.own(pred).is_none_or(|it| it.authority == Authority::Documented)
}

impl<'a> Flow<'a> {
    /// `reported` has the places of other findings, in order.
    pub fn of(
        lowered: Lowered<'a>,
        order: &Order,
        shapes: &Shapes,
        part: Part,
        groups: &[Vec<ClauseId>],
        reported: &[Place],
    ) -> Self {
        let terms = lowered.program.unit(part.file).terms();
        let (mut columns, written, nestings, evaluations): (Columns, _, _, _) = Default::default();
        let balls = columns.fresh(1);
        let mut flow =
            Flow { lowered, part, terms, columns, written, nestings, evaluations, balls };
        let (mut heads, mut last_elements) = (FxHashMap::default(), Vec::new());
        for group in groups {
            let mut base_cases = Vec::new();
            for &id in group {
                let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
                let (span, file) = (site.unit.sentence(site.clause.sentence).span, site.file);
                let next =
                    reported.partition_point(|it| (it.file, it.span.start) < (file, span.start));
                let is_reported =
                    reported.get(next).is_some_and(|it| it.file == file && span.contains(it.span));
                let is_test = matches!(site.clause.kind, ClauseKind::Test(_));
                let mut walk = Walk {
                    vars: flow.columns.fresh(clause.vars),
                    flow: &mut flow,
                    order,
                    shapes,
                    heads: &mut heads,
                    last_elements: &mut last_elements,
                    site,
                    group,
                    uses: if is_reported || is_test { Uses::EXCUSED } else { Uses::NONE },
                };
                walk.clause(&mut base_cases);
            }
            flow.add_links(&base_cases);
        }
        flow.add_links(&last_elements);
        // The built-ins throw too.
        let errors = flow.columns.fields(balls, Key::new(Atom::new("error"), 2));
        (errors..errors + 2).for_each(|it| flow.columns.mark(it, Uses::UNKNOWN));
        flow.columns.mark(balls, Uses::TESTED);
        flow.columns.settle();
        flow.written.iter_mut().for_each(|it| it.column = flow.columns.find(it.column));
        flow.written.retain(|it| !flow.columns.uses(it.column).has(Uses::EXCUSED));
        flow.written.sort_unstable_by_key(|it| (it.column, it.term));
        flow
    }

    fn add_links(&mut self, links: &[Link]) {
        let columns = &self.columns;
        let holds = |list, element| columns.known_elements(list) == Some(columns.find(element));
        let nests = |it: &&Link| match it.list {
            Some((_, list)) => columns.find(it.own) == columns.find(list) && !holds(list, list),
            None => holds(it.place, it.own) != holds(it.own, it.place),
        };
        self.nestings.extend(links.iter().filter(nests));
        links.iter().for_each(|it| self.columns.unify(it.own, it.place));
    }

    /// The terms of each column that has any.
    pub fn by_column(&self) -> impl Iterator<Item = &[Written]> {
        self.written.chunk_by(|a, b| a.column == b.column)
    }

    pub fn place(&self, term: TermId) -> Place {
        self.lowered.program.place(self.part.file, term)
    }
}
