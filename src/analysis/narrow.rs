//! Narrowing a term to a type: the type is passed down to the term's variables, and the first part
//! that cannot have its type is given back.

use super::interpreter::Interpreter;
use super::observation::{Clash, Meeting, Overlap};
use super::state::{Args, Cell, Found, Free, Origin, Ref, View};
use super::value::{Instantiation, Marks, Value};
use crate::declarations::dict_fields;
use crate::diagnostics::problem::{Basis, Subject};
use crate::syntax::{Atom, Term, TermId, VarId, atom};
use crate::types::{Has, Head, Sense, Ty};
use smallvec::SmallVec;

#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub value: Value,
    /// The type that a part comes out as if it is unbound.
    pub narrow: Ty,
    pub basis: Basis,
    /// The use that makes the demand, if it is not the term itself.
    pub from: Option<TermId>,
    pub sense: Sense,
    pub meeting: Meeting,
    /// Unbound variables are left so.
    pub is_untouched: bool,
    /// `M:Term` may stand for `Term`.
    pub takes_modules: bool,
}

impl Demand {
    pub fn new(ty: Ty, basis: Basis, sense: Sense) -> Self {
        let marks = match basis {
            Basis::Documented(..) => Marks::DOCUMENTED,
            Basis::Head(..) | Basis::Vars(_) => Marks::DECLARED,
            _ => Marks::NONE,
        };
        let (value, meeting) = (Value::of(ty).marked(marks), Meeting::Argument);
        Self {
            value,
            narrow: ty,
            basis,
            from: None,
            sense,
            meeting,
            is_untouched: false,
            takes_modules: true,
        }
    }

    pub fn marked(self, marks: Marks) -> Self {
        Self { value: self.value.marked(marks), ..self }
    }
}

/// How a term met a demand.
pub(super) struct Fit {
    pub clash: Option<Box<Clash>>,
    /// Any term of the demand's value would unify with it.
    pub is_certain: bool,
    /// Some term that a declaration allows would not.
    pub may_fail: bool,
}

impl Fit {
    pub const CERTAIN: Fit = Fit { clash: None, is_certain: true, may_fail: false };

    pub fn and(&mut self, other: Fit) {
        self.clash = self.clash.take().or(other.clash);
        self.is_certain &= other.is_certain;
        self.may_fail |= other.may_fail;
    }

    pub fn refuse(&mut self, clash: Option<Box<Clash>>) {
        self.and(Fit { clash, is_certain: false, may_fail: false });
    }
}

/// A part of the term that is still to be narrowed.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub term: Ref,
    /// What to point at: the part itself, or the variable that it was reached through.
    pub at: TermId,
    pub subject: Subject,
    pub ty: Ty,
    narrow: Ty,
    instantiation: Instantiation,
    is_whole: bool,
    /// It is picked from a list by its position, which may decide what it is.
    is_picked: bool,
}

type Pending = SmallVec<[Part; 8]>;

impl Interpreter<'_> {
    /// `at` stands for the term where that is not written in the clause.
    pub(super) fn narrow(&mut self, term: Ref, at: TermId, demand: &Demand) -> Fit {
        let is_state = self.site.clause.kind.is_grammar() && !self.point.position.is_in_closure;
        let unwritten = if is_state { Subject::Input } else { Subject::Argument };
        let (at, subject) = term.written().map_or((at, unwritten), |it| (it, Subject::Itself));
        let Value { ty, instantiation, .. } = demand.value;
        let mut next = Some(Part {
            term,
            at,
            subject,
            ty,
            narrow: demand.narrow,
            instantiation,
            is_whole: true,
            is_picked: false,
        });
        let (mut pending, mut fit) = (Pending::new(), Fit::CERTAIN);
        while let Some(part) = next.take().or_else(|| pending.pop()).filter(|_| self.step()) {
            let found = self.find(part.term);
            match found.view {
                View::Free(var, free) => self.narrow_free(var, free, &part, demand, &mut fit),
                _ if self.order().accepts_all(part.ty)
                    && part.instantiation != Instantiation::Ground =>
                {
                    fit.is_certain = false;
                    if !demand.is_untouched {
                        self.forget(part.term);
                    }
                }
                _ => self.narrow_bound(found, &part, demand, &mut fit, &mut pending),
            }
        }
        fit
    }

    /// Narrows a term to what it is known to be, with no fault to find.
    pub(super) fn assume(&mut self, term: Ref, value: Value, basis: Basis) {
        let value =
            Value { instantiation: value.instantiation.max(Instantiation::Unknown), ..value };
        let demand = Demand { value, ..Demand::new(value.ty, basis, Sense::Values) };
        self.narrow(term, self.point.goal, &demand);
    }

    fn narrow_free(&mut self, var: VarId, free: Free, part: &Part, demand: &Demand, fit: &mut Fit) {
        let (order, old) = (self.order(), free.value);
        if old.is_unbound() && demand.is_untouched {
            return;
        }
        let asked = if old.is_unbound() { part.narrow } else { part.ty };
        let asked = if asked == order.hierarchy.basics.term { Ty::UNKNOWN } else { asked };
        let ty = order.meet(old.ty, asked, demand.sense);
        if let Some((overlap, found)) = self.overlap(&free, asked, ty, demand) {
            fit.refuse(Some(self.free_clash(overlap, &found, part, asked, demand)));
            if !matches!(overlap, Overlap::PartOfInput | Overlap::PartOfResult | Overlap::OtherWays)
            {
                return self.set(var, Cell::Free(Free::of(Value::UNKNOWN)));
            }
        }
        let is_constant = part.instantiation >= Instantiation::Bound
            && old.is_bound()
            && old.ty == asked
            && is_one_term(asked);
        fit.is_certain &= old.is_unbound() || is_constant;
        let is_whole = part.is_whole
            && matches!(demand.basis, Basis::Inferred(..))
            && demand.meeting != Meeting::Unification;
        let marks = met_marks(old, demand.value.marks, asked, ty).without(Marks::BOUND_ONLY)
            | mixed_marks(old, demand, is_whole, ty)
            | Marks::BOUND_ONLY.when(part.is_picked && ty != old.ty && ty.has(Has::UNION));
        let instantiation = old.instantiation.max(part.instantiation).max(Instantiation::Unknown);
        let value = Value { ty, instantiation, marks };
        if value != old || free.ways.is_some() && !demand.is_untouched {
            let origin = match ty != old.ty && !asked.is_gradual()
                || old.is_unbound() && marks.has(Marks::UNBOUND_WAY)
            {
                true => self.heap.explain(Origin {
                    term: demand.from.unwrap_or(part.at),
                    basis: demand.basis,
                    asked: part.ty,
                }),
                false => free.origin,
            };
            let ways = free.ways.filter(|_| asked.is_gradual());
            let new = Free { value: self.storable(value), origin, ways };
            self.set(var, Cell::Free(new));
            if ways.is_some() && !demand.is_untouched {
                self.forget_free(var, new);
            }
        }
    }

    fn narrow_bound(
        &mut self,
        found: Found,
        part: &Part,
        demand: &Demand,
        fit: &mut Fit,
        pending: &mut Pending,
    ) {
        let order = self.order();
        let subject = if part.subject == Subject::Itself && found.holder.is_some() {
            Subject::Part
        } else {
            part.subject
        };
        let child = |term: Ref, ty, narrow| {
            let at = term.written().filter(|_| subject == Subject::Itself).unwrap_or(part.at);
            Part {
                term,
                at,
                subject,
                ty,
                narrow,
                instantiation: part.instantiation.of_parts(),
                is_whole: false,
                is_picked: part.is_picked,
            }
        };
        // A term that is shared, or cyclic, is checked against a type once.
        if let Some(holder) =
            found.holder.filter(|_| !demand.is_untouched && !self.heap.parts(found.view).is_empty())
        {
            if matches!(self.state.cell(holder), Cell::Link { narrowed: Some(ty), .. } if ty == part.ty)
            {
                return fit.refuse(None);
            }
            self.set(holder, Cell::Link { to: found.at, narrowed: Some(part.ty) });
        }
        let own = match found.view {
            View::Callable(name, args) if args.len() > 0 => {
                let Some(row) = self.row_for(found.at, name, args, part.ty, demand.sense) else {
                    return fit.refuse(self.bound_clash(found, part, demand));
                };
                let narrow = Some(part.narrow).filter(|&it| it != part.ty);
                let narrow = narrow
                    .and_then(|ty| self.row_for(found.at, name, args, ty, demand.sense))
                    .unwrap_or(row);
                fit.is_certain &= part.ty == row && part.instantiation >= Instantiation::Bound;
                let each = (0..args.len()).rev();
                let is_picking = name == atom::CONS
                    && args.len() == 2
                    && !self.is_traversal(self.heap.arg(args, 1));
                return pending.extend(each.map(|at| {
                    let part = child(self.heap.arg(args, at), row.args()[at], narrow.args()[at]);
                    Part { is_picked: part.is_picked || is_picking && at == 0, ..part }
                }));
            }
            View::Callable(name, _) => Ty::shape(name, &[]),
            View::Literal(Term::Integer(_)) if part.ty == order.hierarchy.basics.integer => {
                return fit.refuse(None);
            }
            View::Literal(Term::Dict(parts)) => {
                let own = self.outline(found.at).ty;
                if order.are_disjoint(own, part.ty, Sense::Values) {
                    return fit.refuse(self.bound_clash(found, part, demand));
                }
                pending.extend(
                    parts.first().map(|&tag| child(Ref::Written(tag), Ty::UNKNOWN, Ty::UNKNOWN)),
                );
                for (key, value) in dict_fields(self.site.terms, parts) {
                    let ty = Some(order.field(part.ty, key))
                        .filter(|&it| it != Ty::NEVER)
                        .unwrap_or(Ty::UNKNOWN);
                    pending.push(child(Ref::Written(value), ty, ty));
                }
                return fit.refuse(None);
            }
            View::Literal(literal @ (Term::Access(_) | Term::Quotation(_))) => {
                self.heap.parts(View::Literal(literal)).into_iter().for_each(|it| self.forget(it));
                Ty::UNKNOWN
            }
            View::Literal(literal) => self.context.literal(literal),
            View::Free(..) => Ty::UNKNOWN,
        };
        if order.are_disjoint(own, part.ty, demand.sense) {
            return fit.refuse(self.bound_clash(found, part, demand));
        }
        fit.is_certain &=
            own == part.ty && is_one_term(own) && part.instantiation >= Instantiation::Bound;
    }

    /// Whether a clause that takes a list apart keeps this tail, and so may come to every element.
    fn is_traversal(&self, tail: Ref) -> bool {
        let name = tail
            .written()
            .and_then(|it| self.site.terms.var(it))
            .and_then(|it| self.site.var_name(it));
        self.is_specific() && name.is_some_and(|it| !it.text().starts_with('_'))
    }

    /// The types that a compound's arguments have if it is of type `ty`.
    fn row_for(&mut self, term: Ref, name: Atom, args: Args, ty: Ty, sense: Sense) -> Option<Ty> {
        let (order, symbol) = (self.order(), Head::Functor(name));
        if ty.head() == symbol && ty.args().len() == args.len() {
            return Some(ty);
        }
        let rows = order.project(symbol, args.len(), ty).shapes;
        let [first, _, ..] = *rows.members() else { return rows.members().first().copied() };
        let own = self.type_of(term);
        let fitting =
            rows.members().iter().copied().filter(|&row| !order.are_disjoint(own, row, sense));
        let joined = fitting.reduce(|all, row| order.join(all, row));
        Some(joined.filter(|it| it.head() == symbol).unwrap_or(first))
    }
}

/// Whether a type holds just one term.
pub(super) fn is_one_term(ty: Ty) -> bool {
    match ty.head() {
        Head::Functor(_) => ty.args().is_empty(),
        Head::Range(low, high) => low == high && low != i32::MIN && low != i32::MAX,
        _ => false,
    }
}

/// The marks of a value whose type has become `ty` by meeting one that was `asked`. A doubt stays
/// only as long as the type rests on the side that has it.
fn met_marks(old: Value, demanded: Marks, asked: Ty, ty: Ty) -> Marks {
    let doubts = match () {
        () if ty.is_gradual() => Marks::NONE,
        () if ty == asked && ty == old.ty => old.marks.only(demanded),
        () if ty == asked => demanded,
        () if ty == old.ty => old.marks,
        () => old.marks | demanded,
    };
    let is_new = old.is_unbound()
        || old.ty.is_gradual() && !old.marks.has(Marks::GIVEN)
        || ty == asked && ty != old.ty;
    let promises =
        (old.marks | demanded.when(is_new) | demanded.only(Marks::GIVEN)).only(Marks::PROMISES);
    let declared = if ty == old.ty || asked.is_gradual() { old.marks } else { demanded };
    let evaluated = demanded
        .only(Marks::EVALUATED)
        .when(ty != old.ty && !old.is_unbound() && old.ty.has(Has::GRADUAL));
    doubts.only(Marks::CARRIED) | evaluated | promises | declared.only(Marks::DECLARED)
}

/// What is known of the single ways for a value whose type has become `ty`. The members of a union
/// stay those of ways only if the union is handed on as it was found. `is_whole`: the demand is for
/// this very term, and not for one that holds it.
fn mixed_marks(old: Value, demand: &Demand, is_whole: bool, ty: Ty) -> Marks {
    let is_handed_on = || {
        let mut is_part = false;
        demand.value.ty.walk(&mut |part| is_part |= part == ty);
        let is_found = !matches!(demand.basis, Basis::Test(_) | Basis::Head(..) | Basis::Vars(_));
        is_part && is_found && !demand.value.marks.has(Marks::BOUND_ONLY)
    };
    let is_bound_only = match ty == old.ty {
        true => old.marks.has(Marks::BOUND_ONLY),
        false => ty.has(Has::UNION) && !(old.ty.is_gradual() && is_handed_on()),
    };
    let stays_unbound = match old.marks.has(Marks::UNBOUND_WAY) {
        true if demand.is_untouched => ty.is_gradual(),
        was => (was || old.is_unbound()) && is_whole && demand.value.marks.has(Marks::UNBOUND_WAY),
    };
    Marks::BOUND_ONLY.when(is_bound_only) | Marks::UNBOUND_WAY.when(stays_unbound)
}
