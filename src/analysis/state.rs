//! What is known at one point of a clause: each variable is bound to a term that is known, or is
//! free with a value. A [`State`] forks at branches; the [`Heap`] only grows, and is shared.

use super::value::Value;
use crate::diagnostics::problem::Basis;
use crate::ir::Arg;
use crate::syntax::{Atom, Term, TermId, Terms, TextKind, VarId, atom};
use crate::types::Ty;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::hash::{BuildHasherDefault, Hasher};
use std::rc::Rc;

/// A term: a variable, one that is written in the clause, or one that a pattern brought in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ref {
    Var(VarId),
    Written(TermId),
    Built(u32),
}

pub(super) type Refs = SmallVec<[Ref; 6]>;

impl From<Arg> for Ref {
    fn from(arg: Arg) -> Ref {
        match arg {
            Arg::Term(term) => Ref::Written(term),
            Arg::Var(var) => Ref::Var(var),
            Arg::Nil => Ref::NIL,
        }
    }
}

impl Ref {
    pub const NIL: Ref = Ref::Built(0);

    pub fn written(self) -> Option<TermId> {
        if let Ref::Written(term) = self { Some(term) } else { None }
    }
}

/// A position in `Heap::origins`.
pub(super) type OriginId = Option<u32>;

/// The use that gave a term its type.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub term: TermId,
    pub basis: Basis,
    /// The type that the use asked for.
    pub asked: Ty,
}

/// A variable that is not bound to a known term.
#[derive(Clone, Copy)]
pub(super) struct Free {
    pub value: Value,
    pub origin: OriginId,
    /// A position in `Heap::ways`, if branches left it different.
    pub ways: Option<u32>,
}

impl Free {
    pub const fn of(value: Value) -> Free {
        Free { value, origin: None, ways: None }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Cell {
    Free(Free),
    Link {
        to: Ref,
        /// The last type that the term was narrowed to. With one, nothing in it is unbound.
        narrowed: Option<Ty>,
    },
}

impl Cell {
    const NEW: Cell = Cell::Free(Free::of(Value::UNBOUND));
}

/// What each branch of a disjunction left in a variable.
pub(super) struct Ways {
    pub each: SmallVec<[Way; 2]>,
    /// They hold while `State::epoch` is this.
    pub epoch: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Way {
    pub value: Value,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Liveness {
    Live,
    Failed,
    Raised,
}

/// How many answers the goals since some point have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Answers {
    /// There is one, unless a goal raises or does not end.
    pub is_certain: bool,
    /// A goal that is known to fail for some input.
    pub may_fail: Option<TermId>,
    /// A goal that is known to have several answers for some input.
    pub may_repeat: Option<TermId>,
}

impl Answers {
    pub const ONE: Answers = Answers { is_certain: true, may_fail: None, may_repeat: None };
    pub const UNKNOWN: Answers = Answers { is_certain: false, ..Answers::ONE };

    /// These goals, and then those.
    pub fn then(self, next: Answers) -> Answers {
        Answers {
            is_certain: self.is_certain && next.is_certain,
            may_fail: self.may_fail.or(next.may_fail),
            may_repeat: next.may_repeat.or(self.may_repeat),
        }
    }
}

/// The variables that are kept together. The map copies a whole node to change one entry, so it has
/// few entries, and small ones.
const BLOCK: VarId = 16;

/// Blocks are numbered from 0, and so spread evenly as they are.
#[derive(Default)]
struct Identity(u64);

impl Hasher for Identity {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.iter().rfold(self.0, |all, &it| all << 8 | u64::from(it));
    }

    fn write_u32(&mut self, number: u32) {
        self.0 = number.into();
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[derive(Clone)]
pub(super) struct State {
    /// By block of variables: the clause's, and then those made on the way here. A block that is
    /// missing has new variables only.
    cells: im::HashMap<VarId, Rc<[Cell; BLOCK as usize]>, BuildHasherDefault<Identity>>,
    vars: VarId,
    pub liveness: Liveness,
    /// An observation that says why this way most likely has no answer.
    pub doubt: Option<u32>,
    /// Those of the goals since the innermost condition or branch began.
    pub answers: Answers,
    /// Changes at each goal that could tell the ways of an earlier disjunction apart.
    pub epoch: u32,
    /// The last of the variables that have been given a mixed value since the last test, as a
    /// position in `Heap::mixed`.
    pub mixed: Option<u32>,
    /// A test whose outcome is not known stands on the way here.
    pub is_sifted: bool,
}

impl State {
    pub fn new(vars: VarId) -> State {
        let (liveness, answers) = (Liveness::Live, Answers::ONE);
        let cells = im::HashMap::default();
        State {
            cells,
            vars,
            liveness,
            doubt: None,
            answers,
            epoch: 0,
            mixed: None,
            is_sifted: false,
        }
    }

    pub fn is_live(&self) -> bool {
        self.liveness == Liveness::Live
    }

    pub fn cell(&self, var: VarId) -> Cell {
        self.cells.get(&(var / BLOCK)).map_or(Cell::NEW, |it| it[(var % BLOCK) as usize])
    }

    pub fn set(&mut self, var: VarId, cell: Cell) {
        let (block, at) = (var / BLOCK, (var % BLOCK) as usize);
        match self.cells.get_mut(&block) {
            _ if var >= self.vars => {}
            Some(cells) => Rc::make_mut(cells)[at] = cell,
            None => {
                let mut cells = [Cell::NEW; BLOCK as usize];
                cells[at] = cell;
                self.cells.insert(block, Rc::new(cells));
            }
        }
    }

    pub fn has(&self, var: VarId) -> bool {
        var < self.vars
    }

    /// A new variable. Two branches may give one number to different variables.
    pub fn fresh(&mut self) -> VarId {
        self.vars += 1;
        self.vars - 1
    }
}

#[derive(Clone, Copy)]
enum Built {
    Callable { name: Atom, first: u32, arity: u32 },
    Text(TextKind, Atom),
}

/// The outermost part of a term, with its variables followed.
#[derive(Clone, Copy)]
pub(super) enum View<'a> {
    Free(VarId, Free),
    /// An atom or a compound.
    Callable(Atom, Args<'a>),
    /// Any other term.
    Literal(Term<'a>),
}

#[derive(Clone, Copy)]
pub(super) enum Args<'a> {
    Written(&'a [TermId]),
    Built { first: u32, arity: u32 },
}

impl Args<'_> {
    pub fn len(self) -> usize {
        match self {
            Args::Written(terms) => terms.len(),
            Args::Built { arity, .. } => arity as usize,
        }
    }
}

/// A term that has been looked up.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    pub view: View<'a>,
    /// What was reached.
    pub at: Ref,
    /// The last variable on the way, if it is bound.
    pub holder: Option<VarId>,
}

pub(super) struct Heap<'a> {
    terms: &'a Terms,
    built: Vec<(Built, OriginId)>,
    args: Vec<Ref>,
    pub origins: Vec<Origin>,
    pub ways: Vec<Ways>,
    /// The value of each dict access that has been evaluated.
    pub accessed: FxHashMap<TermId, Ref>,
    /// Each variable that has been changed inside a branch, in order.
    pub trail: Vec<VarId>,
    /// Variables with mixed values, each with the position of the one before it on its way.
    pub mixed: Vec<(VarId, Option<u32>)>,
    pub epochs: u32,
    /// How many tests have sifted a state.
    pub sifts: u32,
}

impl<'a> Heap<'a> {
    pub fn new(terms: &'a Terms) -> Self {
        let nil = Built::Callable { name: atom::NIL, first: 0, arity: 0 };
        let (args, origins, ways, accessed, trail, mixed) = Default::default();
        Self {
            terms,
            built: vec![(nil, None)],
            args,
            origins,
            ways,
            accessed,
            trail,
            mixed,
            epochs: 0,
            sifts: 0,
        }
    }

    pub fn build(&mut self, name: Atom, args: &[Ref], origin: OriginId) -> Ref {
        let (first, arity) = (self.args.len() as u32, args.len() as u32);
        self.args.extend_from_slice(args);
        self.built.push((Built::Callable { name, first, arity }, origin));
        Ref::Built(self.built.len() as u32 - 1)
    }

    pub fn build_list(&mut self, items: &[Ref], tail: Ref) -> Ref {
        items.iter().rfold(tail, |rest, &item| self.build(atom::CONS, &[item, rest], None))
    }

    pub fn build_text(&mut self, kind: TextKind, text: Atom) -> Ref {
        self.built.push((Built::Text(kind, text), None));
        Ref::Built(self.built.len() as u32 - 1)
    }

    pub fn explain(&mut self, origin: Origin) -> OriginId {
        self.origins.push(origin);
        Some(self.origins.len() as u32 - 1)
    }

    pub fn origin(&self, id: OriginId) -> Option<Origin> {
        id.map(|at| self.origins[at as usize])
    }

    pub fn origin_of(&self, found: &Found) -> Option<Origin> {
        match (found.view, found.at) {
            (View::Free(_, free), _) => self.origin(free.origin),
            (_, Ref::Built(at)) => self.origin(self.built[at as usize].1),
            (_, at) => {
                Some(Origin { term: at.written()?, basis: Basis::Literal, asked: Ty::UNKNOWN })
            }
        }
    }

    pub fn arg(&self, args: Args, index: usize) -> Ref {
        match args {
            Args::Written(terms) => Ref::Written(terms[index]),
            Args::Built { first, .. } => self.args[first as usize + index],
        }
    }

    pub fn refs(&self, args: Args) -> Refs {
        (0..args.len()).map(|index| self.arg(args, index)).collect()
    }

    pub fn find(&self, state: &State, mut at: Ref) -> Found<'a> {
        let mut holder = None;
        loop {
            let view = match at {
                Ref::Var(var) => match state.cell(var) {
                    Cell::Free(free) => {
                        return Found { view: View::Free(var, free), at, holder: None };
                    }
                    Cell::Link { to, .. } => {
                        (at, holder) = (to, Some(var));
                        continue;
                    }
                },
                Ref::Built(index) => match self.built[index as usize].0 {
                    Built::Callable { name, first, arity } => {
                        View::Callable(name, Args::Built { first, arity })
                    }
                    Built::Text(kind, text) => View::Literal(Term::Text(kind, text.text())),
                },
                Ref::Written(term) => match self.terms.get(term) {
                    Term::Var(var) => {
                        at = Ref::Var(var);
                        continue;
                    }
                    Term::Access(_) if self.accessed.contains_key(&term) => {
                        at = self.accessed[&term];
                        continue;
                    }
                    Term::Atom(name) => View::Callable(name, Args::Written(&[])),
                    Term::Compound(name, args @ [_, ..]) => {
                        View::Callable(name, Args::Written(args))
                    }
                    literal => View::Literal(literal),
                },
            };
            return Found { view, at, holder };
        }
    }

    /// The terms directly inside one.
    pub fn parts(&self, view: View<'a>) -> Refs {
        match view {
            View::Callable(_, args) => self.refs(args),
            View::Literal(Term::Dict(parts) | Term::Access(parts) | Term::Quotation(parts)) => {
                self.refs(Args::Written(parts))
            }
            View::Free(..) | View::Literal(_) => Refs::new(),
        }
    }
}
