//! The informative type of a predicate: the one that Hindley-Milner inference would give, with
//! subtyping only at the leaves. The principal type is nearly always `term` everywhere.

use super::classes::{ClassId, Classes};
use crate::declarations::{Authority, Context, Declared, Mode, Signature};
use crate::ir::{Arg, Call, Goal, Kind, Site, Standing};
use crate::program::{Callee, PredId, is_prelude_path};
use crate::syntax::{Term, TermId, atom};
use crate::types::{Func, Has, Head, Sense, Ty, Types};
use rustc_hash::FxHashMap;

/// Only the first clauses of a long table are looked at; what is printed is checked against all.
const CLAUSES: usize = 1000;

/// `Result is Expression`, whose type waits on those of its variables.
struct Evaluation<'a> {
    site: Site<'a>,
    vars: usize,
    result: ClassId,
    expression: TermId,
    declared: &'a Declared,
}

struct Inference<'a, 'b> {
    context: Context<'a>,
    site: Site<'a>,
    classes: &'b mut Classes<'a>,
    /// The class of the clause's variable 0; the others follow.
    vars: usize,
    done: &'b FxHashMap<PredId, Ty>,
    /// The arguments of the predicates being inferred.
    heads: &'b FxHashMap<PredId, Vec<ClassId>>,
    evaluations: &'b mut Vec<Evaluation<'a>>,
}

pub(crate) fn tidy(context: Context, components: &[Vec<PredId>]) -> FxHashMap<PredId, Ty> {
    let program = context.program;
    let mut done = FxHashMap::default();
    for component in components {
        let mut classes = Classes::new(context.order);
        let mut evaluations = Vec::new();
        let args = |&pred: &PredId| {
            (pred, (0..program.pred(pred).key.arity).map(|_| classes.fresh()).collect())
        };
        let heads: FxHashMap<PredId, Vec<ClassId>> = component.iter().map(args).collect();
        for (&pred, &id) in component.iter().flat_map(|pred| {
            program.pred(*pred).clauses.iter().take(CLAUSES).map(move |id| (pred, id))
        }) {
            let (site, clause) = (Site::new(program, id), context.ir.clause(id));
            let vars = classes.fresh() as usize;
            (0..clause.vars).for_each(|_| _ = classes.fresh());
            let mut it = Inference {
                context,
                site,
                classes: &mut classes,
                vars,
                done: &done,
                heads: &heads,
                evaluations: &mut evaluations,
            };
            clause.head(&site).zip(&heads[&pred]).for_each(|(arg, &class)| it.place(arg, class));
            clause.walk(&mut |goal| it.goal(goal));
        }
        // Integers stay integers until some evaluation says otherwise.
        for evaluation in (0..3).flat_map(|_| &evaluations) {
            evaluation.settle(context, &mut classes);
        }
        for &pred in component {
            let mut params = Vec::new();
            let args: Types = heads[&pred]
                .iter()
                .map(|&class| classes.read(class, &mut params, &mut Vec::new()))
                .collect();
            done.insert(pred, Ty::shape(program.pred(pred).key.name, &args));
        }
    }
    done
}

impl Evaluation<'_> {
    fn settle(&self, context: Context, classes: &mut Classes) {
        let (order, terms) = (context.order, self.site.terms);
        let Some(within) = self.declared.general().map(|it| it.erased.args()[1]) else { return };
        let mut types = Vec::new();
        let all: Vec<TermId> = terms.subterms(self.expression).collect();
        for &term in all.iter().rev() {
            let args: Types = terms.children(term).iter().filter_map(|_| types.pop()).collect();
            types.push(match terms.get(term) {
                Term::Var(var) => {
                    Some(classes.read(self.vars as u32 + var, &mut Vec::new(), &mut Vec::new()))
                        .filter(|&it| order.is_subtype(it, within))
                        .unwrap_or(within)
                }
                Term::Atom(name) | Term::Compound(name, _) => {
                    order.least_result(Ty::shape(name, &args), within)
                }
                literal => order.kind_of(context.literal(literal)),
            });
        }
        let own = order.solid(types.pop().unwrap_or(within));
        let overload =
            self.declared.signatures.iter().find(|it| order.is_subtype(own, it.erased.args()[1]));
        overload.into_iter().for_each(|it| classes.give(self.result, it.erased.args()[0]));
    }
}

impl<'a> Inference<'a, '_> {
    /// The declaration to type a symbol by: the user's only one, or that of lists or pairs.
    fn constructor(&self, symbol: Head, arity: usize) -> Option<&'a Func> {
        let (program, hierarchy) = (self.context.program, self.context.order.hierarchy);
        let all = || hierarchy.funcs_named(symbol, arity).iter().map(|&id| hierarchy.func(id));
        let mut own = all().filter(|it| !is_prelude_path(&program.unit(it.place.file).source.path));
        let is_basic = matches!(symbol, Head::Functor(atom::CONS | atom::NIL | atom::MINUS));
        let basic = || {
            all().find(|it| {
                is_basic
                    && !it.result.args().is_empty()
                    && it.result.con().is_some_and(|it| it.owner == atom::SYSTEM)
            })
        };
        own.next().filter(|_| own.next().is_none()).or_else(basic)
    }

    /// The argument is among the terms of the class.
    fn place(&mut self, arg: Arg, class: ClassId) {
        let mut pending = vec![(arg, class)];
        while let Some((arg, class)) = pending.pop() {
            let term = match arg {
                Arg::Term(term) => term,
                Arg::Var(var) => return self.classes.unify(class, self.vars as u32 + var),
                Arg::Nil => return,
            };
            let (terms, order) = (self.site.terms, self.context.order);
            let (symbol, args) = match terms.get(term) {
                Term::Var(var) => {
                    self.classes.unify(class, self.vars as u32 + var);
                    continue;
                }
                Term::Atom(name) => (Head::Functor(name), &[][..]),
                Term::Compound(name, args @ [_, ..]) => (Head::Functor(name), args),
                literal => {
                    self.classes.give(class, order.widen_constants(self.context.literal(literal)));
                    continue;
                }
            };
            let asked = self.classes.get(class).upper;
            let (row, params) = match self.constructor(symbol, args.len()) {
                _ if !asked.is_gradual() => (
                    order.project(symbol, args.len(), asked).shapes.members().first().copied(),
                    Vec::new(),
                ),
                Some(func) => {
                    let params: Vec<ClassId> =
                        func.scheme.params.iter().map(|_| self.classes.fresh()).collect();
                    let result = self.classes.of_type(func.result, &params, true);
                    self.classes.unify(class, result);
                    (Some(func.scheme.shape), params)
                }
                None => (None, Vec::new()),
            };
            if row.is_none() {
                self.classes
                    .give(class, Ty::new(symbol, &Types::from_elem(Ty::UNKNOWN, args.len())));
            }
            for (index, &arg) in args.iter().enumerate() {
                let ty = row.map_or(Ty::UNKNOWN, |row| row.args()[index]);
                pending.push((Arg::Term(arg), self.classes.of_type(ty, &params, row.is_none())));
            }
        }
    }

    fn class_of(&mut self, arg: Arg) -> ClassId {
        let class = self.classes.fresh();
        self.place(arg, class);
        class
    }

    fn declared_call(&mut self, call: &Call, declared: &'a Declared) {
        let order = self.context.order;
        if declared.behaviour().test.is_some() {
            let class = self.classes.of_type(Ty::UNKNOWN, &[], true);
            return self.place(call.args[0], class);
        }
        let may_fit = |it: &&Signature| {
            let literal = |arg: Arg| {
                if let Arg::Term(term) = arg {
                    self.context.matched_by(self.site.terms, term)
                } else {
                    None
                }
            };
            call.args.iter().zip(it.erased.args()).all(|(&arg, &ty)| {
                literal(arg).is_none_or(|own| !order.are_disjoint(own, ty, Sense::Values))
            })
        };
        let evaluates = call.key.name == atom::IS && declared.authority == Authority::Prelude;
        // An overload for some terms is no reason to refuse the others.
        let narrows_any_term = |it: &Signature| {
            let general = declared.general().map_or(&[][..], |it| it.erased.args());
            call.args.iter().zip(it.erased.args()).zip(general).any(|((&arg, &own), &wide)| {
                let is_variable =
                    !matches!(arg, Arg::Term(term) if self.site.terms.var(term).is_none());
                is_variable && wide == order.hierarchy.basics.term && !order.accepts_all(own)
            })
        };
        let mut fitting = declared.signatures.iter().filter(may_fit);
        let signature = if evaluates {
            declared.general()
        } else {
            let first = fitting.next().filter(|_| fitting.count() < 2);
            first.filter(|it| !narrows_any_term(it)).or(declared.general())
        };
        let Some(signature) = signature else { return };
        let params: Vec<ClassId> =
            signature.scheme.params.iter().map(|_| self.classes.fresh()).collect();
        for (index, &arg) in call.args.iter().enumerate() {
            let (wide, narrow) = (signature.scheme.args()[index], signature.narrow.args()[index]);
            let is_given = signature.mode(index) == Mode::Out
                || narrow != wide && index + 1 == call.args.len()
                || wide.is_gradual();
            match &call.args[..] {
                &[_, Arg::Term(expression)] if evaluates && index == 0 => {
                    let result = self.class_of(arg);
                    self.evaluations.push(Evaluation {
                        site: self.site,
                        vars: self.vars,
                        result,
                        expression,
                        declared,
                    });
                }
                _ if call.runs_argument(index) => {
                    let is_it = |it: &&crate::ir::Closure| {
                        it.arg == index && it.standing == Standing::Argument
                    };
                    let vars = call.closures.iter().filter(is_it).flat_map(|it| it.params.clone());
                    for (var, &ty) in vars.zip(order.expand(wide).args()) {
                        let class = self.classes.of_type(ty, &params, false);
                        self.place(Arg::Var(var), class);
                    }
                }
                _ => {
                    let class = self.classes.of_type(
                        if is_given { narrow } else { wide },
                        &params,
                        is_given,
                    );
                    self.place(arg, class);
                }
            }
        }
    }
}

impl Inference<'_, '_> {
    /// The order of goals and the control between them make no difference to what flows together.
    fn goal(&mut self, goal: &Goal) {
        match &goal.kind {
            Kind::Call(call) => self.call(call),
            Kind::CallVar { extra, .. } => self.call_term(goal.term, extra),
            &Kind::Bind(one, other) => self.bind(one, other),
            &Kind::Terminals { from, to } => {
                self.bind(from, to);
                if self.site.terms.callable(goal.term).is_some() {
                    self.bind(from, Arg::Term(goal.term));
                }
            }
            _ => {}
        }
    }

    fn call(&mut self, call: &Call) {
        let pred = if let Callee::Pred(pred) = call.callee { Some(pred) } else { None };
        if let Some(declared) = self
            .context
            .declaration(&self.site, call.callee)
            .filter(|it| it.authority != Authority::Documented)
        {
            return self.declared_call(call, declared);
        }
        if let Some(head) = pred.and_then(|pred| self.heads.get(&pred)) {
            return call.args.iter().zip(head).for_each(|(&arg, &class)| self.place(arg, class));
        }
        let shape = pred.and_then(|pred| self.done.get(&pred)).copied();
        let count = shape.filter(|it| it.has(Has::PARAM)).map_or(0, Ty::size);
        let params: Vec<ClassId> = (0..count).map(|_| self.classes.fresh()).collect();
        for (index, &arg) in call.args.iter().enumerate() {
            let class = self.classes.of_type(
                shape.map_or(Ty::UNKNOWN, |it| it.args()[index]),
                &params,
                true,
            );
            self.place(arg, class);
        }
    }

    fn call_term(&mut self, goal: TermId, extra: &[Arg]) {
        let args: Vec<ClassId> = extra.iter().map(|&arg| self.class_of(arg)).collect();
        let goal_type = self.context.order.hierarchy.basics.goal;
        let class = if args.is_empty() {
            self.classes.of_type(goal_type, &[], false)
        } else {
            self.classes.applied(Head::Closure, args)
        };
        self.place(Arg::Term(goal), class);
    }

    fn bind(&mut self, one: Arg, other: Arg) {
        let class = self.class_of(other);
        self.place(one, class);
    }
}
