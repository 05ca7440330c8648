//! The type of a term as things stand, cut to a size that keeps inference from exploding.

use super::Flow;
use super::store::Value;
use crate::diagnostics::problem::{Basis, Evidence};
use crate::program::walk::Arg;
use crate::syntax::{Term, TermId, atom};
use crate::types::{Has, Ty, Types};
use smallvec::SmallVec;

/// A type is kept to this many levels and about this many symbols; the rest is not known.
const DEPTH: u32 = 4;
const SYMBOLS: u32 = 96;

/// A list with more elements is typed by what they have in common.
const SHORT_LIST: usize = 3;

/// How much more of a term is looked at. Variables can share a list many times over, or make it cyclic.
struct Room {
    symbols: u32,
    /// The longest list whose elements are all typed.
    length: usize,
}

const WHOLE: Room = Room { symbols: SYMBOLS, length: 256 };

/// How [`Flow::type_of`] writes a free variable of which nothing is known.
type Naming<'n> = Option<&'n mut SmallVec<[u32; 8]>>;

impl Flow<'_> {
    pub(super) fn type_of(&mut self, arg: Arg) -> Ty {
        self.type_within(arg, DEPTH, &mut { WHOLE }, &mut None)
    }

    /// The type, with `Var(n)` for the `n`th cell of `names` where nothing else is known.
    pub(super) fn generic_type_of(&mut self, arg: Arg, names: &mut SmallVec<[u32; 8]>) -> Ty {
        self.type_within(arg, DEPTH, &mut { WHOLE }, &mut Some(names))
    }

    /// The type by the term's outermost symbol alone.
    pub(super) fn outline(&mut self, arg: Arg) -> Ty {
        self.type_within(arg, 1, &mut { WHOLE }, &mut None)
    }

    fn type_within(&mut self, arg: Arg, depth: u32, room: &mut Room, names: &mut Naming) -> Ty {
        let term = match self.value(arg) {
            Value::Term(term, _) if depth > 0 && room.symbols > 0 => term,
            Value::Free(root) if depth > 0 => {
                let cell = self.store.get(root);
                self.read_doc |= cell.doc;
                room.symbols = room.symbols.saturating_sub(cell.ty.size().min(8));
                return match names.as_mut().filter(|names| cell.ty.is_gradual() && names.len() < 8)
                {
                    Some(names) => {
                        Ty::var(names.iter().position(|&it| it == root).unwrap_or_else(|| {
                            names.push(root);
                            names.len() - 1
                        }))
                    }
                    None => self.pruned(cell.ty, depth + 1),
                };
            }
            _ => return Ty::UNKNOWN,
        };
        room.symbols -= 1;
        match self.site.terms.get(term) {
            // A qualified term often stands for another, as a prefixed name does in RDF.
            Term::Compound(atom::COLON, [_, _]) if !self.strict => Ty::UNKNOWN,
            Term::Compound(atom::CONS, &[_, _]) if depth > 1 => {
                self.list_type(term, depth, room, names)
            }
            Term::Compound(name, args) if !args.is_empty() => {
                let depth = if self.task.mutable && name != atom::CONS { 0 } else { depth - 1 };
                let args: Types = args
                    .iter()
                    .map(|&arg| self.type_within(Arg::Term(arg), depth, room, names))
                    .collect();
                Ty::shape(name, &args)
            }
            Term::Integer(_) => self.context.order.hierarchy.basics.integer,
            literal => self.context.literal(literal),
        }
    }

    fn list_type(&mut self, list: TermId, depth: u32, room: &mut Room, names: &mut Naming) -> Ty {
        let order = self.context.order;
        let (mut elements, mut tail) = (Types::new(), Arg::Term(list));
        let (mut common, mut length) = (Ty::NEVER, 0);
        while let Value::Term(cell, _) = self.value(tail)
            && let Some((element, rest)) = self.site.terms.binary(cell, atom::CONS)
        {
            if length < SHORT_LIST {
                elements.push(self.type_within(Arg::Term(element), depth - 1, room, names));
            } else if length < room.length && common != Ty::UNKNOWN && self.step() {
                let mut inner = Room { symbols: 8, length: room.length / 8 };
                common = order.join(
                    common,
                    self.type_within(Arg::Term(element), depth - 1, &mut inner, &mut None),
                );
            } else {
                return Ty::shape(atom::CONS, &[elements[0], Ty::UNKNOWN]);
            }
            (tail, length) = (Arg::Term(rest), length + 1);
        }
        let mut end = self.type_within(tail, depth - 1, room, names);
        if length > SHORT_LIST {
            let all =
                elements.drain(1..).fold(common, |all, it| order.join(all, it.erase(Has::VAR)));
            end = if end == Ty::shape(atom::NIL, &[]) {
                order.hierarchy.list_of(all)
            } else {
                Ty::UNKNOWN
            };
        }
        elements.iter().rfold(end, |rest, &element| Ty::shape(atom::CONS, &[element, rest]))
    }

    /// Cuts a large type down, so that types built from types cannot double without end.
    pub(super) fn pruned(&self, ty: Ty, depth: u32) -> Ty {
        if ty.size() <= SYMBOLS { ty } else { self.cut_down(ty, depth) }
    }

    fn cut_down(&self, ty: Ty, depth: u32) -> Ty {
        match depth {
            0 => Ty::UNKNOWN,
            _ => Some(ty.map_args(|arg| self.pruned(arg, depth - 1)))
                .filter(|it| it.size() <= 8 * SYMBOLS)
                .unwrap_or(Ty::UNKNOWN),
        }
    }

    /// A term's type, and the use that gave it.
    pub(super) fn evidence(&mut self, term: TermId) -> Evidence {
        self.evidence_of(Arg::Term(term), Some(term))
    }

    pub(super) fn evidence_of(&mut self, arg: Arg, written: Option<TermId>) -> Evidence {
        let ty = self.type_of(arg).erase(Has::OPEN);
        let (at, basis) = match self.value(arg) {
            Value::Free(cell) => self
                .store
                .reason(&self.store.get(cell))
                .map_or((written, Basis::Unification), |it| (Some(it.term), it.basis)),
            Value::Term(bound, _) => (Some(bound), Basis::Literal),
            Value::Unknown => (written, Basis::Unification),
        };
        Evidence { ty, at: at.map(|it| self.site.place(it)).unwrap_or_default(), basis }
    }
}
