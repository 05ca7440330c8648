//! Unification of types that never fails. A class of terms has a constructor applied to other
//! classes, the literals that are among them, and the type that their uses ask for.

use crate::syntax::atom;
use crate::types::{Has, Head, Order, Sense, Ty, Types};

/// Deeper parts of a type are written `term`.
const DEPTH: u32 = 5;

pub(super) type ClassId = u32;

#[derive(Clone)]
pub(super) struct Class {
    parent: ClassId,
    pub applied: Option<(Head, Vec<ClassId>)>,
    pub lower: Ty,
    pub upper: Ty,
    /// Its terms may be of any type, so it cannot be a parameter.
    pub is_wide: bool,
    /// It has terms of two constructors.
    is_mixed: bool,
}

pub(super) struct Classes<'a> {
    order: &'a Order<'a>,
    all: Vec<Class>,
}

impl<'a> Classes<'a> {
    pub fn new(order: &'a Order<'a>) -> Self {
        Self { order, all: Vec::new() }
    }

    pub fn fresh(&mut self) -> ClassId {
        let parent = self.all.len() as ClassId;
        self.all.push(Class {
            parent,
            applied: None,
            lower: Ty::NEVER,
            upper: Ty::UNKNOWN,
            is_wide: false,
            is_mixed: false,
        });
        parent
    }

    fn find(&mut self, mut id: ClassId) -> ClassId {
        while self.all[id as usize].parent != id {
            self.all[id as usize].parent = self.all[self.all[id as usize].parent as usize].parent;
            id = self.all[id as usize].parent;
        }
        id
    }

    pub fn get(&mut self, id: ClassId) -> &mut Class {
        let root = self.find(id);
        &mut self.all[root as usize]
    }

    pub fn give(&mut self, id: ClassId, ty: Ty) {
        let (order, class) = (self.order, self.get(id));
        class.lower = order.join(class.lower, ty);
    }

    /// Uses that disagree are in different clauses or branches, so either will do.
    pub fn ask(&mut self, id: ClassId, ty: Ty) {
        let (order, class) = (self.order, self.get(id));
        class.upper = match order.meet(class.upper, ty, Sense::Nominal) {
            none if none == Ty::NEVER => order.join(class.upper, ty),
            meet => meet,
        };
    }

    pub fn applied(&mut self, head: Head, args: Vec<ClassId>) -> ClassId {
        let id = self.fresh();
        self.get(id).applied = Some((head, args));
        id
    }

    pub fn unify(&mut self, one: ClassId, other: ClassId) {
        let mut pending = vec![(one, other)];
        while let Some((one, other)) = pending.pop() {
            let (kept, joined) = (self.find(one), self.find(other));
            if kept == joined {
                continue;
            }
            let old = self.all[joined as usize].clone();
            self.all[joined as usize].parent = kept;
            self.give(kept, old.lower);
            self.ask(kept, old.upper);
            let class = &mut self.all[kept as usize];
            (class.is_wide, class.is_mixed) =
                (class.is_wide || old.is_wide, class.is_mixed || old.is_mixed);
            match (&class.applied, old.applied) {
                (Some((f, xs)), Some((g, ys))) if *f == g && xs.len() == ys.len() => {
                    pending.extend(xs.iter().copied().zip(ys))
                }
                (Some(_), Some(_)) => class.is_mixed = true,
                (None, applied) => class.applied = applied,
                (Some(_), None) => {}
            }
        }
    }

    /// A class for a declared type, whose parameters are `params`.
    pub fn of_type(&mut self, ty: Ty, params: &[ClassId], is_given: bool) -> ClassId {
        let expanded = self.order.expand(ty);
        match expanded.head() {
            Head::Param(index) if (index as usize) < params.len() => params[index as usize],
            head @ (Head::Con(_) | Head::Closure)
                if !expanded.args().is_empty()
                    && expanded.size() < 64
                    && (expanded == ty || ty.has(Has::PARAM)) =>
            {
                let args = expanded
                    .args()
                    .iter()
                    .map(|&arg| self.of_type(arg, params, is_given))
                    .collect();
                self.applied(head, args)
            }
            _ => {
                let (id, ty) = (self.fresh(), ty.erase(Has::PARAM).erase(Has::MODULE));
                match () {
                    () if self.order.accepts_all(expanded) => self.get(id).is_wide = is_given,
                    () if is_given => self.give(id, ty),
                    () => self.ask(id, ty),
                }
                id
            }
        }
    }

    /// The type that a person would write for a class. `params` numbers those that say nothing.
    pub fn read(&mut self, id: ClassId, params: &mut Vec<ClassId>, open: &mut Vec<ClassId>) -> Ty {
        let (order, root) = (self.order, self.find(id));
        let top = order.hierarchy.basics.term;
        let Class { applied, lower, upper, is_wide, is_mixed, .. } =
            self.all[root as usize].clone();
        if is_mixed || open.contains(&root) || open.len() > DEPTH as usize {
            return top;
        }
        let given = (lower != Ty::NEVER).then(|| readable(order, lower));
        if let Some((head, args)) = applied {
            open.push(root);
            let ty = Ty::new(
                head,
                &args.iter().map(|&arg| self.read(arg, params, open)).collect::<Types>(),
            );
            open.pop();
            return given
                .filter(|&it| !order.is_subtype(it, ty.erase(Has::PARAM)))
                .map_or(ty, |it| if it == top { top } else { Ty::union([ty, it]) });
        }
        match (given, upper) {
            (Some(given), upper) if order.is_subtype(given, upper) => given,
            (Some(_), upper) if order.is_subtype(lower, upper) => upper,
            (Some(given), upper) => readable(order, order.join(given, upper)),
            (None, upper) if upper.is_gradual() && is_wide => top,
            (None, upper) if upper.is_gradual() => {
                params.extend((!params.contains(&root)).then_some(root));
                Ty::param(params.iter().position(|&it| it == root).unwrap_or(0))
            }
            (None, upper) if upper.con().is_some_and(|it| it.name.text() == "evaluable") => {
                order.hierarchy.basics.number
            }
            (None, upper) => readable(order, upper),
        }
    }
}

/// A type that holds `ty`, in words that a person would use: no single atoms, no shapes.
pub(crate) fn readable(order: &Order, ty: Ty) -> Ty {
    let basics = &order.hierarchy.basics;
    let any_list = order.hierarchy.list_of(Ty::UNKNOWN);
    let member = |ty: Ty| match ty.head() {
        Head::Functor(atom::NIL | atom::CONS) if order.is_subtype(ty, any_list) => {
            order.hierarchy.list_of(basics.term)
        }
        Head::Functor(_) if !ty.args().is_empty() && order.hierarchy.has_top => basics.compound,
        Head::Functor(_) | Head::Range(..) => order.kind_of(ty),
        Head::Con(_) | Head::Closure => ty.map_args(|arg| readable(order, arg)),
        _ => basics.term,
    };
    let whole = ty.members().iter().fold(Ty::NEVER, |all, &it| order.join(all, member(it)));
    let named = [basics.number, basics.callable].into_iter().find(|&it| {
        whole.members().len() > 1
            && order.is_subtype(whole, it)
            && !order.is_subtype(whole, basics.compound)
    });
    match named.filter(|_| {
        order.hierarchy.has_top && !whole.members().iter().any(|it| it.con() == any_list.con())
    }) {
        Some(named) => named,
        None if whole == Ty::NEVER
            || whole.is_gradual()
            || whole.members().len() > 3
            || whole.has(Has::LITERAL) =>
        {
            basics.term
        }
        None => whole,
    }
}
