//! What is declared of one predicate.

use super::behaviour::{Behaviour, Determinism, Role};
use crate::program::{Key, Meta};
use crate::source::{Place, Span};
use crate::syntax::{Atom, TermId, Terms, atom};
use crate::types::{Has, Head, Order, Scheme, Ty};
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mode {
    In,
    Out,
    #[default]
    Any,
}

impl Mode {
    pub(super) fn of(prefix: Atom) -> Option<Mode> {
        match prefix {
            atom::PLUS => Some(Mode::In),
            atom::MINUS => Some(Mode::Out),
            atom::QUESTION_MARK => Some(Mode::Any),
            _ => None,
        }
    }

    /// The mode of an argument, and the type under it. `+a \/ b` reads as `(+a) \/ b`.
    pub(super) fn strip(terms: &Terms, arg: TermId) -> (Option<Mode>, TermId) {
        let mut first = arg;
        loop {
            match terms.callable(first) {
                Some((
                    atom::UNION
                    | atom::INTERSECTION
                    | atom::BAR
                    | atom::LAMBDA
                    | atom::COLON
                    | atom::MINUS,
                    &[left, _],
                )) => first = left,
                Some((prefix, &[inner])) if Mode::of(prefix).is_some() => {
                    return (Mode::of(prefix), if first == arg { inner } else { arg });
                }
                _ => return (None, arg),
            }
        }
    }
}

/// One way to call a predicate, as a declaration or a PlDoc comment gives it.
#[derive(Clone, Debug)]
pub(crate) struct ModeLine {
    /// The head that gives it.
    pub place: Place,
    pub args: Vec<Mode>,
    /// With the place of the word after `is`.
    pub determinism: Option<(Determinism, Place)>,
    /// The modes inside closure arguments: the argument, the place in it, and the mode.
    pub closures: Vec<(usize, usize, Mode)>,
}

impl ModeLine {
    /// Whether it gives some argument a `+` or a `-`.
    pub fn has_modes(&self) -> bool {
        self.args.iter().any(|&mode| mode != Mode::Any) || !self.closures.is_empty()
    }

    pub fn in_closure(&self, arg: usize, place: usize) -> Option<Mode> {
        self.closures.iter().find(|it| (it.0, it.1) == (arg, place)).map(|it| it.2)
    }
}

/// What a word after `is` promises about the number of answers, in Mercury's words or PlDoc's.
pub(super) fn promised_by(word: &str) -> Option<Determinism> {
    match word {
        "failure" => Some(Determinism::Semidet),
        // The clauses of these may overlap: it is the caller that takes just the first answer.
        "cc_multi" => Some(Determinism::Multi),
        "cc_nondet" => Some(Determinism::Nondet),
        _ => Determinism::named(word),
    }
}

impl Meta {
    pub fn of(order: &Order, ty: Ty) -> Meta {
        let basics = &order.hierarchy.basics;
        match order.expand(ty) {
            _ if ty == basics.nonterminal => Meta::Grammar,
            ty if ty == basics.goal => Meta::Goal(0),
            ty if ty.head() == Head::Closure => Meta::Goal(ty.args().len()),
            _ => Meta::Data,
        }
    }
}

/// One overload.
#[derive(Clone, Debug)]
pub(crate) struct Signature {
    pub scheme: Scheme,
    /// The shape with nothing known of its parameters and modules.
    pub erased: Ty,
    /// The shape with `Var`s for its parameters, to match terms against.
    pub pattern: Ty,
    /// The shape with the types that unbound arguments come out as.
    pub narrow: Ty,
    /// Empty when neither a mode nor a determinism is given.
    pub modes: Vec<ModeLine>,
    /// It is a grammar rule that declares its terminals. The last two arguments are lists of them.
    pub has_terminals: bool,
    pub place: Place,
    /// Where the type of each argument is written, if it is.
    pub(super) spans: SmallVec<[Span; 3]>,
}

impl Signature {
    pub(super) fn new(
        order: &Order,
        mut scheme: Scheme,
        place: Place,
        spans: SmallVec<[Span; 3]>,
    ) -> Self {
        scheme.survey(order.hierarchy);
        let erased = scheme.erased().erase(Has::MODULE);
        let pattern = scheme.instance(|index, _| Ty::var(index)).erase(Has::MODULE);
        Self {
            pattern,
            narrow: scheme.shape,
            erased,
            has_terminals: false,
            scheme,
            modes: Vec::new(),
            place,
            spans,
        }
    }

    /// Whether some argument is declared `+` or `-`.
    pub fn has_modes(&self) -> bool {
        self.modes.iter().any(ModeLine::has_modes)
    }

    /// The mode that every mode line gives an argument.
    pub fn mode(&self, arg: usize) -> Mode {
        let mut modes = self.modes.iter().map(|line| line.args[arg]);
        modes.next().filter(|&first| modes.all(|mode| mode == first)).unwrap_or_default()
    }

    /// Where an argument's type is written.
    pub fn place_of(&self, arg: usize) -> Place {
        self.spans.get(arg).map_or(self.place, |&span| Place { span, ..self.place })
    }
}

/// Who vouches for a declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Authority {
    /// `:- pred`: the clauses are checked against it.
    Checked,
    /// `:- trust_pred`, or a directive that generates the predicate.
    Trusted,
    Prelude,
    /// A PlDoc comment: whatever rests on it is only a `doc-mismatch`.
    Documented,
}

#[derive(Clone, Debug)]
pub(crate) struct Declared {
    pub key: Key,
    pub authority: Authority,
    /// The overloads, each before those that are more general. Never empty.
    pub signatures: SmallVec<[Signature; 1]>,
    /// The last overload covers all the others.
    pub has_general: bool,
    pub(super) behaviour: Behaviour,
}

impl Declared {
    pub(super) fn new(key: Key, authority: Authority, signature: Signature) -> Self {
        Self {
            key,
            authority,
            signatures: SmallVec::from_buf([signature]),
            has_general: true,
            behaviour: Behaviour::default(),
        }
    }

    pub fn behaviour(&self) -> &Behaviour {
        &self.behaviour
    }

    /// Adds an overload or, if only its modes are new, a mode line.
    pub(super) fn add(&mut self, signature: Signature) {
        let same = |it: &&mut Signature| {
            it.scheme.shape == signature.scheme.shape && it.narrow == signature.narrow
        };
        match self.signatures.iter_mut().find(same) {
            Some(known) => known.modes.extend(signature.modes),
            None => self.signatures.push(signature),
        }
    }

    /// Whether a call does nothing but hold its arguments to their types and modes.
    pub fn is_ordinary(&self) -> bool {
        let it = self.behaviour();
        !self.runs_goals() && it.test.is_none() && !it.raises && it.roles.is_empty()
    }

    /// Whether the plan says when this argument is dealt with.
    pub fn plans(&self, arg: usize) -> bool {
        self.behaviour().plan.as_ref().is_some_and(|plan| plan.mentions(arg))
    }

    pub fn runs_goals(&self) -> bool {
        self.behaviour.plan.is_some() || !self.behaviour.metas.is_empty()
    }

    pub fn meta(&self, arg: usize) -> Meta {
        self.behaviour().metas.get(arg).copied().unwrap_or(Meta::Data)
    }

    pub fn role(&self, role: Role) -> Option<usize> {
        self.behaviour().roles.iter().find(|it| it.0 == role).map(|it| it.1)
    }

    /// The overload that every call fits if it fits any.
    pub fn general(&self) -> Option<&Signature> {
        self.signatures.last().filter(|_| self.has_general)
    }

    /// Whether the types of some arguments depend on a module.
    pub fn takes_modules(&self) -> bool {
        self.signatures.iter().any(|it| it.scheme.shape.has(Has::MODULE))
    }
}
