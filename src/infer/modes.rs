//! `infer --modes`: the ways to call a predicate. They are those of its PlDoc or else the one with
//! the most results, and then any other that a caller uses. What each comes to is a fixpoint over
//! the calls that it leads to.

use super::answers::{self, Answers, Binding, Count};
use super::signature::Inferred;
use crate::analysis::Value;
use crate::declarations::{Context, Determinism, Mode, ModeLine};
use crate::program::{Meta, PredId};
use crate::rules::{Choices, Facts};
use crate::types::{Has, Ty, Types};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// The lines of one predicate, the calls of it that are followed, and the arguments that are tried
/// as results.
const USAGES: usize = 3;
const CALLS: usize = 32;
const ARGUMENTS: usize = 12;
/// Nothing is known of a clause that has more terms, or a predicate that has more clauses.
const TERMS: u32 = 2000;
const CLAUSES: usize = 2000;

/// One way to call a predicate.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Usage {
    pub(super) modes: Vec<Mode>,
    pub(super) determinism: Option<Determinism>,
}

impl Usage {
    pub(super) fn allow_failure(&mut self) {
        self.determinism = self.determinism.map(|it| match it {
            Determinism::Det | Determinism::Semidet => Determinism::Semidet,
            Determinism::Multi | Determinism::Nondet => Determinism::Nondet,
        });
    }

    fn allows(&self, call: &[Binding]) -> bool {
        !self.modes.iter().zip(call).any(|it| it == (&Mode::In, &Binding::Free))
    }
}

/// What a call comes to.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Outcome {
    pub exit: Vec<Binding>,
    pub answers: Answers,
    /// A free variable reaches a goal that raises on it, or that only tests it.
    pub is_misused: bool,
}

impl Outcome {
    /// Where a fixpoint starts.
    fn none(arity: usize) -> Outcome {
        Outcome { exit: vec![Binding::Ground; arity], answers: Answers::NONE, is_misused: false }
    }

    fn unknown(call: &[Binding]) -> Outcome {
        let exit = call.iter().map(|&it| it.max(Binding::Given)).collect();
        Outcome { exit, answers: Answers::UNKNOWN, is_misused: false }
    }

    fn or(mut self, other: &Outcome) -> Outcome {
        match (self.answers.count, other.answers.count) {
            (_, Count::None) => {}
            (Count::None, _) => self.exit.clone_from(&other.exit),
            _ => self.exit.iter_mut().zip(&other.exit).for_each(|(own, &it)| *own = own.or(it)),
        }
        self.is_misused |= other.is_misused;
        Outcome { answers: self.answers.or(other.answers), ..self }
    }
}

/// A predicate at one call.
struct Row {
    pred: PredId,
    call: Vec<Binding>,
    outcome: Outcome,
    callees: Vec<usize>,
    readers: FxHashSet<usize>,
}

pub(crate) struct Modes<'a> {
    pub(super) context: Context<'a>,
    facts: &'a Facts<'a>,
    choices: Choices<'a>,
    types: &'a FxHashMap<PredId, Inferred>,
    rows: Vec<Row>,
    rows_of: FxHashMap<PredId, Vec<usize>>,
    pending: BTreeSet<usize>,
    /// The rows that the one at hand has read.
    read: Vec<usize>,
}

impl<'a> Modes<'a> {
    pub fn new(
        facts: &'a Facts<'a>,
        context: Context<'a>,
        types: &'a FxHashMap<PredId, Inferred>,
    ) -> Self {
        let (rows, rows_of, pending, read) = Default::default();
        Self {
            context,
            facts,
            choices: Choices::new(facts, context),
            types,
            rows,
            rows_of,
            pending,
            read,
        }
    }

    /// The ways to call each of the predicates.
    pub fn usages(mut self, preds: &[PredId]) -> Vec<Vec<Usage>> {
        let mut all: Vec<Vec<Usage>> = Vec::new();
        let mut pending = Vec::new();
        for &pred in preds {
            let mut lines = self.documented(pred);
            if lines.is_empty() {
                lines.push((self.natural(pred), Vec::new()));
            }
            pending.extend(lines.iter().filter_map(|it| self.row(pred, &it.0)));
            all.push(lines.iter().map(|(call, said)| self.usage(pred, call, said)).collect());
        }
        let positions: FxHashMap<PredId, usize> = preds.iter().copied().zip(0..).collect();
        let mut reached = BTreeSet::new();
        while let Some(row) = pending.pop() {
            if reached.insert(row) {
                pending.extend(&self.rows[row].callees);
            }
        }
        for row in reached {
            let (pred, call) = (self.rows[row].pred, self.rows[row].call.clone());
            let Some(usages) = positions.get(&pred).map(|&at| &mut all[at]) else { continue };
            if usages.len() < USAGES
                && !self.rows[row].outcome.is_misused
                && !usages.iter().any(|it| it.allows(&call))
            {
                let as_input =
                    |it: Binding| if it == Binding::Given { Binding::Ground } else { it };
                usages.push(self.usage(pred, &Vec::from_iter(call.into_iter().map(as_input)), &[]));
            }
        }
        all
    }

    fn is_grammar(&self, pred: PredId) -> bool {
        let program = self.context.program;
        program.pred(pred).clauses.iter().all(|&it| program.clause(it).kind.is_grammar())
    }

    /// The call with only inputs. A grammar rule is taken to read a list.
    fn inputs(&self, pred: PredId) -> Vec<Binding> {
        let mut call = vec![Binding::Ground; self.context.program.pred(pred).key.arity as usize];
        call.last_mut()
            .filter(|_| self.is_grammar(pred))
            .into_iter()
            .for_each(|it| *it = Binding::Free);
        call
    }

    fn written_arity(&self, pred: PredId) -> usize {
        self.context.program.pred(pred).key.arity as usize - 2 * usize::from(self.is_grammar(pred))
    }

    fn is_meta(&self, pred: PredId, at: usize) -> bool {
        self.context.program.pred(pred).metas.get(at).is_some_and(|&it| it != Meta::Data)
    }

    /// The calls that PlDoc gives modes for, with those modes.
    fn documented(&self, pred: PredId) -> Vec<(Vec<Binding>, Vec<Mode>)> {
        let lines = self.context.declarations.documented_modes(pred).iter();
        let line = |modes: &Vec<Mode>| {
            let mut call = self.inputs(pred);
            for at in (0..self.written_arity(pred)).filter(|&at| !self.is_meta(pred, at)) {
                call[at] = match modes[at] {
                    Mode::In => Binding::Ground,
                    Mode::Out => Binding::Free,
                    Mode::Any => Binding::Unknown,
                };
            }
            (call, modes.clone())
        };
        let has_modes = |it: &&ModeLine| {
            let source = &self.context.program.unit(it.place.file).source;
            it.has_modes() || source.slice(it.place.span).contains('?')
        };
        lines.filter(has_modes).map(|it| line(&it.args)).collect()
    }

    /// From the last argument to the first, each is a result if the clauses then give it a value. Only
    /// the last of several may be one at the cost of a second answer.
    fn natural(&mut self, pred: PredId) -> Vec<Binding> {
        let (mut call, arity) = (self.inputs(pred), self.written_arity(pred));
        let mut known = self.solved(pred, &call);
        let candidates: Vec<usize> =
            (0..arity).rev().take(ARGUMENTS).filter(|&at| !self.is_meta(pred, at)).collect();
        for at in candidates {
            call[at] = Binding::Free;
            let new = self.solved(pred, &call);
            let is_last = at + 1 == arity && (arity > 1 || self.is_grammar(pred));
            let is_no_worse = new.answers.count <= known.answers.count.max(Count::One);
            let is_result = match new.exit[at] {
                _ if new.is_misused || new.answers.count == Count::None => false,
                Binding::Free => false,
                Binding::Unknown => is_last && new.answers.count == Count::One,
                Binding::Given => is_last || new.answers.count == Count::One,
                Binding::Ground => is_last || is_no_worse,
            };
            if is_result && (at + 1..arity).all(|later| new.exit[later] >= known.exit[later]) {
                known = new;
            } else if new.exit[at] == Binding::Given
                && new.answers.count == Count::Unknown
                && !new.is_misused
            {
                // It is only handed to a goal that is not understood.
                call[at] = Binding::Unknown;
                known = self.solved(pred, &call);
            } else {
                call[at] = Binding::Ground;
            }
        }
        call
    }

    /// `said` has PlDoc's modes, if there are any.
    fn usage(&mut self, pred: PredId, call: &[Binding], said: &[Mode]) -> Usage {
        let (outcome, order) = (self.solved(pred, call), self.context.order);
        let summary = self.facts.analysis.summary_of(order, pred);
        let exit =
            summary.and_then(|it| Some(it.exit.as_ref()?.columns(order))).unwrap_or_default();
        let is_bound = |at: usize| {
            outcome.exit[at] == Binding::Ground
                || exit.get(at).is_some_and(Value::is_bound)
                || said.get(at) == Some(&Mode::Out)
        };
        let mode = |at: usize| match call[at] {
            Binding::Ground => Mode::In,
            Binding::Free if is_bound(at) => Mode::Out,
            _ => Mode::Any,
        };
        // How many answers a grammar rule has depends on whether it reads its list or writes it.
        let determinism = outcome.answers.determinism().filter(|_| !self.is_grammar(pred));
        Usage { modes: (0..self.written_arity(pred)).map(mode).collect(), determinism }
    }

    pub(super) fn types_of(&self, pred: PredId) -> Types {
        let arity = self.context.program.pred(pred).key.arity as usize;
        let erased = |it: &Inferred| it.best.iter().map(|ty| ty.erase(Has::PARAM)).collect();
        self.types.get(&pred).map_or_else(|| Types::from_elem(Ty::UNKNOWN, arity), erased)
    }

    /// What is known so far of a call that the row at hand makes.
    pub(super) fn outcome(&mut self, pred: PredId, call: &[Binding]) -> Outcome {
        let row = self.row(pred, call);
        self.read.extend(row);
        row.map_or_else(|| Outcome::unknown(call), |it| self.rows[it].outcome.clone())
    }

    fn row(&mut self, pred: PredId, call: &[Binding]) -> Option<usize> {
        let known = self.rows_of.entry(pred).or_default();
        let found = known.iter().copied().find(|&it| self.rows[it].call == call);
        if found.is_some() || known.len() >= CALLS {
            return found;
        }
        let (row, (callees, readers)) = (self.rows.len(), Default::default());
        known.push(row);
        self.pending.insert(row);
        self.rows.push(Row {
            pred,
            call: call.to_vec(),
            outcome: Outcome::none(call.len()),
            callees,
            readers,
        });
        Some(row)
    }

    fn solved(&mut self, pred: PredId, call: &[Binding]) -> Outcome {
        self.row(pred, call);
        while let Some(at) = self.pending.pop_last() {
            self.read.clear();
            let new = self.evaluate(self.rows[at].pred, &self.rows[at].call.clone());
            self.read.iter().for_each(|&it| _ = self.rows[it].readers.insert(at));
            let row = &mut self.rows[at];
            let joined = row.outcome.clone().or(&new);
            if joined != row.outcome {
                self.pending.extend(&row.readers);
            }
            (row.outcome, row.callees) = (joined, std::mem::take(&mut self.read));
        }
        self.outcome(pred, call)
    }

    fn evaluate(&mut self, id: PredId, call: &[Binding]) -> Outcome {
        let Context { program, declarations, ir, order } = self.context;
        let pred = program.pred(id);
        let is_plain = |&it: &_| ir.clause(it).size <= TERMS && !program.clause(it).conditional;
        if !self.choices.runs_as_written(id)
            || pred.clauses.len() > CLAUSES
            || !pred.clauses.iter().all(is_plain)
        {
            return Outcome::unknown(call);
        }
        order.look_from(declarations.view(program, pred.scope));
        let (types, mut all) = (self.types_of(id), Outcome::none(call.len()));
        let (mut total, mut uncut, mut fails_all, mut last) = (Vec::new(), Vec::new(), false, 0);
        for (at, &clause) in pred.clauses.iter().enumerate() {
            let own = answers::clause(self, clause, call, &types);
            total.extend((!own.outcome.answers.may_fail).then_some(clause));
            if own.outcome.answers.count != Count::None {
                uncut.extend((!own.commits).then_some(at));
                last = at;
            }
            (fails_all, all) = (fails_all || own.fails_all, all.or(&own.outcome));
        }
        let inputs: Vec<bool> = call.iter().map(|&it| it == Binding::Ground).collect();
        let types: Types = types.iter().map(|&it| order.solid(it)).collect();
        // A tabled predicate fails where an untabled one would not end.
        all.answers.may_fail =
            fails_all || pred.declared.tabled || !self.choices.cover(&total, &inputs, &types);
        uncut.retain(|&at| at < last);
        if all.answers.count != Count::Several
            && !uncut.is_empty()
            && !self.choices.are_exclusive(id, &inputs, &uncut)
        {
            all.answers.count =
                if call.contains(&Binding::Given) { Count::Unknown } else { Count::Several };
        }
        all
    }
}
