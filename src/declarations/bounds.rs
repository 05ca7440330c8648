//! Bounded parameters: the bounds that an alias takes on, and the arguments that break a bound.

use super::Builder;
use crate::diagnostics::problem::Fault;
use crate::program::Keyword;
use crate::syntax::atom;
use crate::types::{Has, Head, Order, View};

/// How many aliases, one defined by the next, a bound passes through.
const ALIAS_DEPTH: usize = 32;

impl Builder<'_> {
    /// With `index(K =< atomic, V)` and `names(K) == index(K, atom)`, the `K` of `names` is bounded.
    pub(super) fn pass_bounds_to_aliases(&mut self) {
        let hierarchy = &mut self.out.hierarchy;
        for _ in 0..if hierarchy.has_bounds { ALIAS_DEPTH } else { 0 } {
            let mut found = Vec::new();
            for (alias, body) in hierarchy.definitions().filter_map(|it| Some((it.con, it.alias?)))
            {
                body.walk(&mut |part| {
                    let Some(con) = part.con() else { return };
                    for (index, arg) in part.args().iter().enumerate() {
                        let passed = hierarchy.alias_bounds.get(&(con, index)).copied();
                        if let (Head::Param(param), Some(bound)) =
                            (arg.head(), hierarchy.bound(con, index).or(passed))
                        {
                            found.push(((alias, param as usize), bound));
                        }
                    }
                });
            }
            let before = hierarchy.alias_bounds.len();
            found
                .into_iter()
                .for_each(|(key, bound)| _ = hierarchy.alias_bounds.entry(key).or_insert(bound));
            if hierarchy.alias_bounds.len() == before {
                break;
            }
        }
    }

    /// A bound that is broken through an alias or in `:- vars` is a warning.
    pub(super) fn validate_bounds(&mut self) {
        let declared = self.findings.bounded.len();
        let has_bounds = self.out.hierarchy.has_bounds;
        for item in self.items(&[Keyword::Vars]).filter(|_| has_bounds) {
            let mut reader = self.elaborator(item);
            reader.has_outer_params = true;
            let typings = reader.terms.operands(item.declaration.body, atom::COMMA);
            typings.for_each(|typing| _ = reader.typed_variable(typing));
            // Its other faults are found with its clause.
            let mut bounded = reader.findings.bounded;
            self.findings.bounded.append(&mut bounded);
        }
        let hierarchy = &self.out.hierarchy;
        let order = Order::new(hierarchy);
        order.look_from(View::Everything);
        for (at, &(place, con, index, arg)) in self.findings.bounded.iter().enumerate() {
            let own = hierarchy.bound(con, index);
            let bound = own.or(hierarchy.alias_bounds.get(&(con, index)).copied());
            if let Some((definition, bound)) = hierarchy.get(con).zip(bound)
                && !order.is_subtype(arg.erase(Has::PARAM), bound)
            {
                let is_warning = own.is_none() || at >= declared;
                let fault = Fault::BoundViolation {
                    arg,
                    bound,
                    con,
                    declared: definition.place,
                    is_warning,
                };
                self.findings.problems.push(fault.at(place));
            }
        }
    }
}
