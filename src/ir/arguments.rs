//! Calls, and the goals among their arguments: those that a plan runs, closures, goals inside
//! terms of a declared type, and the bodies of asserted rules.

use super::lower::{Lowering, is_dict};
use super::{Arg, Branch, Call, Closure, Goal, Kind, Primitive, Standing};
use crate::declarations::{Authority, Declared, Plan, Role};
use crate::program::{Callee, Key, Meta, unqualified};
use crate::syntax::{Atom, TermId, atom};

impl Lowering<'_, '_> {
    pub(super) fn call(&mut self, term: TermId, name: Atom, args: Box<[Arg]>) -> Goal {
        let (program, key) = (self.site.program, Key::new(name, args.len()));
        let callee = self.resolve(key);
        let mut call = Call {
            key,
            callee,
            scope: self.scope,
            args,
            primitive: None,
            in_grammar: false,
            plan: None,
            closures: Box::default(),
            dicts: Box::default(),
        };
        if let Callee::Pred(pred) = callee {
            let declared = self.shared.declarations.seen_from(program, self.site.home, pred);
            match declared.filter(|it| it.authority != Authority::Documented) {
                Some(declared) => self.declared_arguments(term, declared, &mut call),
                None => {
                    let mut closures = self.closures(&program.pred(pred).metas, &call.args, None);
                    self.goals_in_markup(pred, &call.args, &mut closures);
                    call.closures = closures.into()
                }
            }
        }
        if self.has_dicts {
            call.dicts = self.dicts(&call);
        }
        Goal { term, kind: Kind::Call(Box::new(call)) }
    }

    fn dicts(&self, call: &Call) -> Box<[TermId]> {
        let terms = self.site.terms;
        let data = call.args.iter().enumerate().filter(|&(at, _)| !call.runs_argument(at));
        let parts = data.filter_map(|it| it.1.written()).flat_map(|it| terms.subterms(it));
        let mut dicts: Vec<TermId> = parts.filter(|&it| is_dict(terms, it)).collect();
        dicts.reverse();
        dicts.into()
    }

    fn declared_arguments(&mut self, term: TermId, declared: &Declared, call: &mut Call) {
        let behaviour = declared.behaviour();
        if declared.authority == Authority::Prelude {
            call.primitive = Primitive::of(declared.key);
        }
        call.plan = behaviour.plan.as_ref().map(|it| self.plan(term, it, declared, &call.args));
        let mut closures = self.closures(&behaviour.metas, &call.args, behaviour.plan.as_ref());
        let types = declared.general().map_or(&[][..], |it| it.erased.args());
        for (index, (arg, &ty)) in call.args.iter().zip(types).enumerate() {
            if let Some(term) = arg.written().filter(|_| declared.meta(index) == Meta::Data) {
                self.goals_inside(index, term, ty, &mut closures);
            }
        }
        let asserted = declared.role(Role::Asserted);
        closures.extend(asserted.and_then(|at| self.asserted_rule(at, call.args[at].written()?)));
        call.closures = closures.into();
    }

    fn closures(&mut self, metas: &[Meta], args: &[Arg], plan: Option<&Plan>) -> Vec<Closure> {
        let closure = |(index, (&meta, arg)): (usize, (&Meta, &Arg))| {
            let is_run = matches!(meta, Meta::Goal(_) | Meta::Grammar)
                && !plan.is_some_and(|it| it.mentions(index));
            Some(self.closure(index, Standing::Argument, arg.written().filter(|_| is_run)?, meta))
        };
        metas.iter().zip(args).enumerate().filter_map(closure).collect()
    }

    pub(super) fn closure(
        &mut self,
        arg: usize,
        standing: Standing,
        term: TermId,
        meta: Meta,
    ) -> Closure {
        let params = self.fresh(if let Meta::Goal(extra) = meta { extra } else { 2 });
        let extra: Vec<Arg> = params.clone().map(Arg::Var).collect();
        let body = match (meta, &extra[..]) {
            (Meta::Grammar, &[from, to]) => self.grammar(term, from, to),
            _ => self.called(term, &extra),
        };
        let body =
            if body.term == term { body } else { Goal { term, kind: Kind::Local(Box::new(body)) } };
        Closure { arg, standing, params, body }
    }

    fn plan(&mut self, term: TermId, plan: &Plan, declared: &Declared, args: &[Arg]) -> Goal {
        let mut part = |plan| self.plan(term, plan, declared, args);
        let branch = |condition, body| Branch { condition, is_soft: false, body };
        let kind = match plan {
            Plan::Sequence(plans) => Kind::And(plans.iter().map(part).collect()),
            Plan::Either(plans) => {
                Kind::Or(plans.iter().map(|it| branch(None, part(it))).collect())
            }
            Plan::If(plans) => {
                let [condition, then, otherwise] = plans.each_ref().map(part);
                Kind::Or(Box::new([branch(Some(condition), then), branch(None, otherwise)]))
            }
            Plan::Not(plan) => Kind::Not(Box::new(part(plan))),
            Plan::Apart(plan) => Kind::Collect(Box::new(part(plan))),
            Plan::Later(plan) => Kind::Later(Box::new(part(plan))),
            Plan::Guarded(plan) => Kind::Catch(Box::new(part(plan))),
            &Plan::Arg(index) => {
                let goal = self.planned(term, index, declared, args).map(Box::new);
                let term = args[index].written().unwrap_or(term);
                return Goal { term, kind: Kind::Argument(index, goal) };
            }
        };
        Goal { term, kind }
    }

    /// The argument as a goal; `None` if it is data.
    fn planned(
        &mut self,
        whole: TermId,
        index: usize,
        declared: &Declared,
        args: &[Arg],
    ) -> Option<Goal> {
        let state = |role| declared.role(role).map(|at| args[at]);
        Some(match (declared.meta(index), args[index]) {
            (Meta::Data | Meta::Qualified, _) => return None,
            (Meta::Grammar, Arg::Term(term)) => match state(Role::Input) {
                Some(from) => self.grammar(term, from, state(Role::Rest).unwrap_or(Arg::Nil)),
                None => self.closure(index, Standing::Argument, term, Meta::Grammar).body,
            },
            (meta, Arg::Term(term)) => self.closure(index, Standing::Argument, term, meta).body,
            _ => Goal { term: whole, kind: Kind::CallVar { extra: args.into(), scope: None } },
        })
    }

    fn asserted_rule(&mut self, arg: usize, clause: TermId) -> Option<Closure> {
        let terms = self.site.terms;
        let rule = unqualified(terms, clause).1;
        let (_, body) = terms.binary(rule, atom::NECK)?;
        let body = match terms.binary(clause, atom::COLON) {
            Some((module, _)) => self.qualified(body, module, |it| it.goal(body, &[])),
            None => self.goal(body, &[]),
        };
        Some(Closure { arg, standing: Standing::Asserted, params: 0..0, body })
    }
}
