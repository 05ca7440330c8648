//! The paper's Γ, when each way through a disjunction is a clause of its own.
//!
//! A variable's type only ever has upper bounds, so on a way it is an unknown below the one it had
//! where the ways parted. After a disjunction a variable has one unknown for each *different* set
//! of bounds that it got, not for each way, which keeps the system from being exponential.

use super::{Collector, Instances, Origin};
use crate::declarations::Values;
use crate::limits;
use crate::source::Place;
use crate::syntax::VarId;
use crate::types::{Has, Head, Sense, Ty};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug)]
enum Binding {
    /// A run of `Environment::ways`; empty before the variable's first use.
    Inferred(u32, u32),
    Declared(Ty),
    /// A test has shown more of it than its type can say, as of a parameter.
    Loose,
}

const UNSEEN: Binding = Binding::Inferred(0, 0);

#[derive(Clone, Copy)]
struct Way {
    unknown: Ty,
    /// Only the stretch of goals that made the unknown may bound it further.
    stretch: u32,
    /// Its bounds, as a set of positions in `Environment::bounds`.
    bounds: u128,
    /// The bound that it began with, if all of that is known and it is no closure.
    first: Option<Ty>,
}

/// The bindings that differ from those outside every branch.
type Overlay = im::HashMap<VarId, Binding, FxBuildHasher>;

#[derive(Default)]
pub(crate) struct Environment {
    base: Vec<Binding>,
    overlay: Option<Overlay>,
    /// The variables that have been set in the open branches.
    changed: Vec<VarId>,
    forks: u32,
    ways: Vec<Way>,
    stretch: u32,
    /// The different bounds in the clause, without their unknowns.
    bounds: Vec<Ty>,
    /// The goals so far cannot succeed.
    pub(super) dead: bool,
    pub(super) declared_at: FxHashMap<VarId, Place>,
    /// Each unknown or declared type that has stood for a variable.
    pub typings: Vec<(VarId, Ty)>,
}

pub(super) struct Fork {
    start: Option<Overlay>,
    branch: Option<Overlay>,
    changed: usize,
    dead: bool,
    live: usize,
    ends: Vec<(VarId, Binding)>,
}

impl Environment {
    pub(super) fn reset(&mut self, vars: u32) {
        self.base.clear();
        self.base.resize(vars as usize, UNSEEN);
        self.ways.clear();
        self.bounds.clear();
        self.typings.clear();
        self.declared_at.clear();
        self.dead = false;
    }

    fn get(&self, var: VarId) -> Binding {
        fn lookup(overlay: &Overlay, var: VarId) -> Option<&Binding> {
            overlay.get(&var)
        }
        *self.overlay.as_ref().and_then(|it| lookup(it, var)).unwrap_or(&self.base[var as usize])
    }

    fn set(&mut self, var: VarId, binding: Binding) {
        let place =
            if self.forks == 0 { &mut self.base[var as usize] } else { self.place_in_branch(var) };
        *place = binding;
    }

    fn place_in_branch(&mut self, var: VarId) -> &mut Binding {
        self.changed.push(var);
        self.overlay.get_or_insert_default().entry(var).or_insert(UNSEEN)
    }

    fn ways(&self, binding: Binding) -> &[Way] {
        match binding {
            Binding::Inferred(start, len) => &self.ways[start as usize..(start + len) as usize],
            _ => &[],
        }
    }

    fn set_ways(&mut self, var: VarId, ways: &[Way]) {
        self.set(var, Binding::Inferred(self.ways.len() as u32, ways.len() as u32));
        self.ways.extend_from_slice(ways);
    }

    fn set_way(&mut self, var: VarId, way: Way) {
        self.set(var, Binding::Inferred(self.ways.len() as u32, 1));
        self.ways.push(way);
    }

    /// Whether a variable has one way, which began with this very bound.
    fn began_with(&self, binding: Binding, bound: Ty) -> bool {
        matches!(binding, Binding::Inferred(way, 1) if self.ways[way as usize].first == Some(bound))
    }

    /// The set of just this bound; empty once the clause has more bounds than a set holds.
    fn bit(&mut self, bound: Ty) -> u128 {
        let bound = bound.erase(Has::VAR);
        let known = self.bounds.iter().position(|&it| it == bound);
        let index = known.unwrap_or(self.bounds.len());
        if known.is_none() && index < 128 {
            self.bounds.push(bound);
        }
        1u128.checked_shl(index as u32).unwrap_or(0)
    }

    fn bounds_in(&self, set: u128) -> impl Iterator<Item = Ty> {
        let sets = std::iter::successors(Some(set), |&rest| Some(rest & rest.wrapping_sub(1)));
        sets.take_while(|&rest| rest != 0).map(|rest| self.bounds[rest.trailing_zeros() as usize])
    }

    /// What a variable is known to be below on every way.
    pub(super) fn known(&self, var: VarId) -> SmallVec<[Ty; 2]> {
        match self.get(var) {
            Binding::Declared(ty) => SmallVec::from_slice(&[ty]),
            binding => self
                .bounds_in(
                    self.ways(binding)
                        .iter()
                        .map(|way| way.bounds)
                        .reduce(|a, b| a & b)
                        .unwrap_or(0),
                )
                .collect(),
        }
    }

    pub(super) fn declared(&self, var: VarId) -> Option<Ty> {
        if let Binding::Declared(ty) = self.get(var) { Some(ty) } else { None }
    }

    pub(super) fn is_in_branch(&self) -> bool {
        self.forks > 0
    }

    pub(super) fn fork(&mut self) -> Fork {
        self.forks += 1;
        Fork {
            start: self.overlay.clone(),
            branch: None,
            changed: self.changed.len(),
            dead: self.dead,
            live: 0,
            ends: Vec::new(),
        }
    }

    pub(super) fn begin_branch(&mut self, fork: &mut Fork) {
        fork.branch.clone_from(&self.overlay);
        self.stretch += 1;
        self.dead = false;
    }

    pub(super) fn end_branch(&mut self, fork: &mut Fork) {
        let mut changed = self.changed.split_off(fork.changed);
        if !self.dead {
            changed.sort_unstable();
            changed.dedup();
            fork.ends.extend(changed.iter().map(|&var| (var, self.get(var))));
            fork.live += 1;
        }
        self.overlay = fork.branch.take();
        // What a failed condition has shown holds in the later branches too.
        changed.retain(|&var| matches!(self.get(var), Binding::Declared(_)));
        self.changed.append(&mut changed);
    }

    /// Goes on from all the branches or, if not `keep`, as if there had been none.
    pub(super) fn join(&mut self, mut fork: Fork, keep: bool) {
        self.overlay = fork.start;
        self.changed.truncate(fork.changed);
        self.forks -= 1;
        self.stretch += 1;
        self.dead = fork.dead || keep && fork.live == 0;
        fork.ends.sort_by_key(|end| end.0);
        for ends in fork.ends.chunk_by(|a, b| a.0 == b.0).filter(|_| keep) {
            let var = ends[0].0;
            let untouched = (ends.len() < fork.live).then(|| self.get(var));
            self.merge(var, ends.iter().map(|end| end.1).chain(untouched));
        }
    }

    /// A way whose bounds are among another's fits whatever that one fits, and is dropped.
    fn merge(&mut self, var: VarId, bindings: impl Iterator<Item = Binding>) {
        let mut ways = SmallVec::<[Way; 4]>::new();
        let (mut declared, mut all_loose) = (Ty::NEVER, true);
        for binding in bindings {
            all_loose &= matches!(binding, Binding::Loose);
            if let Binding::Declared(ty) = binding {
                declared = Ty::union([declared, ty]);
            }
            for &new in self.ways(binding) {
                if !ways.iter().any(|old| new.bounds & !old.bounds == 0) {
                    ways.retain(|old| old.bounds & !new.bounds != 0);
                    ways.push(new);
                }
            }
        }
        match () {
            () if all_loose => self.set(var, Binding::Loose),
            () if declared != Ty::NEVER => self.set(var, Binding::Declared(declared)),
            () => {
                thin(&mut ways);
                self.set_ways(var, &ways);
            }
        }
    }
}

/// Past the limit, keeps enough ways that every bound is still on one of them.
fn thin(ways: &mut SmallVec<[Way; 4]>) {
    if ways.len() > limits::WAYS {
        let mut seen = 0;
        ways.retain(|way| {
            let adds = way.bounds & !seen != 0;
            seen |= way.bounds;
            adds
        });
    }
}

impl Collector<'_> {
    pub(super) fn declare(&mut self, var: VarId, ty: Ty, place: Place) {
        let environment = &mut self.out.environment;
        environment.set(var, Binding::Declared(ty));
        environment.declared_at.insert(var, place);
        environment.typings.push((var, ty));
        self.name_module(var, ty);
    }

    /// The rule Var: `Γ(X) ≤ τ`, on every way that leads here.
    pub(super) fn variable(&mut self, var: VarId, bound: Ty, origin: impl FnOnce() -> Origin) {
        let is_principal = self.options.instances == Instances::Principal;
        match self.out.environment.get(var) {
            Binding::Inferred(_, 0) => {
                let origin = self.origin(origin());
                self.first_bound(var, bound, origin);
            }
            // Most uses of a variable ask again what its first one did.
            binding if is_principal && self.out.environment.began_with(binding, bound) => {}
            binding => self.bound_again(var, binding, bound, origin()),
        }
    }

    fn first_bound(&mut self, var: VarId, bound: Ty, origin: u32) {
        let (unknown, environment) = (self.out.system.fresh(), &mut self.out.environment);
        let first = Some(bound)
            .filter(|it| !(it.has(Has::GRADUAL) || it.has(Has::VAR) || it.has(Has::CLOSURE)));
        let way =
            Way { unknown, stretch: environment.stretch, bounds: environment.bit(bound), first };
        environment.typings.push((var, unknown));
        environment.set_way(var, way);
        self.out.system.require(unknown, bound, origin);
    }

    fn bound_again(&mut self, var: VarId, binding: Binding, bound: Ty, origin: Origin) {
        let (start, len) = match binding {
            Binding::Declared(ty) => return self.require(ty, bound, origin),
            Binding::Loose => return,
            Binding::Inferred(start, len) => (start as usize, len as usize),
        };
        // Were a closure only bounded, a still more general one could always be assumed.
        if let Some(closure) = self.known_closure(var, bound) {
            return self.require(closure, bound, origin);
        }
        let (order, environment) = (self.context.order, &mut self.out.environment);
        let is_implied = |way: &Way| {
            environment
                .bounds_in(way.bounds)
                .any(|it| !it.has(Has::GRADUAL) && order.is_subtype(it, bound))
        };
        let may_skip = self.options.instances == Instances::Principal && !bound.has(Has::VAR);
        if may_skip && environment.ways(binding).iter().all(is_implied) {
            return;
        }
        let bit = environment.bit(bound);
        let mut start = start;
        if environment.ways(binding).iter().any(|way| way.stretch != environment.stretch) {
            let first = environment.ways.len();
            for at in start..start + len {
                let way = self.continued(var, Some(self.out.environment.ways[at]), origin);
                self.out.environment.ways.push(way);
            }
            start = first;
            self.out.environment.set(var, Binding::Inferred(first as u32, len as u32));
        }
        for at in start..start + len {
            let way = &mut self.out.environment.ways[at];
            way.bounds |= bit;
            let unknown = way.unknown;
            self.require(unknown, bound, origin);
        }
    }

    /// A new variable takes a value of type `given`.
    pub(super) fn receive(&mut self, var: VarId, given: Ty, origin: Origin) {
        self.name_module(var, given);
        match self.out.environment.get(var) {
            Binding::Inferred(_, 0) => {
                let way = self.continued(var, None, origin);
                self.require(given, way.unknown, origin);
                self.out.environment.set_way(var, way);
            }
            _ => self.variable(var, given, || origin),
        }
    }

    fn continued(&mut self, var: VarId, before: Option<Way>, origin: Origin) -> Way {
        let unknown = self.out.system.fresh();
        self.out.environment.typings.push((var, unknown));
        before.into_iter().for_each(|before| self.require(unknown, before.unknown, origin));
        Way {
            unknown,
            stretch: self.out.environment.stretch,
            bounds: before.map_or(0, |it| it.bounds),
            first: before.and_then(|it| it.first),
        }
    }

    /// The closure type that a variable is known to have, if `like` is a closure of that arity.
    pub(super) fn known_closure(&self, var: VarId, like: Ty) -> Option<Ty> {
        let order = self.context.order;
        let like = Some(like)
            .filter(|it| it.has(Has::CLOSURE))
            .map(|it| order.expand(it))
            .filter(|it| it.head() == Head::Closure)?;
        let known = self.out.environment.known(var).into_iter().map(|it| order.expand(it));
        known
            .into_iter()
            .find(|it| it.head() == Head::Closure && it.args().len() == like.args().len())
    }

    /// A test has succeeded. It takes any term, so it is never an error itself.
    pub(super) fn narrow(&mut self, var: VarId, tested: Ty, origin: Origin) {
        let order = self.context.order;
        let known = self.out.environment.known(var);
        if known.iter().any(|&it| !it.has(Has::GRADUAL) && order.is_subtype(it, tested)) {
            return;
        }
        let narrowed = known.iter().fold(tested, |all, &it| order.meet(it, all, Sense::Values));
        let is_loose = narrowed == Ty::NEVER || known.iter().any(|&it| order.is_abstract(it));
        match self.out.environment.get(var) {
            _ if is_loose => self.out.environment.set(var, Binding::Loose),
            Binding::Loose => {}
            Binding::Declared(_) => self.out.environment.set(var, Binding::Declared(narrowed)),
            Binding::Inferred(..) => {
                self.out.environment.set(var, UNSEEN);
                self.variable(var, narrowed, || origin);
            }
        }
    }

    /// A test has failed. Only a declared type can be too large for what follows.
    pub(super) fn exclude(&mut self, var: VarId, removed: Values) {
        if let Some(ty) = self.out.environment.declared(var) {
            let rest = removed.removed_from(self.context.order, ty);
            self.out
                .environment
                .set(var, if rest == Ty::NEVER { Binding::Loose } else { Binding::Declared(rest) });
        }
    }
}
