//! The way through a clause's control constructs, shared by every phase that looks at goals.
//! A [`Walk`] says what to do at calls and branches; [`goal`] does the rest. Conjunctions and
//! chains of disjunctions of any length take no stack.

use super::{Callee, Clause, ClauseId, Key, Meta, Program, ScopeId, Unit};
use crate::limits;
use crate::source::{FileId, Place};
use crate::syntax::{Atom, Term, TermId, Terms, atom};
use smallvec::SmallVec;

/// An argument of a call: written in the clause, or added when a closure is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arg {
    Term(TermId),
    /// Something that the walker knows by this number.
    Slot(u32),
    Unknown,
}

pub(crate) type Args = SmallVec<[Arg; 8]>;

pub(crate) struct Call<'a> {
    pub term: TermId,
    pub key: Key,
    pub callee: Callee,
    pub args: &'a [Arg],
}

/// Where a walk is.
#[derive(Clone, Copy)]
pub(crate) struct Site<'p> {
    pub program: &'p Program,
    pub id: ClauseId,
    pub file: FileId,
    pub unit: &'p Unit,
    pub terms: &'p Terms,
    pub clause: &'p Clause,
    /// The module that goals are resolved in; `None` under a qualifier that is not known.
    pub scope: Option<ScopeId>,
    pub home: ScopeId,
    /// The goal's failure is an answer that the code goes on from.
    pub testing: bool,
    /// It stands under `\+`, where it may be meant to fail.
    pub negated: bool,
    /// Its errors are caught.
    pub guarded: bool,
    /// It is an argument of `call/N`, not a goal of the body itself.
    pub called: bool,
    depth: u32,
}

impl<'p> Site<'p> {
    pub fn new(program: &'p Program, id: ClauseId) -> Self {
        let (file, home) = (id.part.file, id.part.scope);
        let (unit, clause) = (program.unit(file), program.clause(id));
        let scope = clause.body_module.map_or(Some(home), |module| program.module(home, module));
        Self {
            program,
            id,
            called: false,
            file,
            unit,
            terms: unit.terms(),
            clause,
            scope,
            home,
            testing: false,
            negated: false,
            guarded: false,
            depth: 0,
        }
    }

    pub fn place(&self, term: TermId) -> Place {
        Place { file: self.file, span: self.terms.span(term) }
    }

    pub fn resolve(&self, key: Key) -> Callee {
        match self.scope {
            Some(scope) => self.program.resolve(scope, key),
            None => Callee::Untyped,
        }
    }
}

pub(crate) trait Walk<'p>: Sized {
    /// The state at the start of a disjunction, and what its branches have come to.
    type Fork;

    fn site(&mut self) -> &mut Site<'p>;
    fn call(&mut self, call: &Call);
    /// A variable, or a term that is not callable, run with more arguments.
    fn call_term(&mut self, goal: TermId, extra: &[Arg]);
    /// `M:Goal` where `M` is no atom. Says whether the goal has been dealt with.
    fn call_in_module(&mut self, _module: TermId, _goal: TermId, _extra: &[Arg]) -> bool {
        false
    }
    /// `Goal :: Signature` or `Goal :< Signature`, from `type_check`.
    fn annotation(&mut self, _goal: TermId, _signature: TermId) {}
    /// A lambda's parameter takes an argument, or a grammar rule's state is passed on.
    fn bind(&mut self, term: TermId, arg: Arg);
    fn terminals(&mut self, _list: TermId, _from: TermId, _to: TermId) {}
    fn fail(&mut self) {}
    /// A lambda is called with fewer arguments than it has parameters.
    fn too_few(&mut self, _params: TermId, _wanted: usize, _given: usize) {}
    fn too_deep(&mut self, _term: TermId) {}

    fn fork(&mut self) -> Self::Fork;
    fn begin_branch(&mut self, _fork: &mut Self::Fork) {}
    /// A branch has ended: note what it came to, and go back to where it began.
    fn end_branch(&mut self, _fork: &mut Self::Fork) {}
    /// What follows is run only when this condition has failed.
    fn refute(&mut self, _condition: TermId) {}
    /// Go on from all the branches.
    fn join(&mut self, _fork: Self::Fork) {}
    /// Runs `inner`, and forgets what it binds.
    fn apart(&mut self, inner: impl FnOnce(&mut Self)) {
        inner(self);
    }
}

pub(crate) fn body<'p>(walk: &mut impl Walk<'p>) {
    let clause = walk.site().clause;
    clause.guard.into_iter().for_each(|guard| test(walk, guard, false));
    clause.body.into_iter().for_each(|body| goal(walk, body, &[]));
}

/// Walks a goal that is called with `extra` more arguments.
pub(crate) fn goal<'p>(walk: &mut impl Walk<'p>, term: TermId, extra: &[Arg]) {
    nested(walk, term, |walk| match extra {
        [] => sequence(walk, term, false),
        _ => single(walk, term, extra, false),
    });
}

/// Walks the body that `phrase/2` takes, with the states before and after it.
pub(crate) fn grammar_body<'p>(walk: &mut impl Walk<'p>, term: TermId, states: [Arg; 2]) {
    let terms = walk.site().terms;
    nested(walk, term, |walk| match terms.callable(term) {
        Some((atom::COMMA, [_, _])) => sequence(walk, term, true),
        _ => single(walk, term, &states, true),
    });
}

/// Walks an argument that a predicate runs, with arguments of which nothing is known.
pub(crate) fn run<'p>(walk: &mut impl Walk<'p>, term: TermId, meta: Meta) {
    match meta {
        Meta::Goal(extra) => goal(walk, term, &Args::from_elem(Arg::Unknown, extra)),
        Meta::Grammar => grammar_body(walk, term, [Arg::Unknown; 2]),
        Meta::Data | Meta::Qualified => {}
    }
}

/// The goals among the arguments of a call, going by the callee's `meta_predicate` declaration.
pub(crate) fn meta_arguments<'c>(
    program: &'c Program,
    call: &Call<'c>,
) -> impl Iterator<Item = (TermId, Meta)> + use<'c> {
    let metas =
        if let Callee::Pred(pred) = call.callee { &program.pred(pred).metas[..] } else { &[] };
    metas.iter().zip(call.args).filter_map(|pair| match pair {
        (&meta @ (Meta::Goal(_) | Meta::Grammar), &Arg::Term(term)) => Some((term, meta)),
        _ => None,
    })
}

fn nested<'p, W: Walk<'p>>(walk: &mut W, term: TermId, inner: impl FnOnce(&mut W)) {
    let site = walk.site();
    if site.depth >= limits::GOAL_DEPTH {
        return walk.too_deep(term);
    }
    site.depth += 1;
    inner(walk);
    walk.site().depth -= 1;
}

fn part<'p>(walk: &mut impl Walk<'p>, term: TermId, grammar: bool) {
    nested(walk, term, |walk| sequence(walk, term, grammar));
}

fn test<'p>(walk: &mut impl Walk<'p>, term: TermId, grammar: bool) {
    let before = std::mem::replace(&mut walk.site().testing, true);
    part(walk, term, grammar);
    walk.site().testing = before;
}

fn sequence<'p>(walk: &mut impl Walk<'p>, term: TermId, grammar: bool) {
    let extra: &[Arg] = if grammar { &[Arg::Unknown; 2] } else { &[] };
    let terms = walk.site().terms;
    let mut rest = term;
    while let Some((first, others)) = terms.binary(rest, atom::COMMA) {
        match terms.binary(first, atom::COMMA) {
            None => single(walk, first, extra, grammar),
            Some(_) => terms
                .operands(first, atom::COMMA)
                .for_each(|item| single(walk, item, extra, grammar)),
        }
        rest = others;
    }
    single(walk, rest, extra, grammar);
}

fn single<'p>(walk: &mut impl Walk<'p>, term: TermId, extra: &[Arg], grammar: bool) {
    match walk.site().terms.callable(term) {
        Some((name, written)) if !name.is_known() => call(walk, term, name, written, extra),
        _ => control(walk, term, extra, grammar),
    }
}

fn call<'p>(walk: &mut impl Walk<'p>, term: TermId, name: Atom, written: &[TermId], extra: &[Arg]) {
    let (mut few, many): ([Arg; 4], Args);
    let args = if extra.is_empty() && written.len() <= 4 {
        few = [Arg::Unknown; 4];
        few.iter_mut().zip(written).for_each(|(arg, &it)| *arg = Arg::Term(it));
        &few[..written.len()]
    } else {
        many = arguments(written, extra);
        &many[..]
    };
    let key = Key::new(name, args.len());
    let callee = walk.site().resolve(key);
    walk.call(&Call { term, key, callee, args });
}

fn arguments(written: &[TermId], extra: &[Arg]) -> Args {
    written.iter().map(|&it| Arg::Term(it)).chain(extra.iter().copied()).collect()
}

/// A goal whose name may be that of a control construct.
fn control<'p>(walk: &mut impl Walk<'p>, term: TermId, extra: &[Arg], grammar: bool) {
    let Site { terms, unit, negated, called, .. } = *walk.site();
    let Some((name, written)) = terms.callable(term) else {
        return match terms.get(term) {
            Term::Text(..) | Term::Var(_) if grammar => walk.bind(term, Arg::Unknown),
            _ => walk.call_term(term, extra),
        };
    };
    let is_control = grammar || extra.is_empty();
    match (name, written) {
        (atom::SEMICOLON | atom::BAR | atom::IF_THEN | atom::SOFT_IF, [_, _]) if is_control => {
            disjunction(walk, term, grammar);
        }
        (atom::NOT | atom::NOT_WORD, &[inner])
            if (extra.is_empty() || grammar && name == atom::NOT)
                && is_negation(walk.site(), name) =>
        {
            walk.site().negated = true;
            walk.apart(|walk| test(walk, inner, grammar));
            walk.site().negated = negated;
            if !grammar {
                walk.refute(inner);
            }
        }
        (atom::CUT, []) if is_control => {}
        (atom::CONS | atom::NIL, _) if grammar => walk.bind(term, Arg::Unknown),
        (atom::CURLY, &[inner]) if grammar => part(walk, inner, false),
        (atom::CONS | atom::NIL, _) => walk.call_term(term, extra),
        (atom::TRUE | atom::OTHERWISE, []) if extra.is_empty() => {}
        (atom::FAIL | atom::FALSE, []) if extra.is_empty() => walk.fail(),
        (atom::CARET, &[_, inner]) if extra.is_empty() => part(walk, inner, false),
        (atom::TERMINALS, &[list, from, to]) => walk.terminals(list, from, to),
        (atom::SAME_STATE, &[from, to]) => walk.bind(from, Arg::Term(to)),
        (atom::COLON, &[module, inner]) => qualified(walk, module, inner, extra, grammar),
        (atom::LAMBDA, &[params, inner]) if parameters(terms, params).is_some() => {
            lambda(walk, params, inner, extra)
        }
        (atom::ANNOTATED | atom::ASSERTED_TYPE, &[inner, signature]) if unit.uses_type_check => {
            walk.annotation(inner, signature);
            if name == atom::ANNOTATED {
                goal(walk, inner, extra);
            }
        }
        (atom::CALL, _) => match &arguments(written, extra)[..] {
            [Arg::Term(closure), more @ ..] => {
                walk.site().called = true;
                goal(walk, *closure, more);
                walk.site().called = called;
            }
            [_, ..] => {}
            [] => call(walk, term, name, written, extra),
        },
        _ => call(walk, term, name, written, extra),
    }
}

/// `\+`, or `not/1` where it is the built-in.
fn is_negation(site: &Site, name: Atom) -> bool {
    let is_built_in = |pred| site.program.pred(pred).scope == site.program.system;
    name == atom::NOT
        || name == atom::NOT_WORD
            && matches!(site.resolve(Key::new(name, 1)), Callee::Pred(pred) if is_built_in(pred))
}

/// The goal that this one negates.
pub(crate) fn negated(site: &Site, goal: TermId) -> Option<TermId> {
    let (name, &[inner]) = site.terms.callable(goal)? else { return None };
    is_negation(site, name).then_some(inner)
}

fn disjunction<'p>(walk: &mut impl Walk<'p>, term: TermId, grammar: bool) {
    let terms = walk.site().terms;
    let guarded = |branch| match terms.callable(branch)? {
        (atom::IF_THEN | atom::SOFT_IF, &[condition, then]) => Some((condition, then)),
        _ => None,
    };
    if let Some((condition, then)) = guarded(term) {
        test(walk, condition, grammar);
        return part(walk, then, grammar);
    }
    let before_cut = |branch| {
        let (first, rest) = terms.binary(branch, atom::COMMA)?;
        let next = terms.binary(rest, atom::COMMA).map_or(rest, |it| it.0);
        (terms.atom(next) == Some(atom::CUT)).then_some(first)
    };
    let mut fork = walk.fork();
    let mut rest = Some(term);
    while let Some(next) = rest {
        let branch;
        (branch, rest) = match terms.callable(next) {
            Some((atom::SEMICOLON | atom::BAR, &[first, others])) => (first, Some(others)),
            _ => (next, None),
        };
        walk.begin_branch(&mut fork);
        part(walk, branch, grammar);
        walk.end_branch(&mut fork);
        let condition = guarded(branch).map(|it| it.0).or_else(|| before_cut(branch));
        if let Some(condition) = condition.filter(|_| rest.is_some() && !grammar) {
            walk.refute(condition);
        }
    }
    walk.join(fork);
}

fn qualified<'p>(
    walk: &mut impl Walk<'p>,
    module: TermId,
    inner: TermId,
    extra: &[Arg],
    grammar: bool,
) {
    let site = *walk.site();
    let name = site.terms.atom(module);
    if name.is_none() && walk.call_in_module(module, inner, extra) {
        return;
    }
    walk.site().scope = name.and_then(|name| site.program.module(site.home, name));
    match extra {
        &[from, to] if grammar => grammar_body(walk, inner, [from, to]),
        _ => goal(walk, inner, extra),
    }
    walk.site().scope = site.scope;
}

/// The parameters of a lambda, after the `Free/` that may stand before them.
fn parameters(terms: &Terms, params: TermId) -> Option<Vec<TermId>> {
    terms.proper_list(terms.binary(params, atom::SLASH).map_or(params, |(_, list)| list))
}

/// A lambda is copied before it is called, so what it binds is not seen outside it, except through
/// its arguments. The caller walks each closure apart.
fn lambda<'p>(walk: &mut impl Walk<'p>, params: TermId, inner: TermId, extra: &[Arg]) {
    let (list, params) = (params, parameters(walk.site().terms, params).unwrap_or_default());
    if params.len() > extra.len() {
        walk.too_few(list, params.len(), extra.len());
    }
    for (&param, &arg) in params.iter().zip(extra) {
        walk.bind(param, arg);
    }
    goal(walk, inner, extra.get(params.len()..).unwrap_or_default());
}
