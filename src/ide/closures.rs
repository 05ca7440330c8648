//! The terms that are run though no declaration says so: what is handed to a predicate that calls
//! its argument or the elements of it, and what a variable is given before it is called.
//!
//! `ir` knows only declared meta-predicates. A rename that left these terms out would break the program.

use crate::declarations::Role;
use crate::index::{Lowered, each_naming};
use crate::ir::{Arg, Call, Goal, Kind, Primitive, Site};
use crate::program::{Callee, ClauseId, Meta, PredId, ScopeId, unqualified};
use crate::syntax::{TermId, Terms, VarId};
use rustc_hash::FxHashMap;

/// How a term is run.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub meta: Meta,
    pub scope: ScopeId,
    /// It is a list, and its elements are run.
    is_list: bool,
}

type Variables = FxHashMap<VarId, Run>;

pub(super) struct Closures<'a> {
    lowered: Lowered<'a>,
    arguments: FxHashMap<(PredId, usize), Run>,
}

impl Run {
    pub fn new(meta: Meta, scope: ScopeId) -> Self {
        Run { meta, scope, is_list: false }
    }

    /// The parts of a term that are run, and the tail of a list.
    fn parts(self, terms: &Terms, term: TermId) -> Vec<(TermId, Run)> {
        let (elements, tail) = if self.is_list { terms.list(term) } else { (Vec::new(), term) };
        let elements = elements.into_iter().map(|it| (it, Run { is_list: false, ..self }));
        elements.chain([(tail, self)]).collect()
    }
}

impl<'a> Closures<'a> {
    pub fn of(lowered: Lowered<'a>) -> Self {
        let mut closures = Closures { lowered, arguments: FxHashMap::default() };
        let mut callers = FxHashMap::<PredId, Vec<ClauseId>>::default();
        let mut pending: Vec<ClauseId> = lowered.clauses().collect();
        for &id in &pending {
            each_naming(lowered, id, |it, _| callers.entry(it.pred).or_default().push(id));
        }
        while let Some(id) = pending.pop() {
            for (argument, run) in closures.run_arguments(id) {
                closures.arguments.entry(argument).or_insert_with(|| {
                    pending.extend(callers.get(&argument.0).into_iter().flatten());
                    run
                });
            }
        }
        closures
    }

    /// Those of one clause, its head included.
    pub fn in_clause(&self, id: ClauseId) -> Vec<(TermId, Run)> {
        let (site, (mut found, _)) = (self.lowered.site(id), self.in_body(id));
        for (index, arg) in self.lowered.ir.clause(id).head(&site).enumerate() {
            let run = site.program.pred_of(id).and_then(|pred| self.arguments.get(&(pred, index)));
            if let Some((term, run)) = arg.written().zip(run) {
                found.extend(run.parts(site.terms, term));
            }
        }
        found.retain(|&(term, run)| !run.is_list && site.terms.var(term).is_none());
        found
    }

    /// The arguments that a clause shows to be run: its own, and the columns of the tables that it
    /// looks goals up in.
    fn run_arguments(&self, id: ClauseId) -> Vec<((PredId, usize), Run)> {
        let (site, (_, variables)) = (self.lowered.site(id), self.in_body(id));
        let mut found = Vec::new();
        if variables.is_empty() {
            return found;
        }
        let run_of = |term: TermId| {
            let first = site.terms.list(term).0.first().copied();
            let &run = variables.get(&site.terms.var(first.unwrap_or(term))?)?;
            Some(Run { is_list: run.is_list || first.is_some(), ..run })
        };
        let mut note = |pred: PredId, index, arg: Arg| {
            found.extend(arg.written().and_then(run_of).map(|run| ((pred, index), run)));
        };
        if let Some(pred) = site.program.pred_of(id) {
            let head = self.lowered.ir.clause(id).head(&site);
            head.enumerate().for_each(|(index, arg)| note(pred, index, arg));
        }
        self.lowered.ir.clause(id).walk(&mut |goal| {
            let Some(Call { callee: Callee::Pred(pred), args, .. }) = goal.call() else { return };
            for (index, &arg) in args.iter().enumerate() {
                if arg.written().and_then(run_of).is_some() && self.is_column(*pred, index) {
                    note(*pred, index, arg);
                }
            }
        });
        found
    }

    /// Whether the predicate is all facts, each of which writes this argument out.
    fn is_column(&self, pred: PredId, index: usize) -> bool {
        let clauses = &self.lowered.program.pred(pred).clauses;
        let writes_it = |&id: &ClauseId| {
            let Site { clause, terms, .. } = self.lowered.site(id);
            let arg = clause.head.and_then(|head| terms.children(head).get(index));
            clause.body.is_none() && arg.is_some_and(|&arg| terms.var(arg).is_none())
        };
        !clauses.is_empty() && clauses.iter().all(writes_it)
    }

    /// The terms of a body that are run, and the variables among them. A variable is given its
    /// value before it is run, so the goals are gone through from the last.
    fn in_body(&self, id: ClauseId) -> (Vec<(TermId, Run)>, Variables) {
        let (site, mut goals) = (self.lowered.site(id), Vec::new());
        self.lowered.ir.clause(id).walk(&mut |goal| goals.push(goal));
        let (mut found, mut variables) = (Vec::new(), Variables::default());
        for Goal { term, kind } in goals.into_iter().rev() {
            let run =
                |meta, scope: &Option<_>| vec![(*term, Run::new(meta, scope.unwrap_or(site.home)))];
            let (runs, is_lowered) = match kind {
                Kind::CallVar { extra, scope } => (run(Meta::Goal(extra.len()), scope), true),
                Kind::PhraseVar { scope, .. } => (run(Meta::Grammar, scope), true),
                Kind::Call(call) => (self.handed(&site, call, &variables), false),
                _ => continue,
            };
            for (part, run) in runs.into_iter().flat_map(|(term, run)| run.parts(site.terms, term))
            {
                match site.terms.var(unqualified(site.terms, part).1) {
                    Some(var) => drop(variables.insert(var, run)),
                    None => found.extend((!is_lowered).then_some((part, run))),
                }
            }
        }
        (found, variables)
    }

    /// The arguments of a call that are run, by the callee or later, and that `ir` takes for data.
    fn handed(&self, site: &Site, call: &Call, later: &Variables) -> Vec<(TermId, Run)> {
        let Callee::Pred(pred) = call.callee else { return Vec::new() };
        let run_of = |index: usize| later.get(&call.args.get(index)?.var(site.terms)?).copied();
        let stored = self.lowered.change(site, call).map(|it| it.1).or(probed(self.lowered, call));
        let as_list = |run: Run| Run { is_list: true, ..run };
        let run = |index: usize| match (call.key.name.text(), call.key.arity, index) {
            _ if call.primitive == Some(Primitive::Unify) => run_of(1 - index),
            ("member", 2, 1) => run_of(0).map(as_list),
            ("maplist", 2, 1) => self.run_of_parameter(call).map(as_list),
            _ if stored == Some(index) => {
                call.args[index].var(site.terms).map(|_| Run::new(Meta::Goal(0), site.home))
            }
            _ if call.closures.iter().any(|it| it.arg == index) => None,
            _ => {
                let &run = self.arguments.get(&(pred, index))?;
                let is_qualified =
                    site.program.pred(pred).metas.get(index) == Some(&Meta::Qualified);
                Some(Run { scope: call.scope.filter(|_| is_qualified).unwrap_or(run.scope), ..run })
            }
        };
        call.args
            .iter()
            .enumerate()
            .filter_map(|(index, arg)| arg.written().zip(run(index)))
            .collect()
    }

    /// How the closure of a call runs the one argument that it is given.
    fn run_of_parameter(&self, call: &Call) -> Option<Run> {
        match &call.closures.first()?.body.kind {
            Kind::CallVar { scope: None, .. } => Some(Run::new(Meta::Goal(0), call.scope?)),
            Kind::Call(inner) => {
                let Callee::Pred(pred) = inner.callee else { return None };
                self.arguments.get(&(pred, inner.args.len().checked_sub(1)?)).copied()
            }
            _ => None,
        }
    }
}

/// The argument in which a call such as `current_predicate/1` names predicates without running them.
pub(super) fn probed(lowered: Lowered, call: &Call) -> Option<usize> {
    let Callee::Pred(pred) = call.callee else { return None };
    let takes_indicators =
        ["abolish", "listing", "spy", "nospy", "export", "discontiguous", "table"];
    let is_built_in = lowered.program.scope(lowered.program.pred(pred).scope).is_prelude;
    let by_name =
        is_built_in && call.key.arity == 1 && takes_indicators.contains(&call.key.name.text());
    lowered.declarations.own(pred)?.role(Role::Probed).or(by_name.then_some(0))
}
