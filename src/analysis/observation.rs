//! What the interpreter notes as it goes. These are facts about a clause; the rules say which of
//! them are worth a report.

use super::summary::Summary;
use super::value::Marks;
use crate::diagnostics::problem::{Basis, Evidence, Subject};
use crate::program::{ClauseId, Key, PredId, ScopeId};
use crate::source::Place;
use crate::syntax::{Atom, TermId};
use crate::types::Ty;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(crate) struct Observation {
    pub clause: ClauseId,
    /// The goal, or the head.
    pub goal: TermId,
    pub position: Position,
    pub event: Event,
}

/// Where a goal stands in its clause.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Position {
    /// Its failure is an answer that the code goes on from.
    pub is_test: bool,
    pub is_negated: bool,
    /// Its errors are caught.
    pub is_guarded: bool,
    /// A handler names the errors of wrong arguments, or a test expects them.
    pub expects_error: bool,
    /// Its branch ends by raising an error, and is there for the cases that should not be.
    pub is_defensive: bool,
    /// It is a closure, or in one, so the call that it is handed to may succeed without it.
    pub is_in_closure: bool,
    /// A test whose outcome is not known stands before it.
    pub is_conditional: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Event {
    Clash(Box<Clash>),
    Unbound(Box<Unbound>),
    Call(Box<FailedCall>),
    Format(Box<FormatFault>),
    /// A parameter of a polymorphic call is used at different types.
    Instance(Box<Instance>),
    /// A test that has no answer for the values that it is given.
    False,
    /// An argument declared `-` is unbound on exit.
    NoResult {
        at: TermId,
        key: Key,
        declared: Place,
        way: Option<TermId>,
    },
    /// A test is given a variable that is unbound.
    TestOfUnbound {
        at: TermId,
        test: UnboundTest,
    },
    /// A lambda binds a variable of its own where the clause has one of the same name.
    Copied {
        at: TermId,
    },
    /// A lambda that is compiled has a variable of its own where the clause has bound one.
    Unshared {
        at: TermId,
    },
    /// A variable is to be given a value that is made of its own.
    Circular {
        at: TermId,
        circle: Circle,
    },
    /// A variable is unified with a sum or product of numbers.
    Unevaluated {
        at: TermId,
        var: TermId,
    },
    /// A variable that is unbound is used as if it had a value.
    Valueless {
        at: TermId,
        using: Unused,
        way: Option<TermId>,
    },
    /// The goal is a condition that always succeeds, so the branch after it is not reached.
    Certain {
        skipped: TermId,
    },
    /// What the goal of a `catch/3` throws, and the ball.
    Handler {
        thrown: Ty,
        ball: TermId,
        caught: Ty,
    },
    /// A declared list of options has none of this name.
    NoOption {
        at: TermId,
        key: Atom,
        known: Vec<Atom>,
        holder: Evidence,
    },
    /// A dict has no such key.
    NoKey {
        at: TermId,
        key: Atom,
        known: Vec<Atom>,
        holder: Evidence,
        raises: bool,
    },
    /// A dict's tag is no atom.
    Tag {
        at: TermId,
        found: Evidence,
    },
    /// A closure that was passed in names no predicate.
    NoPredicate {
        key: Key,
        scope: ScopeId,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Circle {
    Unification,
    Arithmetic,
    /// It is both what a call of this predicate changes, and the result.
    Update(Key),
    /// It is both a list and an element of that list, in a call of this predicate.
    Element(Key),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unused {
    Printed,
    /// As the template of `findall/3` and its like.
    Collected,
    /// As the result of a closure, which is what is pointed at.
    Mapped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum UnboundTest {
    /// `\+`, which leaves it unbound.
    Negation,
    /// `==` or `\==`.
    Identity,
    /// `\=`, which fails.
    Unifiability,
    /// `nonvar/1` or a type test, which fails.
    Kind,
}

/// Two things that are said of one term and cannot both hold.
#[derive(Clone, Debug)]
pub(crate) struct Clash {
    pub overlap: Overlap,
    pub at: TermId,
    pub subject: Subject,
    pub found: Evidence,
    pub wanted: Evidence,
    /// Those of `found`, and of `wanted`.
    pub marks: [Marks; 2],
    /// The term at fault is written at `at`, and is no variable.
    pub is_written: bool,
    /// The two differ only in constants of one kind, as `red` and `green` do.
    pub is_of_values: bool,
    pub meeting: Meeting,
    /// The call, and two of its arguments that fit the other way round.
    pub swap: Option<[Place; 3]>,
}

/// What the two types of a clash have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overlap {
    /// No term.
    None,
    /// Some terms, but no subtype.
    Terms,
    /// Just `[]`.
    EmptyList,
    /// Just the atoms that are also numbers, as `e` and `pi`.
    Constants,
    /// A string or a list of one character, which can be evaluated.
    Character,
    /// No term on one of the ways that lead here.
    OtherWays,
    /// Nothing with the clauses that look at the argument.
    Ignored,
    /// A part of what may reach an argument declared `+`.
    PartOfInput,
    /// A part of what may reach an argument declared `-`.
    PartOfResult,
}

/// How the two types of a clash meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meeting {
    Unification,
    /// The goal asks that the two differ.
    Difference,
    /// As an argument of a predicate, which fails or raises.
    Argument,
    /// As an argument of a built-in, which raises.
    Checked,
    /// In `must_be/2`, which may be there to reject just what it is given.
    Assertion,
}

#[derive(Clone, Debug)]
pub(crate) struct Unbound {
    /// The variable, or the argument that holds it.
    pub at: TermId,
    /// `None` when it is called as a goal.
    pub key: Option<Key>,
    /// Any of several arguments would do.
    pub has_alternatives: bool,
    /// The branch that leaves it unbound, if others do not.
    pub way: Option<TermId>,
    /// The `+` of a declaration of the user's that asks for it.
    pub declared: Option<Place>,
}

/// A call of an undeclared predicate that goes wrong for what it is given.
#[derive(Clone, Debug)]
pub(crate) struct FailedCall {
    pub pred: PredId,
    pub outcome: Outcome,
    pub summary: Arc<Summary>,
    /// An argument that no call of the predicate could succeed with.
    pub clash: Option<Clash>,
    /// The arguments are written out, with no variable.
    pub is_ground: bool,
    /// The arguments that are unbound variables.
    pub unbound: Vec<TermId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// See `Summary::cause`.
    NoAnswer,
    /// See `Summary::hazard`.
    Hazard,
    /// See `Summary::doubt`.
    Doubtful,
    /// It has answers only where this argument is `[]`.
    EmptyList(usize),
}

#[derive(Clone, Debug)]
pub(crate) struct FormatFault {
    pub at: TermId,
    /// The format string, if it is written in the clause.
    pub format: Option<TermId>,
    pub kind: FormatKind,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum FormatKind {
    Count {
        wanted: usize,
        given: usize,
    },
    Argument {
        directive: char,
        wanted: Ty,
        found: Ty,
    },
    /// It takes one argument, and is given a list of any length for all of them.
    List,
    /// A list of variables stands in its place.
    Missing,
    UnknownDirective(char),
    Unfinished,
}

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub key: Key,
    pub uses: Vec<Use>,
    /// Where the type of each argument is declared.
    pub declared: Vec<Place>,
}

/// The type that part of an argument has where the signature has a parameter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Use {
    pub param: usize,
    pub arg: usize,
    pub ty: Ty,
    pub marks: Marks,
    pub term: TermId,
    pub source: Source,
    /// The place in a closure argument that it was read from.
    pub closure: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Source {
    Constant,
    /// A variable whose types on the ways that lead here are uses of their own.
    Ways,
    Other,
}

/// Why a way through a clause ends, from the least telling reason to the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reason {
    /// The code chooses so, as with `fail` or a comparison.
    #[default]
    Choice,
    /// One constant is not another.
    Value,
    Type,
    /// A built-in raises an error.
    Error,
}

impl Clash {
    pub fn is_documented(&self) -> bool {
        (self.marks[0] | self.marks[1]).has(Marks::DOCUMENTED)
    }

    /// Whether the goal has no answer.
    pub fn is_certain(&self) -> bool {
        self.overlap == Overlap::None
            && self.meeting != Meeting::Difference
            && !(self.marks[0] | self.marks[1]).has(Marks::DOCUMENTED | Marks::LOOSE)
    }
}

impl Observation {
    /// Whether it is about something that keeps the goal from an answer, or may.
    pub fn is_fault(&self) -> bool {
        match &self.event {
            Event::TestOfUnbound { test, .. } => *test != UnboundTest::Negation,
            Event::Circular { circle, .. } => *circle != Circle::Unification,
            Event::Call(it) if it.outcome == Outcome::Hazard => !self.position.is_conditional,
            Event::Clash(_)
            | Event::Unbound(_)
            | Event::Call(_)
            | Event::Format(_)
            | Event::False
            | Event::NoKey { .. }
            | Event::NoPredicate { .. } => true,
            Event::NoOption { .. }
            | Event::Unevaluated { .. }
            | Event::Valueless { .. }
            | Event::Unshared { .. }
            | Event::Instance(_)
            | Event::NoResult { .. }
            | Event::Copied { .. }
            | Event::Certain { .. }
            | Event::Handler { .. }
            | Event::Tag { .. } => false,
        }
    }

    pub fn reason(&self) -> Reason {
        let reason = match &self.event {
            Event::Clash(it) if matches!(it.meeting, Meeting::Checked | Meeting::Assertion) => {
                Reason::Error
            }
            Event::Clash(it) if it.is_of_values => Reason::Value,
            Event::Clash(_) | Event::NoKey { raises: false, .. } => Reason::Type,
            Event::Unbound(_)
            | Event::Format(_)
            | Event::NoKey { .. }
            | Event::NoPredicate { .. } => Reason::Error,
            Event::Call(it) if it.summary.exit.is_none() => it.summary.reason,
            Event::Call(it) if it.outcome == Outcome::NoAnswer => {
                if it.clash.as_ref().is_some_and(|it| it.is_of_values) {
                    Reason::Value
                } else {
                    Reason::Type
                }
            }
            Event::Call(_) => self.cause().map_or(Reason::Type, Observation::reason),
            _ => Reason::Choice,
        };
        // A handler may be waiting for the error.
        if self.position.is_guarded { Reason::Choice } else { reason }
    }

    /// Whether a built-in refuses what one of the ways before it has left in a variable.
    pub(super) fn is_of_one_way(&self) -> bool {
        match &self.event {
            Event::Clash(it) => it.overlap == Overlap::OtherWays,
            Event::Unbound(it) => it.way.is_some(),
            _ => false,
        }
    }

    /// Whether an atom or a string is evaluated, which raises for all but a few.
    pub(super) fn is_hardly_a_number(&self) -> bool {
        matches!(&self.event, Event::Clash(it) if it.meeting == Meeting::Checked && !it.is_documented() && matches!(it.overlap, Overlap::Character | Overlap::Constants))
    }

    /// Whether it comes of an argument that a declaration refuses, in a goal that is no test.
    pub(super) fn breaks_declaration(&self) -> bool {
        let is_refused = |it: &Observation| matches!(&it.event, Event::Clash(clash) if clash.meeting == Meeting::Argument && clash.marks[1].has(Marks::DECLARED));
        self.chain().all(|it| !it.position.is_test && !it.position.is_guarded)
            && self.chain().any(is_refused)
    }

    /// The type in the PlDoc comment of this predicate that it shows to be wrong.
    pub fn contradicted(&self, key: Key) -> Option<Place> {
        let Event::Clash(clash) = &self.event else { return None };
        [clash.found.basis, clash.wanted.basis].into_iter().find_map(|basis| match basis {
            Basis::Documented(own, place) if own == key => Some(place),
            _ => None,
        })
    }

    /// For a call, the observation in the callee that it comes of.
    pub fn cause(&self) -> Option<&Observation> {
        let Event::Call(call) = &self.event else { return None };
        match call.outcome {
            Outcome::NoAnswer if call.summary.exit.is_some() => None,
            Outcome::NoAnswer | Outcome::EmptyList(_) => call.summary.cause.as_ref(),
            Outcome::Hazard => call.summary.hazard.as_ref(),
            Outcome::Doubtful => call.summary.doubt.as_ref(),
        }
    }

    /// This observation, and each that the one before comes of.
    pub fn chain(&self) -> impl Iterator<Item = &Observation> {
        std::iter::successors(Some(self), |it| it.cause())
    }
}
