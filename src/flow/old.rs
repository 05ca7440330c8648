//! The questions of `Context` and `Declared`, for a walk over a clause's terms.

use crate::declarations::{Context, Declared};
use crate::diagnostics::problem::Problem;
use crate::ir;
use crate::program::walk::{Arg, Call, Site};
use crate::program::{Callee, Key, Meta};
use crate::source::Place;
use crate::syntax::{Atom, TermId, Terms, VarId};
use crate::types::Ty;

fn lowered<'a>(site: &Site<'a>) -> ir::Site<'a> {
    ir::Site::new(site.program, site.id)
}

fn lowered_call(site: &Site, call: &Call) -> ir::Call {
    let arg =
        |&arg: &Arg| if let Arg::Term(term) = arg { ir::Arg::Term(term) } else { ir::Arg::Nil };
    ir::Call {
        dicts: Box::default(),
        key: call.key,
        callee: call.callee,
        scope: site.scope,
        args: call.args.iter().map(arg).collect(),
        primitive: None,
        in_grammar: false,
        plan: None,
        closures: Box::default(),
    }
}

impl<'a> Context<'a> {
    pub fn declared(&self, site: &Site, callee: Callee) -> Option<&'a Declared> {
        self.declaration(&lowered(site), callee)
    }

    pub fn tested(&self, site: &Site, declared: &Declared, call: &Call) -> Option<(Arg, Ty)> {
        let (arg, ty) = self.type_test(&lowered(site), declared, &lowered_call(site, call))?;
        Some((arg.written().map_or(call.args[call.args.len() - 1], Arg::Term), ty))
    }

    pub fn stored(
        &self,
        site: &Site,
        declared: &Declared,
        call: &Call,
    ) -> Option<(TermId, &'a Declared)> {
        self.stored_head(&lowered(site), declared, &lowered_call(site, call))
    }

    pub fn pattern(&self, site: &Site, term: TermId) -> Option<Ty> {
        self.matched_by(site.terms, term)
    }

    pub fn typing(
        &self,
        site: &Site,
        named: &[(Atom, Ty)],
        problems: &mut Vec<Problem>,
    ) -> Vec<(VarId, Ty, Place)> {
        self.variable_types(&lowered(site), named, problems)
    }

    pub fn near_functors(&self, site: &Site, term: TermId, wanted: Ty) -> Option<(Key, Vec<Key>)> {
        self.functors_near(site.terms, term, wanted)
    }
}

impl Declared {
    pub fn is_ordinary(&self) -> bool {
        let it = self.behaviour();
        it.metas.is_empty()
            && it.test.is_none()
            && !it.raises
            && it.plan.is_none()
            && it.roles.is_empty()
    }

    /// Whether the plan says when this argument is dealt with.
    pub fn plans(&self, arg: usize) -> bool {
        self.behaviour().plan.as_ref().is_some_and(|plan| plan.mentions(arg))
    }

    /// Visits the arguments of a call that the plan leaves out. Data comes first, so that a closure
    /// meets, and is blamed for, the types that the data gives it.
    pub fn each_unplanned(&self, count: usize, mut visit: impl FnMut(usize)) {
        let rounds = if self.behaviour().metas.is_empty() { 1 } else { 2 };
        for goals in [false, true].into_iter().take(rounds) {
            let is_due = |&arg: &usize| !self.plans(arg) && (self.meta(arg) != Meta::Data) == goals;
            (0..count).filter(is_due).for_each(&mut visit);
        }
    }

    /// Whether a call runs goals, and names one of these errors beside them.
    pub fn catches(&self, terms: &Terms, call: &Call, errors: &[&str]) -> bool {
        self.behaviour().plan.is_some() && self.names_error(terms, call, errors)
    }

    fn names_error(&self, terms: &Terms, call: &Call, errors: &[&str]) -> bool {
        let names_one = |(index, &arg): (usize, &Arg)| {
            let Arg::Term(term) = arg else { return false };
            let mut names = terms.subterms(term).take(8).filter_map(|it| terms.callable(it));
            !self.plans(index) && names.any(|(name, _)| errors.contains(&name.text()))
        };
        call.args.iter().enumerate().any(names_one)
    }
}
