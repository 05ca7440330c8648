//! Going through a type's parts, to visit or replace them.

use super::{Has, Head, Ty, Types};
use rustc_hash::FxHashMap;

impl Ty {
    pub fn with_args(self, args: &[Ty]) -> Ty {
        match self.head() {
            _ if args == self.args() => self,
            Head::Union => Ty::union(args.iter().copied()),
            Head::Meet => Ty::meet(args.iter().copied()),
            head => Ty::new(head, args),
        }
    }

    pub fn map_args(self, each: impl FnMut(Ty) -> Ty) -> Ty {
        self.with_args(&self.args().iter().copied().map(each).collect::<Types>())
    }

    /// Rewrites from the top, entering only the parts that have `what`. Where `replacement`
    /// gives a type, the part is replaced whole.
    pub fn replace(self, what: Has, replacement: &mut impl FnMut(Ty) -> Option<Ty>) -> Ty {
        self.replace_shared(what, replacement, &mut FxHashMap::default())
    }

    fn replace_shared(
        self,
        what: Has,
        replacement: &mut impl FnMut(Ty) -> Option<Ty>,
        done: &mut FxHashMap<Ty, Ty>,
    ) -> Ty {
        // Only sharing makes a type this large, and walking it as a tree would never end.
        const SHARED: u32 = 256;
        if !self.has(what) {
            return self;
        }
        if let Some(ty) = replacement(self).or_else(|| done.get(&self).copied()) {
            return ty;
        }
        let ty = self.map_args(|arg| arg.replace_shared(what, replacement, done));
        if self.size() > SHARED {
            done.insert(self, ty);
        }
        ty
    }

    /// Puts `values[i]` for each `Param(i)`.
    pub fn substitute(self, values: &[Ty]) -> Ty {
        match self.head() {
            _ if !self.has(Has::PARAM) => self,
            Head::Param(index) => values.get(index as usize).copied().unwrap_or(Ty::UNKNOWN),
            _ => self.map_args(|arg| arg.substitute(values)),
        }
    }

    /// Makes every part with this flag at its head not known.
    pub fn erase(self, what: Has) -> Ty {
        self.replace(what, &mut |ty| ty.starts_with(what).then_some(Ty::UNKNOWN))
    }

    /// Calls `each` on the type and all its parts, as a tree.
    pub fn walk(self, each: &mut impl FnMut(Ty)) {
        each(self);
        self.args().iter().for_each(|arg| arg.walk(each));
    }

    /// Calls `each` on every module type in the type.
    pub fn walk_modules(self, each: &mut impl FnMut(Ty)) {
        match self.head() {
            _ if !self.has(Has::MODULE) => {}
            Head::Module(_) => each(self),
            Head::Member(_) => self.args()[1..].iter().for_each(|arg| arg.walk_modules(each)),
            _ => self.args().iter().for_each(|arg| arg.walk_modules(each)),
        }
    }

    /// Calls `each` on every occurrence of a parameter.
    pub fn each_param(self, each: &mut impl FnMut(usize)) {
        match self.head() {
            _ if !self.has(Has::PARAM) => {}
            Head::Param(index) => each(index as usize),
            _ => self.args().iter().for_each(|arg| arg.each_param(each)),
        }
    }
}
