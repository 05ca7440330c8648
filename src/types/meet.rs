//! Greatest lower bounds. Where two types have several maximal common subtypes, their meet is the
//! union of those. Where a solver's unknown stands in the way, it is left as a `Meet` to solve.

use super::{Con, Has, Head, Order, Ty, Types, Variance};
use rustc_hash::{FxHashMap, FxHashSet};

/// What it takes for two types to have something in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sense {
    /// A common subtype. Sharing a constructor does not relate two types.
    Nominal,
    /// A common term: `[]` is in every list type.
    Values,
}

/// How far shared constructors are followed into their arguments.
const SHARING_DEPTH: u32 = 2;

struct Query {
    sense: Sense,
    /// A pair that is still being met maps to its unevaluated meet.
    known: FxHashMap<(Ty, Ty), Ty>,
    depth: u32,
    sharing: u32,
    /// It is a part of a question of subtyping, which must not be asked again.
    is_within_subtyping: bool,
}

impl Query {
    fn new(sense: Sense, is_within_subtyping: bool) -> Query {
        Query { sense, known: FxHashMap::default(), depth: 0, sharing: 0, is_within_subtyping }
    }
}

impl Order<'_> {
    /// `Ty::NEVER` when the types are disjoint.
    pub fn meet(&self, one: Ty, other: Ty, sense: Sense) -> Ty {
        self.evident_meet(one, other).unwrap_or_else(|| {
            self.remembered(&self.meets, (one, other, sense), || {
                self.glb(one, other, &mut Query::new(sense, false))
            })
        })
    }

    pub fn are_disjoint(&self, one: Ty, other: Ty, sense: Sense) -> bool {
        self.meet(one, other, sense) == Ty::NEVER
    }

    /// Whether two types have a common subtype, for the question whether one lies within a union.
    pub(super) fn overlaps(&self, one: Ty, other: Ty) -> bool {
        self.glb(one, other, &mut Query::new(Sense::Nominal, true)) != Ty::NEVER
    }

    pub(super) fn evaluate_meet(&self, ty: Ty) -> Ty {
        let members = ty.args().iter().copied();
        members.reduce(|all, member| self.meet(all, member, Sense::Nominal)).unwrap_or(ty)
    }

    fn evident_meet(&self, one: Ty, other: Ty) -> Option<Ty> {
        if one == other || one == Ty::OPEN {
            Some(other)
        } else if self.accepts_all(other) || one == Ty::NEVER {
            Some(if one == Ty::UNKNOWN && other != Ty::OPEN { other } else { one })
        } else if self.accepts_all(one) || other == Ty::NEVER {
            Some(other)
        } else if let (Head::Functor(left), Head::Functor(right)) = (one.head(), other.head()) {
            (left != right || one.args().len() != other.args().len()).then_some(Ty::NEVER)
        } else {
            None
        }
    }

    fn glb(&self, one: Ty, other: Ty, query: &mut Query) -> Ty {
        if let Some(evident) = self.evident_meet(one, other) {
            return evident;
        }
        let unsolved = |ty: Ty| {
            ty.as_var().is_some()
                || ty.head() == Head::Meet && ty.args().iter().any(|it| it.as_var().is_some())
        };
        if unsolved(one) || unsolved(other) || !self.step(query.depth) {
            return Ty::meet([one, other]);
        }
        let may_recur = query.is_within_subtyping
            && [one, other].iter().any(|&it| self.unfold(it).is_some() || !it.args().is_empty());
        if !one.has(Has::VAR) && !other.has(Has::VAR) && !may_recur {
            for (sub, sup) in [(one, other), (other, one)] {
                if !sub.has(Has::GRADUAL) && self.is_subtype(sub, sup) {
                    return sub;
                }
            }
        }
        query.depth += 1;
        let meet = match (self.unfold(one), self.unfold(other)) {
            (None, None) if one.size() < 64 => self.glb_expanded(one, other, query),
            _ if query.known.contains_key(&(one, other)) => query.known[&(one, other)],
            (left, right) => {
                query.known.insert((one, other), Ty::meet([one, other]));
                let meet = match (left, right) {
                    (None, None) => self.glb_expanded(one, other, query),
                    _ => self.glb(left.unwrap_or(one), right.unwrap_or(other), query),
                };
                // Keep the name that the user wrote, if nothing was cut from it.
                let meet = if Some(meet) == left { one } else { meet };
                let meet = if Some(meet) == right { other } else { meet };
                query.known.insert((one, other), meet);
                meet
            }
        };
        query.depth -= 1;
        meet
    }

    fn glb_expanded(&self, one: Ty, other: Ty, query: &mut Query) -> Ty {
        for (a, b) in [(one, other), (other, one)] {
            if a.head() == Head::Union {
                return Ty::union(a.args().iter().map(|&member| self.glb(member, b, query)));
            }
        }
        for (a, b) in [(one, other), (other, one)] {
            if a.head() == Head::Meet {
                return a.args().iter().fold(b, |all, &member| match all.head() {
                    Head::Meet => Ty::meet([all, member]),
                    _ => self.glb(all, member, query),
                });
            }
        }
        if let (Some((low, high)), Some((least, most))) = (self.as_range(one), self.as_range(other))
        {
            let (low, high) = (low.max(least), high.min(most));
            return if low <= high { Ty::new(Head::Range(low, high), &[]) } else { Ty::NEVER };
        }
        if one.is_alike(other) && one.con().is_none() && !matches!(one.head(), Head::Module(_)) {
            return self.glb_arguments(one, other, query);
        }
        for (a, b) in [(one, other), (other, one)] {
            if let Some(meet) = self.glb_special(a, b, query) {
                return meet;
            }
        }
        match (one.con(), other.con()) {
            (Some(left), Some(right)) => self.glb_nominal(one, left, other, right, query),
            _ => Ty::NEVER,
        }
    }

    /// The meet when `one` is not a plain declared type.
    fn glb_special(&self, one: Ty, other: Ty, query: &mut Query) -> Option<Ty> {
        let basics = &self.hierarchy.basics;
        let values = query.sense == Sense::Values;
        let is_goal = one == basics.goal || one.head() == Head::Closure;
        Some(match one.head() {
            _ if other == basics.term && self.is_below_top(one) => one,
            Head::Functor(_) => {
                let rows = self.project(one.head(), one.args().len(), other).shapes;
                if rows == Ty::NEVER {
                    return None;
                }
                Ty::union(rows.members().iter().map(|&row| self.glb_arguments(one, row, query)))
            }
            Head::Range(..) if other.con().is_some() => {
                let integers = self.glb(basics.integer, other, query);
                let ranged = |&member: &Ty| match self.as_range(member) {
                    Some(_) => self.glb(one, member, query),
                    None => member,
                };
                Ty::union(integers.members().iter().map(ranged))
            }
            Head::Dict(_) if other.keys().is_some() => {
                one.dict_meet(other, |left, right| self.glb(left, right, query))
            }
            Head::Dict(_) if self.is_subtype(basics.dict, other) => one,
            Head::Rigid(..) if values => self.glb(self.widened(one).unwrap_or(other), other, query),
            _ if is_goal && [basics.atom, basics.compound].contains(&other) => one,
            Head::Module(_) if other == basics.atom => one,
            _ if values && (is_goal || matches!(one.head(), Head::Module(_))) => {
                self.glb(self.widened(one)?, other, query)
            }
            _ => return None,
        })
    }

    /// The meet of two types with the same head.
    fn glb_arguments(&self, one: Ty, other: Ty, query: &mut Query) -> Ty {
        let mut args = Types::new();
        for (index, (&left, &right)) in one.args().iter().zip(other.args()).enumerate() {
            let arg = match self.hierarchy.variance(one.head(), index) {
                Variance::Co => self.glb(left, right, query),
                _ if left.is_gradual() => right,
                _ if right.is_gradual() => left,
                Variance::Contra => Ty::union([left, right]),
                // The solver equates the two: see `Order::invariant_pairs`.
                Variance::Invariant if left.has(Has::VAR) || right.has(Has::VAR) => left,
                Variance::Invariant if self.is_equivalent(left, right) => left,
                Variance::Invariant => Ty::NEVER,
            };
            if arg == Ty::NEVER {
                return Ty::NEVER;
            }
            args.push(arg);
        }
        one.with_args(&args)
    }

    /// The arguments that must be equal for the two types to have a common subtype.
    pub fn invariant_pairs(&self, one: Ty, other: Ty, each: &mut impl FnMut(Ty, Ty)) {
        if one.head() != other.head() || !(one.has(Has::VAR) || other.has(Has::VAR)) {
            return;
        }
        for (index, (&left, &right)) in one.args().iter().zip(other.args()).enumerate() {
            match self.hierarchy.variance(one.head(), index) {
                Variance::Invariant => each(left, right),
                Variance::Co if one.con().is_some() => self.invariant_pairs(left, right, each),
                _ => {}
            }
        }
    }

    fn glb_nominal(&self, one: Ty, left: Con, other: Ty, right: Con, query: &mut Query) -> Ty {
        let basics = &self.hierarchy.basics;
        let mut members = Types::new();
        for sub in self.maximal_common_subtypes(left, right) {
            let below = |ty: Ty| if ty.con() == Some(sub) { ty } else { self.descend(sub, &[ty]) };
            let (a, b) = (below(one), below(other));
            if a != Ty::NEVER && b != Ty::NEVER {
                members.push(self.glb_arguments(a, b, query));
            }
        }
        let nominal = Ty::union(members);
        let related = self.is_below(left, right) || self.is_below(right, left);
        // A test for a kind of term, and a list of options, are about terms in either sense.
        let structural =
            [one, other].iter().any(|&it| it == basics.compound || self.is_extensible(it))
                || [one, other].contains(&basics.integer);
        if related && nominal != Ty::NEVER || query.sense == Sense::Nominal && !structural {
            return nominal;
        }
        if query.sharing >= SHARING_DEPTH {
            return one;
        }
        query.sharing += 1;
        let mut members = Types::from_slice(&[nominal]);
        for (a, b) in [(one, other), (other, one)] {
            if self.is_extensible(a) {
                let open = [basics.atom, basics.compound].into_iter();
                members.extend(open.filter(|&kind| self.is_subtype(kind, b)));
                members.extend((self.is_extensible(b) && a == one).then_some(a));
            }
            for (symbol, arity) in self.symbols(a) {
                let shapes = self.project(symbol, arity, a).shapes;
                if self.project(symbol, arity, b).shapes != Ty::NEVER {
                    let shared = self.glb(shapes, b, query);
                    members.extend((!self.is_subtype(shared, nominal)).then_some(shared));
                }
            }
        }
        query.sharing -= 1;
        Ty::union(members)
    }

    fn maximal_common_subtypes(&self, one: Con, other: Con) -> Vec<Con> {
        if self.is_below(one, other) {
            return vec![one];
        } else if self.is_below(other, one) {
            return vec![other];
        }
        let childless = |con| !self.hierarchy.has_subtypes(con);
        if childless(one) || childless(other) {
            return Vec::new();
        }
        self.remembered(&self.lower, (one, other), || {
            let below_other: FxHashSet<Con> = self.descendants(other).into_iter().collect();
            let mut common = self.descendants(one);
            common.retain(|con| below_other.contains(con));
            let all: FxHashSet<Con> = common.iter().copied().collect();
            let parents = |con| self.hierarchy.supertypes(con).filter_map(|edge| edge.sup.con());
            common.retain(|&con| !parents(con).any(|parent| all.contains(&parent)));
            common
        })
    }

    fn descendants(&self, con: Con) -> Vec<Con> {
        let mut found = vec![con];
        let mut seen = FxHashSet::default();
        let mut next = 0;
        while let Some(&at) = found.get(next) {
            let edges = self.hierarchy.subtypes(at).filter(|edge| self.is_visible(edge));
            found.extend(edges.filter_map(|edge| edge.sub.con()).filter(|&sub| seen.insert(sub)));
            next += 1;
        }
        found
    }
}
