//! Unification that never fails. A class is a set of positions whose terms flow together, with the
//! type constructor that they share, the literals that stand there and the types that the analysis
//! has found there.

use super::readable::{arguments, is_users};
use crate::syntax::atom;
use crate::types::{Has, Head, Order, Ty};
use rustc_hash::FxHashMap;

/// The symbols of a declared type, or the classes of a copy, past which nothing more is followed.
const SYMBOLS: usize = 64;

pub(super) type ClassId = u32;

#[derive(Clone)]
pub(super) struct Class {
    parent: ClassId,
    pub applied: Option<(Head, Vec<ClassId>)>,
    /// Its literals.
    pub given: Ty,
    /// The types of its variables, where those are known.
    pub seen: Ty,
    /// The types that it is tested for.
    pub tested: Ty,
    pub traits: Traits,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Traits {
    /// Its terms come from where their type is not known, so it cannot be a parameter.
    pub is_wide: bool,
    /// It has terms of two type constructors.
    pub is_mixed: bool,
    /// A declared predicate asks for less than every term.
    pub is_asked: bool,
    /// A test looks at what kind of term it has.
    pub is_inspected: bool,
    /// It has the terms of a function symbol that no type declares.
    pub is_data: bool,
    /// It is a part of such a term, and so is the same class in every predicate.
    pub is_shared: bool,
}

impl Traits {
    fn or(self, other: Traits) -> Traits {
        Traits {
            is_wide: self.is_wide || other.is_wide,
            is_mixed: self.is_mixed || other.is_mixed,
            is_asked: self.is_asked || other.is_asked,
            is_inspected: self.is_inspected || other.is_inspected,
            is_data: self.is_data || other.is_data,
            is_shared: self.is_shared || other.is_shared,
        }
    }
}

impl Class {
    /// Whether its terms could be of any one type.
    pub fn is_free(&self) -> bool {
        self.applied.is_none() && [self.given, self.seen, self.tested] == [Ty::NEVER; 3]
    }

    pub fn is_pair(&self) -> bool {
        self.outline()
            .and_then(Ty::con)
            .is_some_and(|it| it.owner == atom::SYSTEM && it.name.text() == "pair")
    }

    pub fn is_closure(&self) -> bool {
        matches!(self.applied, Some((Head::Closure, _)))
    }

    /// Its type constructor, with nothing known of the arguments.
    pub fn outline(&self) -> Option<Ty> {
        self.applied.as_ref().map(|(head, parts)| Ty::new(*head, &vec![Ty::UNKNOWN; parts.len()]))
    }

    pub fn parts(&self) -> &[ClassId] {
        self.applied.as_ref().map_or(&[], |it| &it.1)
    }
}

pub(super) struct Classes<'a> {
    pub order: &'a Order<'a>,
    all: Vec<Class>,
}

impl<'a> Classes<'a> {
    pub fn new(order: &'a Order<'a>) -> Self {
        Self { order, all: Vec::new() }
    }

    /// Classes are numbered from 0 in the order that they are made.
    pub fn count(&self) -> ClassId {
        self.all.len() as ClassId
    }

    pub fn fresh(&mut self) -> ClassId {
        let (parent, traits) = (self.count(), Traits::default());
        let [given, seen, tested] = [Ty::NEVER; 3];
        self.all.push(Class { parent, applied: None, given, seen, tested, traits });
        parent
    }

    pub fn several(&mut self, count: usize) -> Vec<ClassId> {
        (0..count).map(|_| self.fresh()).collect()
    }

    pub fn find(&mut self, mut id: ClassId) -> ClassId {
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
        match ty.is_gradual() {
            true => class.traits.is_wide = true,
            false => class.given = order.join(class.given, ty),
        }
    }

    /// Some terms of the class have this type, and so its parts have the type's arguments.
    pub fn see(&mut self, id: ClassId, ty: Ty, is_asked: bool) {
        let (order, mut pending) = (self.order, vec![(id, ty)]);
        for _ in 0..SYMBOLS {
            let Some((id, ty)) = pending.pop() else { return };
            if ty == Ty::NEVER || ty.is_gradual() || order.accepts_all(ty) {
                continue;
            }
            let class = self.get(id);
            class.seen = order.join(class.seen, ty);
            class.traits.is_asked |= is_asked;
            if let Some((Head::Con(con), parts)) = &class.applied {
                pending.extend(parts.iter().copied().zip(arguments(order, ty, *con)));
            }
        }
    }

    pub fn applied(&mut self, head: Head, args: Vec<ClassId>) -> ClassId {
        let id = self.fresh();
        self.get(id).applied = Some((head, args));
        id
    }

    pub fn widen(&mut self, all: &[ClassId]) {
        all.iter().for_each(|&it| self.get(it).traits.is_wide = true);
    }

    /// Gives a trait to the class and to its parts, as far as they lack it.
    pub fn mark_below(&mut self, id: ClassId, which: fn(&mut Traits) -> &mut bool) {
        *which(&mut self.get(id).traits) = true;
        let mut pending = self.get(id).parts().to_vec();
        while let Some(next) = pending.pop() {
            let class = self.get(next);
            if !std::mem::replace(which(&mut class.traits), true) {
                pending.extend(class.parts());
            }
        }
    }

    /// Makes the class and its parts the same in every predicate.
    pub fn share(&mut self, id: ClassId) {
        self.mark_below(id, |it| &mut it.is_shared);
    }

    pub fn unify(&mut self, one: ClassId, other: ClassId) {
        let (order, mut pending) = (self.order, vec![(one, other)]);
        while let Some((one, other)) = pending.pop() {
            let (kept, joined) = (self.find(one), self.find(other));
            if kept == joined {
                continue;
            }
            pending.extend(
                self.absorb_pair(kept, joined)
                    .or_else(|| self.absorb_pair(joined, kept))
                    .into_iter()
                    .flatten(),
            );
            let old = self.all[joined as usize].clone();
            self.all[joined as usize].parent = kept;
            let class = &mut self.all[kept as usize];
            class.given = order.join(class.given, old.given);
            class.tested = order.join(class.tested, old.tested);
            class.seen = order.join(class.seen, old.seen);
            class.traits = class.traits.or(old.traits);
            match (&class.applied, old.applied) {
                (Some((f, xs)), Some((g, ys))) if *f == g && xs.len() == ys.len() => {
                    pending.extend(xs.iter().copied().zip(ys))
                }
                (Some(_), Some((_, lost))) => {
                    class.traits.is_mixed = true;
                    self.widen(&lost);
                }
                (None, applied) => class.applied = applied,
                (Some(_), None) => {}
            }
            if self.all[kept as usize].traits.is_shared {
                self.share(kept);
            }
        }
    }

    /// Where `A-B` meets a type that has it for a constructor, it is no pair. Gives the classes of `A`
    /// and `B`, each with that of its field.
    fn absorb_pair(&mut self, pair: ClassId, whole: ClassId) -> Option<Vec<(ClassId, ClassId)>> {
        if !self.get(pair).is_pair() || self.get(whole).is_pair() {
            return None;
        }
        let (ty, params) = (self.get(whole).outline()?, self.get(whole).parts().to_vec());
        let func = self
            .order
            .constructors(Head::Functor(atom::MINUS), 2, ty)
            .find(|it| it.result.con() == ty.con())?;
        let (_, parts) = self.get(pair).applied.take()?;
        Some(
            parts
                .into_iter()
                .zip(func.scheme.args())
                .map(|(part, &ty)| (part, self.of_type(ty, &params)))
                .collect(),
        )
    }

    pub fn wide(&mut self) -> ClassId {
        let id = self.fresh();
        self.widen(&[id]);
        id
    }

    /// A class for a declared type, whose parameters are `params`.
    pub fn of_type(&mut self, ty: Ty, params: &[ClassId]) -> ClassId {
        let expanded = self.order.expand(ty);
        let has_parts = !expanded.args().is_empty() && (expanded == ty || ty.has(Has::PARAM));
        let is_users = expanded == ty && is_users(self.order, ty);
        match expanded.head() {
            Head::Param(index) if (index as usize) < params.len() => params[index as usize],
            head @ (Head::Con(_) | Head::Closure)
                if (has_parts || is_users) && (expanded.size() as usize) < SYMBOLS =>
            {
                let args = expanded.args().iter().map(|&it| self.of_type(it, params)).collect();
                self.applied(head, args)
            }
            _ => {
                let is_any = ty.is_gradual() || self.order.accepts_all(expanded);
                let id = if is_any { self.wide() } else { self.fresh() };
                ty.each_param(&mut |at| self.widen(params.get(at..=at).unwrap_or_default()));
                self.see(id, ty.erase(Has::PARAM).erase(Has::MODULE), true);
                id
            }
        }
    }

    /// The class as one call sees it: new, but for what is shared.
    pub fn copy(&mut self, id: ClassId, copies: &mut FxHashMap<ClassId, ClassId>) -> ClassId {
        let root = self.find(id);
        if self.get(root).traits.is_shared {
            return root;
        }
        if let Some(&known) = copies.get(&root) {
            return known;
        }
        let (new, mut class) = (self.fresh(), self.all[root as usize].clone());
        if copies.len() < SYMBOLS {
            copies.insert(root, new);
            for part in class.applied.iter_mut().flat_map(|it| &mut it.1) {
                *part = self.copy(*part, copies);
            }
            self.all[new as usize] = Class { parent: new, ..class };
        }
        new
    }
}
