//! What the checker finds, as data. `wording` turns it into words.

pub(crate) use super::wording::Definition;
use super::{Code, Finding};
use crate::declarations::{Determinism, Mode};
use crate::program::{Key, PredId};
use crate::source::Place;
use crate::syntax::Atom;
use crate::types::{Con, Keys, Ty, Variance};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(crate) struct Problem {
    /// The term at fault.
    pub place: Place,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Limit(Limit),
    Declaration(Fault),
    Disagreement(Box<Disagreement>),
    Interface(Box<Breach>),
    Finding(Arc<dyn Finding>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Limit {
    GoalDepth,
    TypeDepth,
    Order,
    Solver,
    Analysis,
}

/// What a malformed declaration should have had.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Form {
    Type,
    TypeHead,
    Parameter,
    Constructor,
    Subtype,
    SubtypeSide,
    Func,
    FuncResult,
    Pred,
    Typing,
    OwnType,
    Atoms,
    Bound,
    Fields,
    SignatureName,
    SignatureItem,
    SignatureEnd,
    ModuleParameter,
    Equation,
    PreludeDirective,
}

/// A declaration that is wrong in itself.
#[derive(Clone, Debug)]
pub(crate) enum Fault {
    Malformed(Form),
    UnknownType {
        key: Key,
        known: Vec<Key>,
    },
    UnknownSignature {
        name: Atom,
        known: Vec<Atom>,
    },
    UnknownDeterminism(Atom),
    NoSuchMember {
        signature: Atom,
        key: Key,
    },
    Duplicate {
        key: Key,
        first: Place,
    },
    RepeatedParameter(Atom),
    FreeParameter(Atom),
    CyclicAlias(Vec<Con>),
    CyclicSignature(Vec<Con>),
    SubtypeCycle(Vec<Con>),
    NewParameter(Atom),
    NotInjective(Atom),
    Incoherent {
        sub: Ty,
        one: Ty,
        other: Ty,
        params: Vec<Atom>,
        earlier: Place,
    },
    UnwrapperNotAlone {
        con: Con,
        other: Place,
    },
    NoRoot {
        sub: Con,
        one: Con,
        other: Con,
        earlier: Place,
    },
    BadVariance {
        con: Con,
        param: Atom,
        has: Variance,
        needs: Variance,
        declared: Place,
        written: Option<Place>,
    },
    BoundViolation {
        arg: Ty,
        bound: Ty,
        con: Con,
        declared: Place,
        is_warning: bool,
    },
    ExtendsOpaque {
        con: Con,
        hidden: Place,
    },
    AmbiguousOverload {
        key: Key,
        overlap: Ty,
        other: Place,
    },
}

/// Why a term has, or must have, a type.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Basis {
    /// It is written so.
    Literal,
    /// An argument of a declared predicate or constructor, with the place of its type.
    Argument(Key, Place),
    /// The clause's own declaration.
    Head(Key, Place),
    Vars(Place),
    Documented(Key, Place),
    /// What the clauses of a predicate allow at one argument.
    Inferred(Key, PredId, u32),
    /// A parameter of a polymorphic call, as the other arguments have it.
    Instance(Key),
    Test(Key),
    Unification,
    Call,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Evidence {
    pub ty: Ty,
    /// The use that gave the type.
    pub at: Place,
    pub basis: Basis,
}

/// What it is that has the type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Subject {
    /// The term at the problem's place.
    Itself,
    /// A part of what the variable there is bound to.
    Part,
    /// An argument that the closure there is called with.
    Argument,
    /// The list that the nonterminal there reads.
    Input,
}

/// How a goal may succeed although two types disagree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Accident {
    /// For some odd value, such as `[]`.
    Value,
    /// On another way through an earlier disjunction.
    OtherWay,
    /// By a clause that ignores the argument.
    Ignored,
    /// By never calling the closure.
    Closure,
}

/// Two things that are said of one term and cannot both hold.
#[derive(Clone, Debug)]
pub(crate) struct Disagreement {
    pub code: Code,
    /// It is a warning, though its code is that of an error.
    pub is_warning: bool,
    pub subject: Subject,
    pub found: Evidence,
    pub wanted: Evidence,
    /// The call that the term is an argument of, with two arguments that fit the other way round.
    pub swap: Option<[Place; 3]>,
    /// The goal asks that the two differ, so it cannot fail.
    pub is_difference: bool,
    pub accident: Accident,
    /// The functor of the term, and the functors that would fit.
    pub functor: Option<(Key, Vec<Key>)>,
    /// The keys of the wanted type, if it is one dict type.
    pub wanted_keys: Option<Keys>,
    /// The opaque type in the way, and the declaration that hides it.
    pub opaque: Option<(Con, Place)>,
    /// The overloads that were tried, nearest first.
    pub candidates: Vec<Candidate>,
    /// For each inferred type, the predicate and what one of its clauses says, outermost first.
    pub chain: Vec<(Key, Evidence)>,
}

impl Disagreement {
    pub fn new(code: Code, subject: Subject, found: Evidence, wanted: Evidence) -> Self {
        Self {
            code,
            is_warning: false,
            subject,
            found,
            wanted,
            swap: None,
            is_difference: false,
            accident: Accident::Value,
            functor: None,
            wanted_keys: None,
            opaque: None,
            candidates: Vec::new(),
            chain: Vec::new(),
        }
    }

    pub fn at(self, place: Place) -> Problem {
        Problem { place, kind: Kind::Disagreement(Box::new(self)) }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    pub declared: Place,
    pub found: Ty,
    pub wanted: Ty,
}

/// A promise of a signature, or of a library's old declarations, that is not kept.
#[derive(Clone, Debug)]
pub(crate) struct Breach {
    pub promiser: Promiser,
    pub promised: Place,
    pub given: Option<Place>,
    pub item: Item,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Promiser {
    Signature(Atom),
    OldRelease,
}

#[derive(Clone, Debug)]
pub(crate) enum Item {
    MissingType(Key),
    DifferentType {
        key: Key,
        promised: Ty,
        given: Ty,
    },
    MissingPredicate(Key),
    NarrowPredicate(Key),
    WiderResult(Key),
    /// The argument at `index` had the mode `was`; with `was_silent`, because none was declared.
    DifferentMode {
        key: Key,
        index: usize,
        was: Mode,
        was_silent: bool,
    },
    /// It had this determinism.
    LessCertain(Key, Determinism),
    DroppedDeclaration(Key),
    /// By the name that it is imported under.
    MissingFile(std::path::PathBuf),
    MissingConstructor(Key, Con),
    WiderField(Key, Con),
    NewConstructor(Key, Con),
    MissingSubtype(Ty, Ty),
    NowOpaque(Con),
    NoLongerSealed(Con),
    DifferentParameters(Con),
    DifferentSignature(Atom),
    NoLongerImplements(Atom),
    /// A call from outside to a predicate that the signature leaves out.
    Hidden(Key),
    /// A call through a module argument to a predicate that its signature lacks.
    NotInSignature(Key),
}

impl Kind {
    pub fn at(self, place: Place) -> Problem {
        Problem { place, kind: self }
    }
}

impl Fault {
    pub fn at(self, place: Place) -> Problem {
        Kind::Declaration(self).at(place)
    }
}

impl Breach {
    pub fn at(self, place: Place) -> Problem {
        Kind::Interface(Box::new(self)).at(place)
    }
}
