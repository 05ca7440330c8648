//! The order on poterms as one module sees it: aliases, the way up from one constructor to
//! another, and roots. An `Order` belongs to one thread, and remembers its answers.
//!
//! Only whole answers are remembered, and only whole questions look them up, so an answer never
//! depends on what was asked before.

use super::constructors::Projection;
use super::{Con, Definition, Edge, Has, Head, Hierarchy, Sense, Ty, Types};
use crate::limits;
use crate::syntax::Atom;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::cell::{Cell, RefCell};
use std::hash::Hash;

/// Whose opaque types can be seen through, and whose masks and extensions apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum View {
    Outside,
    Owner(Atom),
    Everything,
}

/// A way up to another constructor: `sub ≤ sup`, as in an [`Edge`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Path {
    pub sub: Ty,
    pub sup: Ty,
}

impl Path {
    /// Whether it only drops and reorders parameters, as the paper's ι does.
    pub fn is_injection(&self) -> bool {
        let args = self.sup.args();
        let is_param = |ty: &Ty| matches!(ty.head(), Head::Param(_));
        self.sub.args().iter().all(is_param)
            && args.iter().enumerate().all(|(at, arg)| is_param(arg) && !args[..at].contains(arg))
    }
}

pub(crate) type Paths = SmallVec<[Path; 1]>;
pub(super) type Table<K, V> = RefCell<FxHashMap<(K, View), V>>;

pub(crate) struct Order<'h> {
    pub hierarchy: &'h Hierarchy,
    view: Cell<View>,
    fuel: Cell<u32>,
    nesting: Cell<u32>,
    exhausted: Cell<bool>,
    paths: Table<(Con, Con), Paths>,
    pub(super) subtypes: Table<(Ty, Ty), bool>,
    pub(super) meets: Table<(Ty, Ty, Sense), Ty>,
    pub(super) joins: Table<(Ty, Ty), Ty>,
    pub(super) projections: Table<(Head, usize, Ty), Projection>,
    pub(super) results: Table<(Ty, Ty), Ty>,
    pub(super) lower: Table<(Con, Con), Vec<Con>>,
}

impl<'h> Order<'h> {
    pub fn new(hierarchy: &'h Hierarchy) -> Self {
        Self {
            hierarchy,
            view: Cell::new(View::Outside),
            fuel: Cell::new(0),
            nesting: Cell::new(0),
            exhausted: Cell::new(false),
            paths: Table::default(),
            subtypes: Table::default(),
            meets: Table::default(),
            joins: Table::default(),
            projections: Table::default(),
            results: Table::default(),
            lower: Table::default(),
        }
    }

    pub fn look_from(&self, view: View) {
        self.view.set(view);
    }

    /// Asks a question from another module's point of view.
    pub fn seen_from<T>(&self, view: View, ask: impl FnOnce() -> T) -> T {
        let before = self.view.replace(view);
        let answer = ask();
        self.view.set(before);
        answer
    }

    /// Whether a question since the last call ran out of work, and so got a lenient answer.
    pub fn take_exhausted(&self) -> bool {
        self.exhausted.replace(false)
    }

    /// Answers from `table`, or works the answer out on a budget of its own.
    pub(super) fn remembered<K: Copy + Eq + Hash, V: Clone>(
        &self,
        table: &Table<K, V>,
        key: K,
        work: impl FnOnce() -> V,
    ) -> V {
        if let Some(known) = table.borrow().get(&(key, self.view.get())) {
            return known.clone();
        }
        // Once one question has run out, those that it goes on to ask get nothing and later ones
        // get little, or a clause could take forever.
        let nesting = self.nesting.replace(self.nesting.get() + 1);
        let before = self.exhausted.get();
        let budget = match before {
            _ if nesting >= limits::ORDER_NESTING || before && nesting > 0 => 0,
            true => limits::ORDER_STEPS / 1000,
            false => limits::ORDER_STEPS,
        };
        self.exhausted.set(budget == 0);
        let fuel = self.fuel.replace(budget);
        let answer = work();
        self.remember(table, key, &answer);
        self.fuel.set(if self.exhausted.get() { 0 } else { fuel });
        self.nesting.set(nesting);
        self.exhausted.set(self.exhausted.get() || before);
        answer
    }

    /// Keeps an answer to the question at hand, unless that has run out of work.
    pub(super) fn remember<K: Eq + Hash, V: Clone>(&self, table: &Table<K, V>, key: K, answer: &V) {
        if !self.exhausted.get() {
            table.borrow_mut().insert((key, self.view.get()), answer.clone());
        }
    }

    /// Spends one step; `false` when there is none left.
    pub(super) fn step(&self, depth: u32) -> bool {
        let left = self.fuel.get();
        let able = left > 0 && depth < limits::TYPE_DEPTH;
        self.fuel.set(if able { left - 1 } else { 0 });
        self.exhausted.set(self.exhausted.get() || !able);
        able
    }

    pub fn is_hidden(&self, definition: &Definition) -> bool {
        definition.opaque.is_some()
            && self.view.get() != View::Everything
            && self.view.get() != View::Owner(definition.con.owner)
    }

    /// Whether some type is not below `term` here.
    pub fn has_islands(&self) -> bool {
        let masks = &self.hierarchy.masks;
        !self.hierarchy.has_top
            || !masks.is_empty()
                && matches!(self.view.get(), View::Owner(owner) if masks.iter().any(|m| m.0 == owner))
    }

    /// Whether the type is below `term` without a declaration that says so.
    pub fn is_below_top(&self, ty: Ty) -> bool {
        let masked = |owner| {
            let masks = self.hierarchy.masks.iter().filter(|mask| mask.0 == owner);
            let con = self.expand(ty).con();
            masks.into_iter().any(|mask| con.is_some_and(|con| self.is_below(con, mask.1)))
        };
        self.hierarchy.has_top && !matches!(self.view.get(), View::Owner(owner) if masked(owner))
    }

    /// Whether every term of any type fits.
    pub fn accepts_all(&self, ty: Ty) -> bool {
        ty.is_gradual() || ty == self.hierarchy.basics.term && !self.has_islands()
    }

    /// One step of an alias, or of a module's type whose definition is known.
    pub fn unfold(&self, ty: Ty) -> Option<Ty> {
        match ty.head() {
            Head::Con(con) => {
                let definition = self.hierarchy.get(con)?;
                let body = definition.alias.filter(|_| !self.is_hidden(definition))?;
                Some(self.instance(body, ty.args()))
            }
            Head::Member(name) => self.member(name, ty.args()),
            _ => None,
        }
    }

    /// A definition at these arguments. One that uses a parameter twice can double a type each time.
    pub(super) fn instance(&self, definition: Ty, args: &[Ty]) -> Ty {
        let ty = definition.substitute(args);
        if ty.size() - definition.size().min(ty.size()) <= limits::TYPE_SIZE {
            return ty;
        }
        self.exhausted.set(true);
        definition.erase(Has::PARAM)
    }

    fn member(&self, name: Atom, module_and_args: &[Ty]) -> Option<Ty> {
        let (&module, args) = module_and_args.split_first()?;
        match module.head() {
            Head::Unknown => Some(Ty::UNKNOWN),
            Head::Named(owner) => Some(Con::new(owner, name, args.len()).of(args)),
            Head::Module(signature) => {
                let (&identity, equations) = module.args().split_first()?;
                if let Some(equation) = equations.iter().find(|e| e.head() == Head::Equation(name))
                {
                    return equation.args().first().copied();
                }
                if matches!(identity.head(), Head::Named(_) | Head::Module(_) | Head::Unknown) {
                    let args: Types = [identity].iter().chain(args).copied().collect();
                    return Some(Ty::new(Head::Member(name), &args));
                }
                let types = &self.hierarchy.interfaces.get(&signature)?.types;
                let found = types.iter().find(|it| it.0 == name && it.1 == args.len())?;
                Some(self.instance(found.2?, module_and_args))
            }
            _ => None,
        }
    }

    /// The type with no alias at its head.
    pub fn expand(&self, mut ty: Ty) -> Ty {
        for _ in 0..limits::TYPE_DEPTH {
            match self.unfold(ty) {
                Some(body) => ty = body,
                None => return ty,
            }
        }
        self.exhausted.set(true);
        Ty::UNKNOWN
    }

    /// The members of a union through aliases and evaluated intersections.
    pub fn alternatives(&self, ty: Ty) -> Types {
        let mut found = Types::new();
        let mut pending = Types::from_slice(&[ty]);
        let mut seen = FxHashSet::default();
        while let Some(next) = pending.pop() {
            let next = self.expand(next);
            match next.head() {
                Head::Union | Head::Meet if next != ty && !seen.insert(next) => {}
                _ if seen.len() > limits::TYPE_DEPTH as usize => found.push(Ty::UNKNOWN),
                Head::Union => pending.extend(next.args().iter().rev().copied()),
                Head::Meet => match self.evaluate_meet(next) {
                    same if same == next => found.push(next),
                    evaluated => pending.push(evaluated),
                },
                _ => found.push(next),
            }
        }
        found
    }

    pub(super) fn is_visible(&self, edge: &Edge) -> bool {
        let definition = edge.sub.con().and_then(|con| self.hierarchy.get(con));
        !(edge.implied && definition.is_some_and(|it| self.is_hidden(it)))
            && self.reaches(edge.reach)
    }

    pub(super) fn reaches(&self, reach: Option<Atom>) -> bool {
        reach.is_none_or(|declarer| match self.view.get() {
            View::Outside => false,
            View::Owner(owner) => self.hierarchy.sees.contains(&(owner, declarer)),
            View::Everything => true,
        })
    }

    /// Whether `κ ≤ κ'`, on some condition or none.
    pub fn is_below(&self, sub: Con, sup: Con) -> bool {
        sub == sup || !self.paths(sub, sup).is_empty()
    }

    /// The composed injections from one constructor to another. There is more than one only when
    /// declarations with different conditions give them.
    pub fn paths(&self, sub: Con, sup: Con) -> Paths {
        if !self.hierarchy.has_subtypes(sup) || self.hierarchy.supertypes(sub).next().is_none() {
            return Paths::new();
        }
        self.remembered(&self.paths, (sub, sup), || {
            let mut found = Paths::new();
            self.ascend(sub, |path| {
                let arrived = path.sup.con() == Some(sup);
                found.extend(arrived.then_some(path));
                !arrived
            });
            found
        })
    }

    /// Visits each way up from `con`; `visit` says whether to go on above it.
    pub fn ascend(&self, con: Con, mut visit: impl FnMut(Path) -> bool) {
        let start = con.generic();
        let mut pending = vec![Path { sub: start, sup: start }];
        let mut seen = FxHashSet::default();
        while let Some(path) = pending.pop() {
            let edges = path.sup.con().into_iter().flat_map(|at| self.hierarchy.supertypes(at));
            for edge in edges.filter(|edge| self.is_visible(edge)) {
                let Some(next) = self.extend(path, edge) else { continue };
                if next.sup.size() > limits::TYPE_DEPTH || seen.len() > limits::ORDER_STEPS as usize
                {
                    return self.exhausted.set(true);
                }
                if seen.insert(next) && visit(next) {
                    pending.push(next);
                }
            }
        }
    }

    /// A path and one more edge. The edge's conditions pass down to the path's own parameters.
    fn extend(&self, path: Path, edge: &Edge) -> Option<Path> {
        let mut sub = Types::from_slice(path.sub.args());
        for (&actual, &condition) in path.sup.args().iter().zip(edge.sub.args()) {
            match (actual.head(), condition.head()) {
                (_, Head::Param(_)) => {}
                (Head::Param(index), _) => sub[index as usize] = condition,
                _ if self.is_subtype(actual, condition) => {}
                _ => return None,
            }
        }
        Some(Path { sub: path.sub.with_args(&sub), sup: edge.sup.substitute(path.sup.args()) })
    }

    /// What `left ≤ right` comes to when both have a constructor at the head, `right`'s at the end
    /// of `path`: the premises of the rule Dec.
    pub fn premises(&self, left: Ty, path: Option<Path>, right: Ty, mut each: impl FnMut(Ty, Ty)) {
        let mut pairwise = |lower: Ty, upper: Ty, conditions: bool| {
            for (index, (&l, &r)) in lower.args().iter().zip(upper.args()).enumerate() {
                if !(conditions && r.has(Has::PARAM)) {
                    let variance = self.hierarchy.variance(upper.head(), index);
                    variance.inequalities(l, r).for_each(|(l, r)| each(l, r));
                }
            }
        };
        match path {
            None => pairwise(left, right, false),
            Some(path) => {
                pairwise(left, path.sub, true);
                pairwise(path.sup.substitute(left.args()), right, false);
            }
        }
    }

    /// `ty` as an instance of a constructor above its own.
    pub fn upcast(&self, ty: Ty, target: Con) -> Option<Ty> {
        match ty.con()? {
            con if con == target => Some(ty),
            con => Some(self.paths(con, target).first()?.sup.substitute(ty.args())),
        }
    }

    /// The type under its greatest constructor κ̄, its arguments carried through ι and not yet
    /// rooted themselves.
    pub fn lift(&self, ty: Ty) -> Ty {
        let basics = &self.hierarchy.basics;
        if self.is_below_top(ty) {
            return basics.term;
        }
        let mut ty = self.expand(ty);
        loop {
            ty = match ty.head() {
                Head::Range(..) => basics.integer,
                Head::Functor(_) if ty.args().is_empty() => basics.atom,
                Head::Con(con) => {
                    let rises = |edge: &&Edge| {
                        edge.sub == con.generic()
                            && self.reaches(edge.reach)
                            && !(self.hierarchy.has_top && self.is_below_top(edge.sup))
                    };
                    let unwraps = self.hierarchy.get(con).and_then(|it| it.unwraps);
                    match (self.hierarchy.supertypes(con).find(rises), unwraps) {
                        (Some(edge), _) => edge.sup.substitute(ty.args()),
                        (None, Some(index)) => self.expand(ty.args()[index]),
                        (None, None) => return ty,
                    }
                }
                _ => return ty,
            };
        }
    }
}
