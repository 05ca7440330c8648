//! What one path has assumed of a call's input: its constructors, the types of the rest, and tests.
//!
//! A goal that is not understood may succeed for just some inputs. From then on its variables are
//! *examined*, and nothing more is assumed of them.

use super::usefulness::cases;
use super::{Node, Origin, Promise, Relation, Renamed, Subject, Symbol, Test, Unifier};
use super::{Verdict, Witness, is_built_in};
use crate::declarations::{Effect, Mode, Need};
use crate::ir::{Comparison, Goal};
use crate::limits;
use crate::syntax::atom;
use crate::types::{Has, Head, Order, Sense, Ty};

#[derive(Clone)]
pub(super) struct Input {
    pub unifier: Unifier,
    /// The arguments of the call.
    pub args: Vec<Node>,
    /// Those of the variables that the caller chooses. The last for a variable counts.
    types: Vec<(Node, Ty)>,
    tests: Vec<Test>,
    examined: Vec<Node>,
}

/// What a unification or a test comes to.
pub(super) enum Match {
    Holds,
    Fails,
    /// It holds if these all unify.
    Parts(Vec<(Node, Node)>),
    /// It is to be asked again of each of these.
    Cases(Vec<Input>),
    Either {
        holds: Option<Box<Input>>,
        fails: Option<Box<Input>>,
    },
    /// It is not understood. With `is_known`, it succeeds for some inputs and fails for others.
    Open {
        term: Node,
        is_known: bool,
    },
}

impl Input {
    pub fn new(promise: &Promise) -> Input {
        let (args, types, tests, examined) = Default::default();
        let mut input = Input { unifier: Unifier::new(), args, types, tests, examined };
        for (at, &mode) in promise.modes.iter().enumerate() {
            let arg = input.variable(promise.types.get(at).copied().unwrap_or(Ty::UNKNOWN));
            input.args.push(arg);
            input.examined.extend((mode != Mode::In).then_some(arg));
        }
        input
    }

    fn variable(&mut self, ty: Ty) -> Node {
        let var = self.unifier.variable(Origin::Input);
        self.types.push((var, ty.erase(Has::RIGID)));
        var
    }

    /// `None` unless it is a variable that the caller chooses, and that has not been examined.
    fn type_of(&self, node: Node) -> Option<Ty> {
        let var = self.unifier.find(node);
        let known = self.types.iter().rfind(|it| it.0 == var);
        known.map(|it| it.1).filter(|_| !self.examined.contains(&var))
    }

    pub fn verdict(&self, order: &Order) -> Verdict {
        let sides = self.tests.iter().flat_map(|it| it.sides);
        let mut vars: Vec<Node> = sides.flat_map(|it| self.unifier.vars(it)).collect();
        vars.sort_unstable();
        vars.dedup();
        let typing = |var| {
            let &(_, ty) = self.types.iter().rfind(|it| it.0 == var)?;
            (!ty.is_gradual()).then(|| Test::new(Relation::Is(ty), var, var))
        };
        let tests: Vec<Test> =
            vars.into_iter().filter_map(typing).chain(self.tests.clone()).collect();
        self.unifier.verdict(order, &tests)
    }

    /// A copy after a change, unless no input is then left.
    fn with(&self, order: &Order, change: impl FnOnce(&mut Input)) -> Option<Box<Input>> {
        let mut input = Box::new(self.clone());
        change(&mut input);
        (input.verdict(order) != Verdict::Impossible).then_some(input)
    }

    /// One input for each constructor or subtype of a variable's type, if it has any. Fractions are
    /// left out, since few programs meet one.
    fn split(&self, order: &Order, var: Node, ty: Ty) -> Option<Match> {
        let all = cases(order, ty);
        if all == [ty] && !matches!(ty.head(), Head::Functor(_)) {
            return None;
        }
        let narrow = |input: &mut Input, case: Ty| match case.head() {
            Head::Functor(name) => {
                let args: Vec<Node> = case.args().iter().map(|&it| input.variable(it)).collect();
                let term = input.unifier.build(Symbol::Functor(name, args.len()), &args);
                input.unifier.unify(var, term);
            }
            _ => input.types.push((input.unifier.find(var), case)),
        };
        let kept = all.into_iter().filter(|&it| it != order.hierarchy.basics.fraction);
        let each = kept
            .take(limits::COMPARED_CLAUSES)
            .filter_map(|it| self.with(order, |new| narrow(new, it)));
        Some(Match::Cases(each.map(|it| *it).collect()))
    }

    fn open(&mut self, sides: [Node; 2], is_known: bool) -> Match {
        Match::Open { term: self.unifier.tuple(&sides), is_known }
    }

    pub fn unify(&mut self, order: &Order, left: Node, right: Node) -> Match {
        let [left, right] = [left, right].map(|it| self.unifier.find(it));
        if left == right
            || [left, right].iter().any(|&it| self.unifier.origin(it) == Some(Origin::New))
        {
            self.unifier.unify(left, right);
            return Match::Holds;
        }
        let (var, other) = match (self.unifier.view(left), self.unifier.view(right)) {
            (Some((f, xs)), Some((g, ys))) if f == g => return Match::Parts(xs.zip(ys).collect()),
            (Some(_), Some(_)) => return Match::Fails,
            (Some(_), None) => (right, left),
            (None, _) => (left, right),
        };
        let Some(ty) = self.type_of(var) else { return self.open([left, right], false) };
        if let Some(cases) = self.unifier.view(other).and_then(|_| self.split(order, var, ty)) {
            return cases;
        }
        let differs = Test::new(Relation::Unifiable, var, other).negated();
        let (own, differs) = match self.unifier.view(other).map(|it| it.0) {
            None => (self.type_of(other), differs),
            Some(_) if ty.is_gradual() || order.is_abstract(ty) => (None, differs),
            Some(it) if order.are_disjoint(it.ty(order), ty, Sense::Values) => return Match::Fails,
            Some(it @ Symbol::Integer(_))
                if order.is_subtype(ty, order.hierarchy.basics.integer) =>
            {
                let unequal = Relation::Compare(Comparison::EQUAL.negated());
                (Some(it.ty(order)), Test { relation: unequal, is_negated: false, ..differs })
            }
            Some(it) => ((it.arity() == 0).then(|| it.ty(order)), differs),
        };
        let Some(common) = own.map(|it| order.meet(it, ty, Sense::Values)) else {
            return self.open([left, right], false);
        };
        let bind = |input: &mut Input| {
            input.unifier.unify(var, other);
            let kept = input.unifier.find(var);
            let is_narrower = input.type_of(kept).is_some_and(|it| it != common);
            input.types.extend(is_narrower.then_some((kept, common)));
        };
        Match::Either {
            holds: self.with(order, bind).filter(|_| common != Ty::NEVER),
            fails: self.with(order, |it| it.tests.push(differs)),
        }
    }

    pub fn test(&mut self, order: &Order, test: Test) -> Match {
        let test = Test { sides: test.sides.map(|it| self.unifier.resolved(it)), ..test };
        let of = |holds: bool| if holds != test.is_negated { Match::Holds } else { Match::Fails };
        let (term, whole) = (test.sides[0], self.unifier.tuple(&test.sides));
        let vars = self.unifier.vars(whole);
        let symbol = self.unifier.view(term).map(|it| it.0.ty(order));
        let own = self.type_of(term).filter(|_| matches!(test.relation, Relation::Is(_)));
        if let Some(cases) = own.and_then(|ty| self.split(order, term, ty)) {
            return cases;
        }
        match (test.relation, self.type_of(term)) {
            (Relation::Var, own) if own.or(symbol).is_some() => of(false),
            (Relation::Is(ty), own) => match own.or(symbol) {
                Some(own) if own.is_gradual() || order.is_abstract(own) => {
                    self.open(test.sides, false)
                }
                Some(own) if order.is_subtype(own, ty) => of(true),
                Some(own) if order.are_disjoint(own, ty, Sense::Values) => of(false),
                _ => self.open(test.sides, own.is_some()),
            },
            (Relation::Compare(_) | Relation::Order(_), _)
                if vars.iter().all(|&it| self.type_of(it).is_some()) =>
            {
                let [holds, fails] =
                    [test, test.negated()].map(|test| self.with(order, |it| it.tests.push(test)));
                Match::Either { holds, fails }
            }
            (Relation::Compare(_), _) => {
                let is_known = vars.iter().all(|&it| self.is_untested(it));
                self.open(test.sides, is_known)
            }
            _ => self.open(test.sides, false),
        }
    }

    fn is_untested(&self, var: Node) -> bool {
        let mut tested = self.tests.iter().flat_map(|it| it.sides);
        let is_narrowed = self.types.iter().filter(|it| it.0 == var).count() > 1;
        !(self.examined.contains(&var)
            || is_narrowed
            || tested.any(|it| self.unifier.vars(it).contains(&var)))
    }

    /// Whether a goal is given values that the path knows nothing of, so that it has all the
    /// outcomes that it is declared with. `term` is the call.
    pub fn is_free_in(&self, subject: &Subject, clause: &Renamed, goal: &Goal, term: Node) -> bool {
        let (Some(call), Some((_, args))) = (goal.call(), self.unifier.view(term)) else {
            return false;
        };
        let is_built_in = is_built_in(&clause.site, call);
        let declared = subject.context.declaration(&clause.site, call.callee);
        let is_known = |(at, arg): (usize, Node)| match self.unifier.view(arg) {
            _ if declared.is_some_and(|it| it.meta(at) != crate::program::Meta::Data) => false,
            None => false,
            Some((Symbol::Functor(atom::CONS | atom::NIL, _), _)) => true,
            Some((symbol, _)) => {
                call.args[at].var(clause.site.terms).is_some() || symbol.arity() > 0 && !is_built_in
            }
        };
        let mut given = self.unifier.vars(term);
        given.retain(|it| self.unifier.origin(*it) != Some(Origin::New));
        // A range may be just the one that a built-in succeeds for.
        let is_bounded = |var| {
            let ty = self.type_of(var).map(|it| subject.context.order.expand(it).head());
            is_built_in && call.primitive.is_none() && matches!(ty, Some(Head::Range(..)))
        };
        let untested = given.iter().filter(|&&it| self.is_untested(it) && !is_bounded(it)).count();
        // A test before a call of the program's own may be there to see that it succeeds.
        untested >= if is_built_in { 1 } else { given.len().max(1) }
            && !given.iter().any(|it| self.examined.contains(it))
            && !args.enumerate().any(is_known)
    }

    /// A goal that is not understood has looked at a term. What has been worked out may depend on
    /// any input.
    pub fn examine(&mut self, term: Node) {
        let vars = self.unifier.vars(term);
        if vars.iter().any(|&it| self.unifier.origin(it) == Some(Origin::Result)) {
            self.examined.extend(self.types.iter().map(|it| it.0));
        }
        self.examined
            .extend(vars.into_iter().filter(|&it| self.unifier.origin(it) != Some(Origin::New)));
        self.examined.sort_unstable();
        self.examined.dedup();
    }

    /// The arguments that a call is declared to bind. `term` is the call.
    pub fn values_from(
        &self,
        subject: &Subject,
        clause: &Renamed,
        goal: &Goal,
        term: Node,
    ) -> Vec<Node> {
        let declared =
            goal.call().and_then(|it| subject.context.declaration(&clause.site, it.callee));
        let Some((declared, (_, args))) = declared.zip(self.unifier.view(term)) else {
            return Vec::new();
        };
        let binds = |at: usize| match &declared.behaviour().runs[..] {
            [] => declared.signatures.iter().all(|it| it.mode(at) == Mode::Out),
            // A built-in's list may be one that is never empty, as that of `split_string/4` is.
            runs => {
                runs.iter().any(|it| it.args[at] == (Need::Nothing, Effect::Ground))
                    && declared.signatures.iter().all(|it| {
                        subject.context.order.are_disjoint(
                            it.erased.args()[at],
                            Symbol::Functor(atom::CONS, 2).ty(subject.context.order),
                            Sense::Values,
                        )
                    })
            }
        };
        args.enumerate().filter(|it| binds(it.0)).map(|it| self.unifier.find(it.1)).collect()
    }

    /// A goal has had its new variables. It has bound `values` to terms of which nothing is known.
    pub fn bind_results(&mut self, term: Node, values: &[Node]) {
        let new = self.unifier.vars(term).into_iter();
        self.examined.extend(
            new.filter(|&it| !values.contains(&it) && self.unifier.origin(it) == Some(Origin::New)),
        );
        self.unifier.touch(term, Origin::Result);
    }

    /// The arguments of a call that takes the path.
    pub fn witnesses(&self, order: &Order) -> Vec<Witness> {
        let mut input = self.clone();
        self.args.iter().map(|&it| input.witness(order, it, limits::CASE_DEPTH)).collect()
    }

    fn witness(&mut self, order: &Order, node: Node, depth: u32) -> Witness {
        match self.unifier.view(node) {
            Some((Symbol::Functor(name, _), args)) if depth > 0 => {
                Witness::Functor(name, args.map(|it| self.witness(order, it, depth - 1)).collect())
            }
            Some((Symbol::Integer(value), _)) => Witness::Integer(value),
            Some(_) => Witness::Any,
            None => match self.type_of(node) {
                Some(ty) if !self.is_untested(self.unifier.find(node)) => {
                    self.some_integer(order, node, ty).map_or(Witness::Other(ty), Witness::Integer)
                }
                _ => Witness::Any,
            },
        }
    }

    /// Binds a variable to an integer that passes the tests, if one near their constants does.
    fn some_integer(&mut self, order: &Order, var: Node, ty: Ty) -> Option<i64> {
        let sides = self.tests.iter().flat_map(|it| it.sides);
        let constants = sides.filter_map(|it| match self.unifier.view(it)?.0 {
            Symbol::Integer(value) => Some(value),
            _ => None,
        });
        let near = |it: i64| [it, it.saturating_add(1), it.saturating_sub(1)];
        let (value, input) = constants.chain([0]).flat_map(near).find_map(|value| {
            let symbol = Symbol::Integer(value);
            let input = self.with(order, |it| {
                let number = it.unifier.build(symbol, &[]);
                it.unifier.unify(var, number);
            })?;
            (order.is_subtype(symbol.ty(order), ty) && input.verdict(order) == Verdict::Possible)
                .then_some((value, input))
        })?;
        *self = *input;
        Some(value)
    }
}
