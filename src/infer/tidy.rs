//! The informative type of a predicate: the one that Hindley-Milner inference would give, with
//! subtyping only at the leaves. The principal type is nearly always `term` everywhere.

use super::classes::{ClassId, Classes};
use crate::declarations::{Authority, Context, Declared, Mode, Signature};
use crate::program::Meta;
use crate::program::walk::{self, Arg, Args, Call, Site, Walk};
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
            let site = Site::new(program, id);
            let vars = classes.fresh() as usize;
            (0..site.clause.vars).for_each(|_| _ = classes.fresh());
            let mut it = Inference {
                context,
                site,
                classes: &mut classes,
                vars,
                done: &done,
                heads: &heads,
                evaluations: &mut evaluations,
            };
            for (&arg, &class) in site
                .clause
                .head
                .iter()
                .flat_map(|&head| site.terms.children(head))
                .zip(&heads[&pred])
            {
                it.place(Arg::Term(arg), class);
            }
            walk::body(&mut it);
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
                Arg::Slot(other) => return self.classes.unify(class, other),
                Arg::Unknown => return,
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
        if let Some((arg, ty)) = declared.behaviour().test.map(|ty| (call.args[0], ty)) {
            let class = self.classes.of_type(
                if self.site.testing { Ty::UNKNOWN } else { ty },
                &[],
                self.site.testing,
            );
            return self.place(arg, class);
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
            match (arg, declared.meta(index), call.args) {
                (_, _, &[_, Arg::Term(expression)]) if evaluates && index == 0 => {
                    let result = self.class_of(arg);
                    self.evaluations.push(Evaluation {
                        site: self.site,
                        vars: self.vars,
                        result,
                        expression,
                        declared,
                    });
                }
                (Arg::Term(goal), Meta::Grammar, _) => {
                    walk::grammar_body(self, goal, [Arg::Unknown; 2])
                }
                (Arg::Term(goal), Meta::Goal(_), _) => {
                    let extra: Args = order
                        .expand(wide)
                        .args()
                        .iter()
                        .map(|&ty| Arg::Slot(self.classes.of_type(ty, &params, false)))
                        .collect();
                    walk::goal(self, goal, &extra);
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

impl<'a> Walk<'a> for Inference<'a, '_> {
    type Fork = ();

    fn site(&mut self) -> &mut Site<'a> {
        &mut self.site
    }

    fn call(&mut self, call: &Call) {
        let pred = if let Callee::Pred(pred) = call.callee { Some(pred) } else { None };
        if let Some(declared) = self
            .context
            .declaration(&crate::ir::Site::new(self.site.program, self.site.id), call.callee)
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

    fn bind(&mut self, term: TermId, arg: Arg) {
        let class = self.class_of(arg);
        self.place(Arg::Term(term), class);
    }

    fn terminals(&mut self, list: TermId, from: TermId, to: TermId) {
        self.bind(from, Arg::Term(to));
        if self.site.terms.callable(list).is_some() {
            self.bind(from, Arg::Term(list));
        }
    }

    fn fork(&mut self) {}
}
