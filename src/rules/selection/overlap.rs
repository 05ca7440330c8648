//! What a clause asks of its inputs before it answers, and whether two clauses answer one call.

use super::{Node, Origin, Promise, Relation, Renamed, Step, Subject, Test, Unifier, Verdict};
use crate::declarations::{Determinism, Mode};
use crate::program::ClauseId;
use crate::syntax::TermId;
use crate::types::{Head, Ty};

/// A clause, read up to some goal. Its unifications have been made.
pub(in crate::rules) struct Opening<'a> {
    pub clause: Renamed<'a>,
    /// A tuple of the inputs.
    pub inputs: Node,
    /// Those that look only at inputs.
    pub tests: Vec<Test>,
    /// It gets that far for just the inputs that match and pass these tests.
    pub is_understood: bool,
    /// The last goal that may fail; `None` if there is none.
    pub last_test: Option<TermId>,
}

impl<'a> Subject<'a> {
    /// Reads a clause up to the goal `end`. `None` if it gets there for no input.
    pub fn open(
        &self,
        unifier: &mut Unifier,
        id: ClauseId,
        is_input: impl Fn(usize) -> bool,
        end: Option<TermId>,
    ) -> Option<Opening<'a>> {
        let clause = unifier.rename(self.facts.lowered, id)?;
        let args = clause.head.iter().enumerate().filter(|it| is_input(it.0)).map(|it| *it.1);
        let inputs = unifier.tuple(&args.collect::<Vec<_>>());
        unifier.touch(inputs, Origin::Input);
        let (mut tests, mut is_understood, mut last_test) = (Vec::new(), true, None);
        for goal in clause.goals.iter().take_while(|it| Some(it.term) != end) {
            let asked = match self.step(unifier, &clause, goal) {
                Step::Stop { .. } => return None,
                Step::Cut => Origin::New,
                Step::Unify(left, right) => unifier.unify(left, right)?,
                Step::Test(test) => {
                    let mut vars = test.sides.into_iter().flat_map(|it| unifier.vars(it));
                    let is_of_inputs = vars.all(|it| unifier.origin(it) == Some(Origin::Input));
                    tests.extend(is_of_inputs.then_some(test));
                    if is_of_inputs { Origin::Input } else { Origin::Result }
                }
                Step::Run { term, answers, .. } => {
                    unifier.touch(term, Origin::Result);
                    if answers == Some(Determinism::Det) { Origin::New } else { Origin::Result }
                }
            };
            is_understood &= asked != Origin::Result;
            last_test = Some(goal.term).filter(|_| asked != Origin::New).or(last_test);
        }
        Some(Opening { clause, inputs, tests, is_understood, last_test })
    }

    /// Whether two clauses both answer some call, if the first does not cut. `others` are the
    /// clauses that may commit to such a call first.
    pub fn overlap(&self, promise: &Promise, pair: [ClauseId; 2], others: &[ClauseId]) -> bool {
        let is_input = |at| promise.modes[at] != Mode::Out;
        let meets = || {
            let unifier = &mut Unifier::new();
            let one = self.open(unifier, pair[0], is_input, None)?;
            let other = self.open(unifier, pair[1], is_input, None)?;
            if self.covers(unifier, &one, &other) || self.covers(unifier, &other, &one) {
                return Some(true);
            }
            unifier.unify(one.inputs, other.inputs)?;
            let tests = [self.typing(unifier, promise, &one), one.tests, other.tests].concat();
            Some(
                one.is_understood
                    && other.is_understood
                    && unifier.verdict(self.context.order, &tests) == Verdict::Possible
                    && others
                        .iter()
                        .all(|&id| self.excludes(unifier, (one.inputs, &tests), id, is_input)),
            )
        };
        meets().unwrap_or(false)
    }

    /// Whether `general` answers every call that `special` does.
    fn covers(&self, unifier: &Unifier, general: &Opening, special: &Opening) -> bool {
        let mut unifier = unifier.clone();
        let implied =
            |unifier: &Unifier, test| unifier.implies(self.context.order, &special.tests, test);
        general.is_understood
            && [general, special]
                .iter()
                .all(|it| unifier.verdict(self.context.order, &it.tests) != Verdict::Impossible)
            && unifier.subsumes(general.inputs, special.inputs)
            && general.tests.iter().all(|&test| implied(&unifier, test))
            && unifier.is_exact()
    }

    /// Whether the tests that a clause starts with turn away inputs of which so much is known.
    pub fn excludes(
        &self,
        unifier: &Unifier,
        (inputs, known): (Node, &[Test]),
        id: ClauseId,
        is_input: impl Fn(usize) -> bool,
    ) -> bool {
        let mut unifier = unifier.clone();
        let Some(clause) = unifier.rename(self.facts.lowered, id) else { return false };
        let args = clause.head.iter().enumerate().filter(|it| is_input(it.0)).map(|it| *it.1);
        let own = unifier.tuple(&args.collect::<Vec<_>>());
        let (mut tests, mut is_matched) = (known.to_vec(), unifier.unify(own, inputs).is_some());
        for goal in clause.goals {
            match self.step(&mut unifier, &clause, goal) {
                // A test tells nothing of what a later unification makes of its variables.
                Step::Unify(left, right)
                    if tests[known.len()..].iter().all(|it| it.is_lasting()) =>
                {
                    is_matched &= unifier.unify(left, right).is_some()
                }
                Step::Test(test) => tests.push(test),
                _ => break,
            }
        }
        unifier.is_exact()
            && (!is_matched || unifier.verdict(self.context.order, &tests) == Verdict::Impossible)
    }

    /// What the declaration says of the variables in a clause's inputs, as tests.
    pub fn typing(&self, unifier: &Unifier, promise: &Promise, opening: &Opening) -> Vec<Test> {
        let (order, mut tests) = (self.context.order, Vec::new());
        let args = opening.clause.head.iter().zip(&promise.types).zip(&promise.modes);
        let mut pending: Vec<(Node, Ty)> =
            args.filter(|it| *it.1 == Mode::In).map(|((&arg, &ty), _)| (arg, ty)).collect();
        let mut room = crate::limits::COMPARED_TESTS;
        while let Some((node, ty)) = pending.pop().filter(|_| room > 0) {
            room -= 1;
            match unifier.view(node) {
                _ if ty.is_gradual() => {}
                Some((super::Symbol::Functor(name, arity @ 1..), args)) => {
                    let shapes = order.project(Head::Functor(name), arity, ty).shapes;
                    let column = |at| Ty::union(shapes.members().iter().map(|it| it.args()[at]));
                    pending.extend(args.zip((0..arity).map(column)));
                }
                _ => tests.push(Test::new(
                    Relation::Is(ty.erase(crate::types::Has::RIGID)),
                    node,
                    node,
                )),
            }
        }
        tests
    }
}
