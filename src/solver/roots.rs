//! Under Hypothesis 2 the two sides of an inequality have the same root, so the roots of a
//! system's unknowns are found by unification, over regular types. An unknown with no upper bound
//! takes its root in the principal solution.

use crate::types::{Head, Order, Ty, Variance};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy)]
struct Class {
    parent: usize,
    size: u32,
    /// A type of the class, lifted to its greatest constructor.
    root: Option<Ty>,
}

/// Union-find without path compression, so that it can be undone.
#[derive(Default)]
pub(super) struct Roots {
    classes: Vec<Class>,
    trail: Vec<(usize, Class)>,
}

impl Roots {
    pub fn clear(&mut self) {
        self.classes.clear();
        self.trail.clear();
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        for (index, before) in self.trail.drain(mark..).rev() {
            self.classes[index] = before;
        }
    }

    pub fn find(&self, mut var: usize) -> usize {
        while let Some(class) = self.classes.get(var).filter(|class| class.parent != var) {
            var = class.parent;
        }
        var
    }

    pub fn root(&self, var: usize) -> Option<Ty> {
        self.classes.get(self.find(var))?.root
    }

    fn update(&mut self, index: usize, change: impl FnOnce(&mut Class)) {
        let fresh =
            (self.classes.len()..=index).map(|parent| Class { parent, size: 1, root: None });
        self.classes.extend(fresh);
        self.trail.push((index, self.classes[index]));
        change(&mut self.classes[index]);
    }

    /// An error gives two roots that differ.
    pub fn unify(&mut self, order: &Order, one: Ty, other: Ty) -> Result<(), (Ty, Ty)> {
        let mut pending = vec![(one, other)];
        let mut seen = FxHashSet::default();
        while let Some((one, other)) = pending.pop() {
            let class = |ty: Ty| ty.as_var().map(|var| self.find(var));
            match (class(one), class(other)) {
                (Some(a), Some(b)) if a == b => {}
                (Some(a), Some(b)) => pending.extend(self.merge(a, b)),
                (Some(class), None) => pending.extend(self.assign(order, class, other)),
                (None, Some(class)) => pending.extend(self.assign(order, class, one)),
                (None, None) => {
                    let (Some(a), Some(b)) = (lift(order, one), lift(order, other)) else {
                        continue;
                    };
                    if a.as_var().is_some() || b.as_var().is_some() {
                        pending.push((a, b));
                    } else if a.head() != b.head() || a.args().len() != b.args().len() {
                        return Err((a, b));
                    } else if a != b && seen.insert((a, b)) {
                        pending.extend(a.args().iter().copied().zip(b.args().iter().copied()));
                    }
                }
            }
        }
        Ok(())
    }

    /// Joins two classes, and gives their roots to unify if both have one.
    fn merge(&mut self, a: usize, b: usize) -> Option<(Ty, Ty)> {
        let size = |index: usize| self.classes.get(index).map_or(1, |class| class.size);
        let (kept, joined) = if (size(a), b) > (size(b), a) { (a, b) } else { (b, a) };
        let (total, roots) = (size(a) + size(b), (self.root(kept), self.root(joined)));
        self.update(joined, |class| class.parent = kept);
        self.update(kept, |class| (class.size, class.root) = (total, roots.0.or(roots.1)));
        roots.0.zip(roots.1)
    }

    fn assign(&mut self, order: &Order, class: usize, ty: Ty) -> Option<(Ty, Ty)> {
        let lifted = lift(order, ty)?;
        if lifted.as_var().is_some() {
            return Some((Ty::var(class), lifted));
        }
        let known = self.root(class);
        if known.is_none() {
            self.update(class, |class| class.root = Some(lifted));
        }
        known.map(|known| (known, lifted))
    }

    /// τ̄, where `of_class` gives the greatest type of a class. Only a covariant argument can grow.
    pub fn greatest(&self, order: &Order, ty: Ty, of_class: &impl Fn(usize) -> Ty) -> Ty {
        if let Some(var) = ty.as_var() {
            return of_class(self.find(var));
        }
        let Some(lifted) = lift(order, ty) else { return ty };
        let mut index = 0..;
        lifted.map_args(|arg| {
            match order.hierarchy.variance(lifted.head(), index.next().unwrap_or(0)) {
                Variance::Co => self.greatest(order, arg, of_class),
                _ => arg,
            }
        })
    }
}

/// `None` for a type with no single root: a union, or a literal that declared types list.
fn lift(order: &Order, ty: Ty) -> Option<Ty> {
    if !order.has_islands() {
        return (!ty.is_gradual()).then_some(order.hierarchy.basics.term);
    }
    let ty = order.expand(ty);
    let listed = !order.hierarchy.funcs_named(ty.head(), ty.args().len()).is_empty();
    match ty.head() {
        Head::Unknown | Head::Open | Head::Union | Head::Meet => None,
        Head::Var(_) => Some(ty),
        _ => (!listed).then(|| order.lift(ty)),
    }
}
