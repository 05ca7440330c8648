//! `τ ≤ τ'` between types without unknowns to solve for. Unions and tuples follow Belyakova's
//! semantic subtyping: a type is split only where, and as far as, the other side needs.

use super::{Head, Order, Path, Ty, Types};
use rustc_hash::FxHashSet;

/// The state of one question. Recursive aliases are compared coinductively.
#[derive(Default)]
struct Query {
    assumed: FxHashSet<(Ty, Ty)>,
    history: Vec<(Ty, Ty)>,
    refuted: FxHashSet<(Ty, Ty)>,
    depth: u32,
}

impl Order<'_> {
    /// What is not known fits in both directions.
    pub fn is_subtype(&self, sub: Ty, sup: Ty) -> bool {
        self.is_evident(sub, sup)
            || self.remembered(&self.subtypes, (sub, sup), || {
                self.below(sub, sup, &mut Query::default())
            })
    }

    pub fn is_equivalent(&self, one: Ty, other: Ty) -> bool {
        self.is_subtype(one, other) && self.is_subtype(other, one)
    }

    fn is_evident(&self, sub: Ty, sup: Ty) -> bool {
        sub == sup || sub.is_gradual() || sub == Ty::NEVER || self.accepts_all(sup)
    }

    fn below(&self, sub: Ty, sup: Ty, query: &mut Query) -> bool {
        if self.is_evident(sub, sup) || !self.step(query.depth) {
            return true;
        }
        query.depth += 1;
        let answer = match (self.unfold(sub), self.unfold(sup)) {
            (None, None) if sub.size() < 64 => self.below_expanded(sub, sup, query),
            (left, right) => self.assuming(sub, sup, query, |query| match (left, right) {
                (None, None) => self.below_expanded(sub, sup, query),
                _ => self.below(left.unwrap_or(sub), right.unwrap_or(sup), query),
            }),
        };
        query.depth -= 1;
        answer
    }

    /// Proves `sub ≤ sup` with itself as a hypothesis. What is proved is kept, so shared parts are
    /// compared once, unless a hypothesis that it rested on fails.
    fn assuming(
        &self,
        sub: Ty,
        sup: Ty,
        query: &mut Query,
        prove: impl FnOnce(&mut Query) -> bool,
    ) -> bool {
        let pair = (sub, sup);
        if query.refuted.contains(&pair) {
            return false;
        }
        if !query.assumed.insert(pair) {
            return true;
        }
        let mark = query.history.len();
        query.history.push(pair);
        let holds = prove(query);
        if !holds {
            for undone in query.history.drain(mark..) {
                query.assumed.remove(&undone);
            }
            query.refuted.insert(pair);
        }
        holds
    }

    fn below_expanded(&self, sub: Ty, sup: Ty, query: &mut Query) -> bool {
        let basics = &self.hierarchy.basics;
        match (sub.head(), sup.head()) {
            (Head::Union, _) => sub.args().iter().all(|&member| self.below(member, sup, query)),
            (_, Head::Meet) => sup.args().iter().all(|&member| self.below(sub, member, query)),
            _ if sup == basics.term && self.is_below_top(sub) => true,
            (Head::Meet, _) => {
                sub.args().iter().any(|&member| self.below(member, sup, query))
                    || self.assuming(sub, Ty::meet([sup, Ty::NEVER]), query, |query| {
                        let evaluated = self.evaluate_meet(sub);
                        evaluated != sub && self.below(evaluated, sup, query)
                    })
            }
            (_, Head::Union) => {
                sup.args().contains(&sub)
                    || self.covered(sub, &self.alternatives(sup), query)
                    || self.widened(sub).is_some_and(|wider| self.below(wider, sup, query))
            }
            (Head::Module(_) | Head::Named(_), Head::Module(_)) => self.module_below(sub, sup),
            _ if sub.is_alike(sup) => self.arguments_below(sub, None, sup, query),
            (Head::Dict(_), Head::Dict(_)) => sub.dict_premises(sup).is_some_and(|premises| {
                premises.into_iter().all(|(left, right)| self.below(left, right, query))
            }),
            (Head::Functor(name), Head::Module(_)) => {
                let owner = self.hierarchy.modules.get(&name).filter(|_| sub.args().is_empty());
                owner.is_some_and(|&it| self.module_below(Ty::new(Head::Named(it), &[]), sup))
            }
            (Head::Range(low, high), Head::Range(least, most)) => least <= low && high <= most,
            (Head::Functor(_) | Head::Range(..), Head::Con(_) | Head::Closure) => {
                let rows = self.project(sub.head(), sub.args().len(), sup).shapes;
                rows != Ty::NEVER && self.covered(sub, rows.members(), query)
            }
            (Head::Con(left), right) => {
                let paths = if let Head::Con(right) = right {
                    self.paths(left, right)
                } else {
                    Default::default()
                };
                paths.into_iter().any(|path| self.arguments_below(sub, Some(path), sup, query))
                    || sub == basics.integer && right == Head::Range(i32::MIN, i32::MAX)
                    || self.widened(sub).is_some_and(|wider| self.below(wider, sup, query))
                    || self.sealed_parts(sub).is_some_and(|parts| {
                        self.assuming(sub, Ty::meet([sup, Ty::NEVER]), query, |query| {
                            parts.iter().all(|&part| self.below(part, sup, query))
                        })
                    })
                    || matches!(right, Head::Functor(_))
                        && self.as_tuple(sub).is_some_and(|tuple| self.below(tuple, sup, query))
            }
            _ => self.widened(sub).is_some_and(|wider| self.below(wider, sup, query)),
        }
    }

    fn arguments_below(&self, sub: Ty, path: Option<Path>, sup: Ty, query: &mut Query) -> bool {
        let mut holds = true;
        self.premises(sub, path, sup, |left, right| {
            holds = holds && self.below(left, right, query);
        });
        holds
    }

    /// The supertype that a type has for a reason other than an edge of the hierarchy.
    pub fn widened(&self, ty: Ty) -> Option<Ty> {
        let basics = &self.hierarchy.basics;
        match ty.head() {
            Head::Rigid(..) => ty.args().first().copied(),
            Head::Module(_) => Some(basics.atom),
            Head::Dict(_) => Some(basics.dict),
            _ if ty == basics.goal || ty.head() == Head::Closure => {
                self.hierarchy.has_top.then_some(basics.callable)
            }
            Head::Con(con) => Some(ty.args()[self.hierarchy.get(con)?.unwraps?]),
            _ => None,
        }
    }

    /// A module fits a module type when it matches the signature and keeps the equations.
    pub fn module_below(&self, module: Ty, expected: Ty) -> bool {
        let Head::Module(signature) = expected.head() else { return false };
        let holds = |equation: &Ty| match (equation.head(), equation.args()) {
            (Head::Equation(name), &[ty]) => {
                self.is_equivalent(Ty::new(Head::Member(name), &[module]), ty)
            }
            _ => true,
        };
        (module.head() == expected.head()
            || self.hierarchy.matches.contains(&(module.head(), signature)))
            && expected.args().iter().skip(1).all(holds)
    }

    /// Whether `sub` lies within the union of `members`, perhaps in parts.
    fn covered(&self, sub: Ty, members: &[Ty], query: &mut Query) -> bool {
        if members.iter().any(|&member| self.below(sub, member, query)) {
            return true;
        }
        let near = |&member: &Ty| self.overlaps(sub, member);
        let members: Types = members.iter().copied().filter(near).collect();
        if members.len() < 2 {
            return false;
        }
        let Some(parts) = members.iter().find_map(|&member| self.split(sub, member, query)) else {
            return false;
        };
        query.depth += 1;
        let holds = !self.step(query.depth)
            || parts.iter().all(|&part| self.covered(part, &members, query));
        query.depth -= 1;
        holds
    }

    /// Splits `ty` at one place where it sticks out of `guide`.
    fn split(&self, ty: Ty, guide: Ty, query: &mut Query) -> Option<Types> {
        let ty = self.expand(ty);
        if !self.step(query.depth) {
            return None;
        }
        if ty.head() == Head::Union {
            return Some(ty.args().into());
        }
        if let Some(parts) = self.sealed_parts(ty) {
            return Some(parts);
        }
        let guides = self.alternatives(guide);
        if let Some(parts) = guides.iter().find_map(|&guide| self.split_range(ty, guide)) {
            return Some(parts);
        }
        let tuple = self.as_tuple(ty)?;
        let rows = self.project(tuple.head(), tuple.args().len(), guide).shapes;
        query.depth += 1;
        let places = rows.members().iter().flat_map(|row| row.args().iter().enumerate());
        let found = places.into_iter().find_map(|(index, &wanted)| {
            let actual = tuple.args()[index];
            if self.below(actual, wanted, query) {
                return None;
            }
            Some((index, self.split(actual, wanted, query)?))
        });
        query.depth -= 1;
        let (index, parts) = found?;
        let place = self.tuple_place(ty, index);
        let with = |&part: &Ty| {
            let mut args = Types::from_slice(ty.args());
            args[place] = part;
            ty.with_args(&args)
        };
        Some(parts.iter().map(with).collect())
    }

    fn split_range(&self, ty: Ty, guide: Ty) -> Option<Types> {
        let (low, high) = self.as_range(ty)?;
        let Head::Range(least, most) = guide.head() else { return None };
        let range = |low, high| Ty::new(Head::Range(low, high), &[]);
        let cut = if low < least && least <= high {
            least
        } else if low <= most && most < high {
            most + 1
        } else {
            return None;
        };
        Some(Types::from_slice(&[range(low, cut - 1), range(cut, high)]))
    }

    pub(super) fn as_range(&self, ty: Ty) -> Option<(i32, i32)> {
        match ty.head() {
            Head::Range(low, high) => Some((low, high)),
            _ => (ty == self.hierarchy.basics.integer).then_some((i32::MIN, i32::MAX)),
        }
    }
}
