//! The worklist that runs the interpreter to a fixpoint over one component of the call graph. It
//! knows nothing of the domain but that summaries can be joined, widened and compared.
//!
//! A summary depends on nothing but its predicate and its call pattern: each is worked out in a
//! table of its own, from summaries of lower components. So they can be shared among threads, and
//! no result depends on which were asked for first.

use super::graph::Node;
use super::interpreter::{Entry, Task, interpret};
use super::observation::{Event, Observation};
use super::partly::examined;
use super::pattern::Pattern;
use super::summary::{ClauseSummary, Commit, Summary};
use super::{Analysis, Oracle};
use crate::limits;
use crate::program::{ClauseId, PredId};
use crate::syntax::TermId;
use crate::types::Order;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::collections::BTreeSet;
use std::sync::Arc;

/// What is known of a component for the pattern that assumes nothing.
pub(super) struct General {
    /// In the order of its predicates.
    pub summaries: Vec<Arc<Summary>>,
    pub observations: Vec<Observation>,
    /// The goals that have no answer whatever is passed in. They are reported where they stand, so
    /// the analysis goes on past them, and finds no second fault in their callers.
    pub faulty: FxHashSet<(ClauseId, TermId)>,
    /// The clauses that were given up.
    pub too_hard: Vec<ClauseId>,
}

/// A predicate at one call pattern.
struct Row {
    pred: PredId,
    pattern: Pattern,
    summary: Arc<Summary>,
    /// What each clause does, and whether it is recursive; `None` where that must be worked out.
    clauses: Vec<Option<(ClauseSummary, bool)>>,
    /// The rows and clauses that have read the summary.
    readers: Vec<(usize, usize)>,
    /// How often its exit has grown, and how often anything has changed.
    growths: u32,
    changes: u32,
}

pub(super) struct Table<'a> {
    analysis: &'a Analysis<'a>,
    order: &'a Order<'a>,
    component: u32,
    /// The component's general summaries, unless those are what is being worked out.
    general: Option<&'a General>,
    faulty: FxHashSet<(ClauseId, TermId)>,
    rows: Vec<Row>,
    rows_of: FxHashMap<PredId, SmallVec<[usize; 4]>>,
    pending: BTreeSet<usize>,
    /// The row and clause being interpreted, and whether it has called into the component.
    current: (usize, usize, bool),
    too_hard: Vec<ClauseId>,
}

impl<'a> Table<'a> {
    fn new(
        analysis: &'a Analysis<'a>,
        order: &'a Order<'a>,
        component: u32,
        general: Option<&'a General>,
    ) -> Self {
        let (faulty, rows, rows_of, pending, current, too_hard) = Default::default();
        Self {
            analysis,
            order,
            component,
            general,
            faulty,
            rows,
            rows_of,
            pending,
            current,
            too_hard,
        }
    }

    pub fn general(analysis: &'a Analysis<'a>, order: &'a Order<'a>, component: u32) -> General {
        let mut table = Table::new(analysis, order, component, None);
        let preds = &analysis.graph.components[component as usize].preds;
        for &pred in preds {
            let row =
                table.add(pred, Pattern::general(analysis.lowered.program.pred(pred).key.arity));
            table.pending.insert(row);
        }
        table.solve();
        let observations = table.go_past_faults(preds.len());
        // What goes wrong whatever is passed in is no fault of a caller's.
        let published = |row: Row| {
            let pred = analysis.lowered.program.pred(row.pred);
            let clauses = || row.clauses.iter().flatten().map(|it| &it.0);
            let examined =
                examined(analysis.lowered, order, pred.clauses.iter().copied().zip(clauses()));
            let seen =
                clauses().flat_map(|it| &it.observations).filter(|it| !it.position.is_defensive);
            let misdocumented = seen.filter_map(|it| it.contradicted(pred.key)).collect();
            let summary = Summary::clone(&row.summary);
            Arc::new(Summary { hazard: None, doubt: None, examined, misdocumented, ..summary })
        };
        let summaries = table.rows.drain(..).take(preds.len()).map(published).collect();
        General { summaries, observations, faulty: table.faulty, too_hard: table.too_hard }
    }

    /// Solves again, going on past the goals that have no answer, and gives what has been seen in the
    /// clauses of the first so many rows. A fault that has gone, in a clause where another has
    /// stayed, only came of that one; so does that of a call which leads to a faulty goal.
    fn go_past_faults(&mut self, rows: usize) -> Vec<Observation> {
        let mut seen = Vec::new();
        for (index, row) in self.rows.iter().enumerate().take(rows) {
            let own = self.analysis.lowered.program.pred(row.pred).clauses.len();
            for (at, slot) in row.clauses.iter().enumerate().take(own) {
                let Some((clause, _)) = slot.as_ref().filter(|it| !it.0.observations.is_empty())
                else {
                    continue;
                };
                seen.push((index, at, clause.observations.clone()));
                let faults = clause.observations.iter().filter(|it| it.is_fault());
                self.faulty.extend(faults.map(|it| (it.clause, it.goal)));
            }
        }
        let faulty: FxHashSet<ClauseId> = self.faulty.iter().map(|it| it.0).collect();
        for (index, row) in self.rows.iter_mut().enumerate().filter(|_| !faulty.is_empty()) {
            let own = &self.analysis.lowered.program.pred(row.pred).clauses;
            for (slot, _) in row.clauses.iter_mut().zip(own).filter(|it| faulty.contains(it.1)) {
                *slot = None;
                self.pending.insert(index);
            }
        }
        self.solve();
        for (index, at, observations) in &mut seen {
            let after = self.rows[*index].clauses[*at].iter().flat_map(|it| &it.0.observations);
            let stayed: FxHashSet<TermId> =
                after.filter(|it| it.is_fault()).map(|it| it.goal).collect();
            let mut has_cause = false;
            observations.retain(|it| {
                has_cause |= it.is_fault() && stayed.contains(&it.goal);
                !(has_cause && it.is_fault()) || stayed.contains(&it.goal)
            });
        }
        let is_echo = |it: &Observation| {
            it.chain().skip(1).last().is_some_and(|root| {
                (root.clause, root.goal) != (it.clause, it.goal)
                    && self.faulty.contains(&(root.clause, root.goal))
                    && !matches!(root.event, Event::Call(_))
            })
        };
        seen.into_iter().flat_map(|it| it.2).filter(|it| !is_echo(it)).collect()
    }

    pub fn specific(
        analysis: &'a Analysis<'a>,
        order: &'a Order<'a>,
        (pred, node): (PredId, Node),
        pattern: Pattern,
    ) -> Arc<Summary> {
        let general = analysis.general(order, node.component);
        let mut table = Table::new(analysis, order, node.component, Some(general));
        let row = table.add(pred, pattern);
        table.pending.insert(row);
        table.solve();
        table.rows.swap_remove(row).summary
    }

    fn add(&mut self, pred: PredId, pattern: Pattern) -> usize {
        self.rows_of.entry(pred).or_default().push(self.rows.len());
        let (summary, clauses) = (Arc::new(Summary::BOTTOM), Vec::new());
        self.rows.push(Row {
            pred,
            pattern,
            summary,
            clauses,
            readers: Vec::new(),
            growths: 0,
            changes: 0,
        });
        self.rows.len() - 1
    }

    fn solve(&mut self) {
        while let Some(row) = self.pending.pop_last() {
            self.evaluate(row);
        }
    }

    /// Interprets the clauses of a row that need it, and brings its summary up to date.
    fn evaluate(&mut self, index: usize) {
        let (analysis, pred) = (self.analysis, self.rows[index].pred);
        let is_table = analysis.graph.node(pred).is_some_and(|it| it.is_table);
        let own = &analysis.lowered.program.pred(pred).clauses;
        let asserts = analysis.index.calls.asserts.get(&pred).filter(|_| is_table);
        let (pattern, outer) = (self.rows[index].pattern.clone(), self.current);
        let is_general = self.general.is_none() && pattern.is_general();
        let (mut reached, mut is_sifted) = (0, false);
        for (at, &id) in own.iter().chain(asserts.into_iter().flatten()).enumerate() {
            if self.rows[index].clauses.get(at).is_none_or(Option::is_none) {
                let entry = match () {
                    () if at >= own.len() => Entry::Asserts(pred),
                    () if is_general => Entry::General,
                    () => Entry::Pattern(&pattern),
                };
                self.current = (index, at, false);
                let interpreted = interpret(
                    analysis,
                    self.order,
                    Task { is_sifted, ..Task::new(id, entry) },
                    self,
                );
                self.too_hard.extend((is_general && interpreted.is_none()).then_some(id));
                let arity = analysis.lowered.program.pred(pred).key.arity;
                let clause = interpreted.map_or_else(|| ClauseSummary::top(arity), |it| it.summary);
                // A clause that goes wrong early has not come to its recursive call.
                let is_recursive = self.current.2
                    || !clause.endings.is_empty()
                        && analysis.graph.calls_into(analysis.lowered, id, self.component);
                let clauses = &mut self.rows[index].clauses;
                clauses.resize(clauses.len().max(at + 1), None);
                clauses[at] = Some((clause, is_recursive));
            }
            reached = at + 1;
            is_sifted |= self.rows[index].clauses[at].as_ref().is_some_and(|it| it.0.sifts);
            // A clause in a branch of `:- if` may not be there at all.
            let commits = self.rows[index].clauses[at]
                .as_ref()
                .is_some_and(|it| it.0.commit == Commit::Always);
            if commits && !is_general && !analysis.lowered.program.clause(id).conditional {
                break;
            }
        }
        self.current = outer;
        let clauses = self.rows[index].clauses[..reached].iter().flatten();
        let mut summary = Summary::of(self.order, clauses.map(|it| (&it.0, it.1)));
        let may_be_absent = own.iter().any(|&id| analysis.lowered.program.clause(id).conditional);

        if is_table || may_be_absent {
            (summary.is_certain, summary.repeats, summary.hazard) = (false, false, None);
            summary.is_sifted |= may_be_absent;
        }
        self.update(index, summary);
    }

    fn update(&mut self, index: usize, mut new: Summary) {
        let row = &mut self.rows[index];
        new.is_sifted |= row.summary.is_sifted || row.pattern.is_general();
        let is_sifted = new.is_sifted;
        let settled = |exit: Pattern| if is_sifted { exit.unmixed() } else { exit };
        if let Some(old) = &row.summary.exit {
            let joined =
                settled(new.exit.map_or_else(|| old.clone(), |it| old.join(&it, self.order)));
            row.growths += u32::from(joined != *old);
            let has_grown = joined != *old && !row.readers.is_empty();
            new.exit =
                Some(if has_grown { joined.widened(self.order, row.growths) } else { joined });
        }
        new.exit = new.exit.map(settled);
        new.thrown =
            super::pattern::widen(self.order, self.order.join(new.thrown, row.summary.thrown), 2);
        if row.changes >= limits::FIXPOINT_ROUNDS {
            new = Summary::top(self.analysis.lowered.program.pred(row.pred).key.arity);
        }
        let has_changed = new.differs_from(&row.summary);
        row.summary = Arc::new(new);
        if has_changed {
            row.changes += 1;
            for (reader, clause) in std::mem::take(&mut row.readers) {
                self.rows[reader].clauses.get_mut(clause).into_iter().for_each(|it| *it = None);
                self.pending.insert(reader);
            }
        }
    }

    /// The row for a call within the component. The first few patterns have their own; later ones
    /// are joined with the last, and in the end give way to the pattern that assumes nothing.
    fn row_for(&mut self, pred: PredId, node: Node, mut pattern: Pattern) -> Option<usize> {
        let known = self.rows_of.get(&pred).cloned().unwrap_or_default();
        let find =
            |pattern: &Pattern| known.iter().copied().find(|&it| self.rows[it].pattern == *pattern);
        let is_light = self.analysis.graph.component(node).is_light();
        let is_own = self.general.is_some() && pred == self.rows[0].pred;
        let general = known.first().copied().filter(|_| self.general.is_none());
        if let Some(&last) = known.last().filter(|_| known.len() >= limits::EXACT_PATTERNS) {
            if let Some(row) = find(&pattern) {
                return Some(row);
            }
            let joined = self.rows[last].pattern.join(&pattern, self.order);
            let is_covered = joined == self.rows[last].pattern;
            pattern = if is_covered { joined } else { joined.widened(self.order, 2) };
        }
        if let Some(row) = find(&pattern) {
            return Some(row);
        }
        if !(node.is_followed() && (is_light || is_own))
            || known.len() >= limits::RECURSIVE_PATTERNS
            || pattern.is_general()
        {
            return general;
        }
        let row = self.add(pred, pattern);
        self.evaluate(row);
        Some(row)
    }
}

impl Oracle for Table<'_> {
    fn summary(&mut self, pred: PredId, node: Node, pattern: Pattern) -> (Arc<Summary>, bool) {
        let is_root = self.general.is_none() && self.rows[self.current.0].pattern.is_general();
        if node.component != self.component {
            return (self.analysis.summary(self.order, (pred, node), pattern, is_root), true);
        }
        let Some(row) = self.row_for(pred, node, pattern) else {
            self.current.2 = true;
            return (self.analysis.general_summary(self.order, pred, node), true);
        };
        self.current.2 = true;
        let reader = (self.current.0, self.current.1);
        if self.rows[row].readers.last() != Some(&reader) {
            self.rows[row].readers.push(reader);
        }
        // What an earlier row says may come from this very call, and a general row's faults are its own.
        (
            Arc::clone(&self.rows[row].summary),
            row > reader.0 && !self.rows[row].pattern.is_general(),
        )
    }

    fn general(&mut self, pred: PredId, node: Node) -> Option<Arc<Summary>> {
        (self.general.is_some() || node.component != self.component)
            .then(|| self.analysis.general_summary(self.order, pred, node))
    }

    fn is_faulty(&self, clause: ClauseId, goal: TermId) -> bool {
        self.general.map_or(&self.faulty, |it| &it.faulty).contains(&(clause, goal))
    }
}
