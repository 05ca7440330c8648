//! Which positions of some clauses hold the same terms. The order of goals, and the control between
//! them, make no difference to that. What type a variable has is the analysis's business.

use super::classes::{ClassId, Classes};
use super::data::Symbols;
use super::readable::{is_evaluable, is_users, is_visible};
use crate::analysis::Analysis;
use crate::declarations::{Authority, Context, Declared};
use crate::ir::{Arg, Call, Closure, Goal, Kind, Primitive, Site, Standing};
use crate::program::{Callee, ClauseId, Key, PredId, ScopeId};
use crate::syntax::{Term, TermId, VarId, atom};
use crate::types::{Func, Has, Head, Ty, Types};
use rustc_hash::FxHashMap;

/// Only the first clauses of a long table are looked at; what is printed is checked against all.
const CLAUSES: usize = 1000;

pub(super) struct Flow<'a> {
    pub context: Context<'a>,
    pub analysis: &'a Analysis<'a>,
    pub classes: Classes<'a>,
    /// The arguments of the predicates that have been added.
    pub heads: FxHashMap<PredId, Vec<ClassId>>,
    /// With these, each function symbol that no type declares has classes of its own.
    pub symbols: Option<Symbols>,
    /// The types of variables, and whether a declaration asks for them. They wait until it is known
    /// what parts their classes have.
    sightings: Vec<(ClassId, Ty, bool)>,
    /// `arg(N, Whole, Part)`, which waits on the type of the whole.
    selections: Vec<(usize, ClassId, ClassId)>,
    has_recurred: bool,
}

struct InClause<'a, 'f> {
    flow: &'f mut Flow<'a>,
    site: Site<'a>,
    /// The class of the clause's variable 0; the others follow.
    vars: ClassId,
    /// What the analysis knows of each variable once the clause has answered.
    types: Vec<Ty>,
    component: &'f [PredId],
    is_in_head: bool,
}

impl<'a> Flow<'a> {
    pub fn new(context: Context<'a>, analysis: &'a Analysis<'a>, symbols: Option<Symbols>) -> Self {
        let (classes, (heads, sightings, selections)) =
            (Classes::new(context.order), Default::default());
        Self {
            context,
            analysis,
            classes,
            heads,
            symbols,
            sightings,
            selections,
            has_recurred: false,
        }
    }

    /// Adds predicates that call one another, in order, after those that they call. Says whether
    /// there is any such call.
    pub fn add(&mut self, component: &[PredId]) -> bool {
        let Context { program, declarations, order, .. } = self.context;
        let (scope, first) = (program.pred(component[0]).scope, self.classes.count());
        order.look_from(declarations.view(program, scope));
        for &pred in component {
            self.heads.insert(pred, self.classes.several(program.pred(pred).key.arity as usize));
        }
        for &pred in component {
            for &id in program.pred(pred).clauses.iter().take(CLAUSES) {
                self.clause(pred, id, component);
            }
        }
        (first..self.classes.count()).for_each(|id| self.type_atoms(scope, id));
        for (at, whole, part) in std::mem::take(&mut self.selections) {
            let field = self.field(whole, at).unwrap_or_else(|| self.classes.wide());
            self.classes.unify(part, field);
        }
        for (class, ty, is_asked) in std::mem::take(&mut self.sightings) {
            self.classes.see(class, ty, is_asked);
        }
        std::mem::take(&mut self.has_recurred)
    }

    fn clause(&mut self, pred: PredId, id: ClauseId, component: &[PredId]) {
        let (site, clause) = (Site::new(self.context.program, id), self.context.ir.clause(id));
        let (head, vars) = (self.heads[&pred].clone(), self.classes.count());
        let mut types = match self.classes.several(clause.vars as usize).len() {
            0 => Vec::new(),
            _ => self.analysis.variable_types(self.context.order, id),
        };
        types.iter_mut().for_each(|it| *it = it.erase(Has::OPEN).erase(Has::MODULE));
        self.sightings.extend((vars..).zip(&types).map(|(class, &ty)| (class, ty, false)));
        let mut it = InClause { flow: self, site, vars, types, component, is_in_head: true };
        clause.head(&site).zip(head).for_each(|(arg, class)| it.place(arg, class));
        it.is_in_head = false;
        clause.walk(&mut |goal| it.goal(goal));
    }

    /// A class whose atoms are all constructors of one type of the user's is of that type.
    fn type_atoms(&mut self, scope: ScopeId, id: ClassId) {
        let (context, class) = (self.context, self.classes.get(id));
        let given = class.given;
        let Some(Head::Functor(name)) = given.members().first().map(|it| it.head()) else { return };
        if class.applied.is_some() || class.traits.is_data {
            return;
        }
        let mut all = own_constructors(context, scope, Key::new(name, 0));
        all.retain(|it| context.order.is_subtype(given, it.result.erase(Has::PARAM)));
        let size = |it: &&Func| context.order.parts(it.result.erase(Has::PARAM)).len();
        if let Some(func) = all.into_iter().min_by_key(size) {
            let params = self.classes.several(func.scheme.params.len());
            let result = self.classes.of_type(func.result, &params);
            self.classes.unify(id, result);
        }
    }

    /// The argument at this place of a class's terms, if all its constructors agree on its type.
    fn field(&mut self, whole: ClassId, at: usize) -> Option<ClassId> {
        let hierarchy = self.context.order.hierarchy;
        let (Head::Con(con), params) = self.classes.get(whole).applied.clone()? else {
            return None;
        };
        let funcs = hierarchy.get(con)?.funcs.iter().map(|&id| hierarchy.func(id));
        let mut fields = funcs.filter_map(|it| Some((it.result, *it.scheme.args().get(at)?)));
        let first = fields.next().filter(|it| it.0 == con.generic())?;
        fields.all(|it| it == first).then(|| self.classes.of_type(first.1, &params))
    }
}

/// The declarations of a symbol that the user has written and that the clause can name.
fn own_constructors<'a>(context: Context<'a>, scope: ScopeId, key: Key) -> Vec<&'a Func> {
    let hierarchy = context.order.hierarchy;
    let named = hierarchy.funcs_named(Head::Functor(key.name), key.arity as usize);
    let mut all: Vec<&Func> = named.iter().map(|&id| hierarchy.func(id)).collect();
    all.retain(|it| {
        is_users(context.order, it.result)
            && it.result.con().is_some_and(|con| is_visible(context, scope, con))
    });
    let owner = context.program.scope(scope).owner;
    let is_local = |it: &&Func| it.result.con().is_some_and(|con| con.owner == owner);
    if all.iter().any(is_local) {
        all.retain(is_local);
    }
    all
}

impl<'a> InClause<'a, '_> {
    /// The declaration to type a symbol by: the user's only one, or that of lists or pairs. An atom
    /// may stand for itself too, so it waits until the others of its class are known.
    fn constructor(&self, key: Key) -> Option<&'a Func> {
        let (context, hierarchy) = (self.flow.context, self.flow.context.order.hierarchy);
        let is_basic =
            matches!((key.name, key.arity), (atom::CONS | atom::MINUS, 2) | (atom::NIL, 0));
        if key.arity > 0
            && !is_basic
            && let [only] = own_constructors(context, self.site.home, key)[..]
        {
            return Some(only);
        }
        let named = hierarchy.funcs_named(Head::Functor(key.name), key.arity as usize);
        named.iter().filter(|_| is_basic).map(|&id| hierarchy.func(id)).find(|it| {
            !it.result.args().is_empty()
                && it.result.con().is_some_and(|it| it.owner == atom::SYSTEM)
        })
    }

    /// The argument is among the terms of the class.
    fn place(&mut self, whole: Arg, class: ClassId) {
        let (terms, mut pending) = (self.site.terms, vec![(whole, class)]);
        while let Some((arg, class)) = pending.pop() {
            if let Some(var) = arg.var(terms) {
                self.flow.classes.unify(class, self.vars + var);
                if let Some(symbols) = &mut self.flow.symbols
                    && let Some(name) = self.site.var_name(var)
                {
                    symbols.name(class, name, self.is_in_head && arg == whole);
                }
                continue;
            }
            let Arg::Term(term) = arg else { continue };
            match terms.get(term) {
                Term::Atom(name) => _ = self.fields(Key::new(name, 0), &[], class),
                Term::Compound(name, args @ [_, ..]) => {
                    let fields = self.fields(Key::new(name, args.len()), args, class);
                    pending.extend(args.iter().map(|&it| Arg::Term(it)).zip(fields).rev());
                }
                literal => {
                    let context = self.flow.context;
                    let ty = context.order.widen_constants(context.literal(literal));
                    self.flow.classes.give(class, ty);
                    terms.each_var(term, |var| self.flow.classes.widen(&[self.vars + var]));
                }
            }
        }
    }

    /// A term with this symbol is in the class. Gives the classes of its arguments.
    fn fields(&mut self, key: Key, args: &[TermId], class: ClassId) -> Vec<ClassId> {
        let (func, terms) = (self.constructor(key), self.site.terms);
        let Flow { classes, symbols, .. } = &mut *self.flow;
        if let Some(func) = func {
            let params = classes.several(func.scheme.params.len());
            let result = classes.of_type(func.result, &params);
            classes.unify(class, result);
            return func.scheme.args().iter().map(|&it| classes.of_type(it, &params)).collect();
        }
        let is_closure = classes.get(class).is_closure();
        if let Some(symbols) = symbols.as_mut().filter(|_| !is_closure) {
            let is_pattern = self.is_in_head || args.iter().any(|&it| terms.var(it).is_some());
            return symbols.place(classes, key, class, is_pattern);
        }
        classes.give(class, Ty::shape(key.name, &Types::from_elem(Ty::UNKNOWN, args.len())));
        args.iter().map(|_| classes.wide()).collect()
    }

    /// The argument stands where a declaration has this type. Without a parameter between them, the
    /// parts of a written term have nothing to do with one another.
    fn fit(&mut self, arg: Arg, ty: Ty, params: &[ClassId]) {
        let terms = self.site.terms;
        if ty.has(Has::PARAM) || ty.head() == Head::Closure {
            let class = self.flow.classes.of_type(ty, params);
            return self.place(arg, class);
        }
        let is_whole = arg.var(terms).is_some() || is_evaluable(ty);
        arg.each_var(terms, |var| self.ask(var, if is_whole { ty } else { Ty::UNKNOWN }));
    }

    /// The analysis knows best, but not what holds only inside a branch.
    fn ask(&mut self, var: VarId, declared: Ty) {
        let (order, class) = (self.flow.context.order, self.vars + var);
        let is_known = |it: &Ty| !it.is_gradual() && !order.accepts_all(*it);
        let declared = Some(declared.erase(Has::MODULE)).filter(is_known);
        match self.types.get(var as usize).copied().filter(is_known).or(declared) {
            Some(ty) => self.flow.sightings.push((class, ty, declared.is_some())),
            None => self.flow.classes.widen(&[class]),
        }
    }

    fn class_of(&mut self, arg: Arg) -> ClassId {
        let class = self.flow.classes.fresh();
        self.place(arg, class);
        class
    }

    fn bind(&mut self, one: Arg, other: Arg) {
        let class = self.class_of(other);
        self.place(one, class);
    }

    fn goal(&mut self, goal: &Goal) {
        let basics = &self.flow.context.order.hierarchy.basics;
        match &goal.kind {
            Kind::Call(call) => self.call(call),
            Kind::CallVar { extra, .. } if extra.is_empty() => {
                self.fit(Arg::Term(goal.term), basics.goal, &[])
            }
            Kind::CallVar { extra, .. } => {
                let args = extra.iter().map(|&arg| self.class_of(arg)).collect();
                let class = self.flow.classes.applied(Head::Closure, args);
                self.place(Arg::Term(goal.term), class);
            }
            &Kind::PhraseVar { from, to, .. } => [Arg::Term(goal.term), from, to]
                .into_iter()
                .for_each(|it| self.fit(it, Ty::UNKNOWN, &[])),
            Kind::Opaque | Kind::TooDeep => self.fit(Arg::Term(goal.term), Ty::UNKNOWN, &[]),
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
        let declared = self.flow.context.declaration(&self.site, call.callee);
        if let Some(declared) = declared.filter(|it| it.authority != Authority::Documented) {
            return self.declared_call(call, declared);
        }
        let pred = if let Callee::Pred(pred) = call.callee { Some(pred) } else { None };
        let Some(head) = pred.and_then(|it| self.flow.heads.get(&it)).cloned() else {
            return self.untyped_call(call);
        };
        let is_recursive = pred.is_some_and(|it| self.component.binary_search(&it).is_ok());
        self.flow.has_recurred |= is_recursive;
        let mut copies = FxHashMap::default();
        for (at, own) in head.into_iter().enumerate() {
            let class = if is_recursive { own } else { self.flow.classes.copy(own, &mut copies) };
            if !call.runs_argument(at) || call.args[at].var(self.site.terms).is_some() {
                self.place(call.args[at], class);
            }
            if let Some((Head::Closure, parts)) = self.flow.classes.get(class).applied.clone() {
                closure_params(call, at).zip(parts).for_each(|(var, it)| self.place(var, it));
            }
        }
    }

    fn untyped_call(&mut self, call: &Call) {
        for at in (0..call.args.len()).filter(|&at| !call.runs_argument(at)) {
            self.fit(call.args[at], Ty::UNKNOWN, &[]);
            // It may give atoms that the file does not have.
            if let Some(var) =
                call.args[at].var(self.site.terms).filter(|_| self.flow.symbols.is_some())
            {
                self.flow.classes.widen(&[self.vars + var]);
            }
        }
    }

    fn declared_call(&mut self, call: &Call, declared: &Declared) {
        let (context, terms) = (self.flow.context, self.site.terms);
        if let Some((arg, ty)) = context.type_test(&self.site, declared, call) {
            let class = self.class_of(arg);
            let class = self.flow.classes.get(class);
            class.tested = context.order.join(class.tested, context.order.solid(ty));
            class.traits.is_inspected |= declared.behaviour().test.is_some();
            return;
        }
        match (call.primitive, &call.args[..]) {
            (Some(Primitive::Unify | Primitive::Identical), &[one, other]) => self.bind(one, other),
            (Some(Primitive::Var | Primitive::Nonvar), &[arg]) => {
                let class = self.class_of(arg);
                self.flow.classes.get(class).traits.is_inspected = true;
            }
            // That a term is not this one says nothing of what it is.
            (Some(Primitive::NotUnify | Primitive::NotIdentical | Primitive::Dif), args)
                if args.iter().any(|it| it.var(terms).is_none()) => {}
            (Some(Primitive::Arg), &[Arg::Term(place), whole, part]) => match terms.get(place) {
                Term::Integer(place @ 1..) => {
                    let selection = (place as usize - 1, self.class_of(whole), self.class_of(part));
                    self.flow.selections.push(selection);
                }
                _ => self.typed_call(call, declared),
            },
            _ => self.typed_call(call, declared),
        }
    }

    fn typed_call(&mut self, call: &Call, declared: &Declared) {
        let Some(signature) = declared.general() else { return self.untyped_call(call) };
        let params = self.flow.classes.several(signature.scheme.params.len());
        for (at, &ty) in signature.scheme.args().iter().enumerate() {
            let closure = self.flow.context.order.expand(ty);
            if !call.runs_argument(at) {
                self.fit(call.args[at], ty, &params);
            } else if closure.head() == Head::Closure {
                let taken = closure_params(call, at).zip(closure.args());
                taken.for_each(|(var, &ty)| self.fit(var, ty, &params));
            }
        }
    }
}

/// The variables that the closure in an argument is called with.
fn closure_params(call: &Call, arg: usize) -> impl Iterator<Item = Arg> {
    let is_it = move |it: &&Closure| it.arg == arg && it.standing == Standing::Argument;
    call.closures.iter().filter(is_it).flat_map(|it| it.params.clone()).map(Arg::Var)
}
