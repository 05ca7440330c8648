//! The paper's Γ, when each way through a disjunction is a clause of its own.
//!
//! A variable's type only ever has upper bounds, so on a way it is an unknown below the one it had
//! where the ways parted. After a disjunction a variable has one unknown for each *different* set
//! of bounds that it got, not for each way, which keeps the system from being exponential.

use super::{Collector, Origin};
use crate::limits;
use crate::source::Place;
use crate::syntax::VarId;
use crate::types::{Has, Head, Sense, Ty, Values};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use std::ops::Range;

#[derive(Clone, Copy, Debug)]
enum Binding {
    /// A run of `Environment::ways`; empty before the variable's first use.
    Inferred(u32, u32),
    Declared(Ty),
    /// A test has shown more of it than its type can say, as of a parameter.
    Loose,
}

impl Binding {
    /// As positions in `Environment::ways`.
    fn ways(self) -> Range<usize> {
        match self {
            Binding::Inferred(start, len) => start as usize..(start + len) as usize,
            _ => 0..0,
        }
    }
}

const UNSEEN: Binding = Binding::Inferred(0, 0);

#[derive(Clone, Copy)]
struct Way {
    unknown: Ty,
    /// Only the stretch of goals that made the unknown may bound it further.
    stretch: u32,
    /// Its bounds, as a set of positions in `Environment::bounds`.
    bounds: u128,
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

    pub(super) fn add_vars(&mut self, vars: u32) {
        self.base.resize(vars as usize, UNSEEN);
    }

    fn get(&self, var: VarId) -> Binding {
        *self.overlay.as_ref().and_then(|it| it.get(&var)).unwrap_or(&self.base[var as usize])
    }

    fn set(&mut self, var: VarId, binding: Binding) {
        if self.forks == 0 {
            self.base[var as usize] = binding;
        } else {
            self.changed.push(var);
            self.overlay.get_or_insert_default().insert(var, binding);
        }
    }

    fn ways(&self, binding: Binding) -> &[Way] {
        &self.ways[binding.ways()]
    }

    fn set_ways(&mut self, var: VarId, ways: &[Way]) {
        self.set(var, Binding::Inferred(self.ways.len() as u32, ways.len() as u32));
        self.ways.extend_from_slice(ways);
    }

    /// The set of just this bound; empty once the clause has more bounds than a set holds.
    fn bit(&mut self, bound: Ty) -> u128 {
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
    pub(super) fn variable(&mut self, var: VarId, bound: Ty, origin: Origin) {
        let binding = self.out.environment.get(var);
        match binding {
            Binding::Declared(ty) => return self.require(ty, bound, origin),
            Binding::Loose => return,
            Binding::Inferred(..) => {}
        }
        // Were a closure only bounded, a still more general one could always be assumed.
        if let Some(closure) = self.known_closure(var, origin.wanted) {
            return self.require(closure, bound, origin);
        }
        let wanted = origin.wanted.erase(Has::VAR);
        let says_nothing = self.context.order.accepts_all(wanted);
        let bit = if says_nothing { 0 } else { self.out.environment.bit(wanted) };
        for at in self.own_ways(var, binding, origin) {
            let way = &mut self.out.environment.ways[at];
            way.bounds |= bit;
            let unknown = way.unknown;
            self.require(unknown, bound, origin);
        }
    }

    /// The positions of a variable's ways, made anew unless this stretch of goals may bound them.
    fn own_ways(&mut self, var: VarId, binding: Binding, origin: Origin) -> Range<usize> {
        let (environment, before) = (&self.out.environment, binding.ways());
        let is_own = |way: &Way| way.stretch == environment.stretch;
        if !before.is_empty() && environment.ways(binding).iter().all(is_own) {
            return before;
        }
        let start = environment.ways.len();
        for at in before.clone().map(Some).chain(before.is_empty().then_some(None)) {
            let way = self.continued(var, at.map(|at| self.out.environment.ways[at]), origin);
            self.out.environment.ways.push(way);
        }
        let own = Binding::Inferred(start as u32, before.len().max(1) as u32);
        self.out.environment.set(var, own);
        own.ways()
    }

    /// A variable of which nothing is known yet takes a value of the type `origin.wanted`.
    pub(super) fn receive(&mut self, var: VarId, origin: Origin) {
        let (given, binding) = (origin.wanted, self.out.environment.get(var));
        self.name_module(var, given);
        let is_bounded = self.out.environment.ways(binding).iter().any(|way| way.bounds != 0);
        if is_bounded || !matches!(binding, Binding::Inferred(..)) {
            return self.variable(var, given, origin);
        }
        let way = self.continued(var, None, origin);
        self.require(given, way.unknown, origin);
        self.out.environment.set_ways(var, &[way]);
    }

    fn continued(&mut self, var: VarId, before: Option<Way>, origin: Origin) -> Way {
        let unknown = self.out.system.fresh();
        self.out.environment.typings.push((var, unknown));
        before.into_iter().for_each(|before| self.require(unknown, before.unknown, origin));
        let bounds = before.map_or(0, |it| it.bounds);
        Way { unknown, stretch: self.out.environment.stretch, bounds }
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

    /// A test has succeeded.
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
                self.variable(var, narrowed, origin.wanting(narrowed));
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
