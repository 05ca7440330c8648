//! Matching a module, or a signature that says more, against a signature. Matching is
//! undecidable in general, so every question in it runs on the budgets of the order and the solver.

use super::interfaces::ModuleSignature;
use super::signature::{Authority, Declared, Signature};
use super::{Builder, Declarations};
use crate::diagnostics::problem::{Breach, Item, Kind, Limit, Promiser};
use crate::program::{Callee, Key, PredId, Program, ScopeId};
use crate::solver::{Clash, Solver, System, Wanted};
use crate::source::Place;
use crate::syntax::Atom;
use crate::types::{Con, Has, Head, Order, Ty, Types, View, letter};

/// The question ran out of work.
pub(super) struct OutOfWork;

/// The parameters as constants. One that stands for a module is some module of its signature.
pub(crate) fn constants(signature: &Signature) -> Types {
    let mut values = signature.scheme.rigid();
    if !signature.scheme.shape.has(Has::MODULE) {
        return values;
    }
    let constants = values.clone();
    // An equation may mention a module that is bound further to the right.
    for _ in 0..2 {
        signature.scheme.shape.walk_modules(&mut |module| {
            if let Head::Param(index) = module.args()[0].head() {
                let mut inside = values.clone();
                inside[index as usize] = constants[index as usize];
                values[index as usize] = module.substitute(&inside);
            }
        });
    }
    values
}

/// Whether `given` serves every call that `promised` allows.
pub(super) fn is_as_general(
    order: &Order,
    given: &Declared,
    promised: &Declared,
) -> Result<bool, OutOfWork> {
    for promise in &promised.signatures {
        let wanted = promise.scheme.shape.substitute(&constants(promise));
        let mut answers = given.signatures.iter().map(|it| serves(order, it, wanted, |_| false));
        if !answers.find(|it| !matches!(it, Ok(false))).unwrap_or(Ok(false))? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether some instance of `general` takes the arguments of `wanted`, and gives no more than they
/// allow at the positions that are results.
pub(super) fn serves(
    order: &Order,
    general: &Signature,
    wanted: Ty,
    is_result: impl Fn(usize) -> bool,
) -> Result<bool, OutOfWork> {
    let mut system = System::default();
    let mut values: Types = general.scheme.params.iter().map(|_| system.fresh()).collect();
    for (&own, &actual) in general.scheme.args().iter().zip(wanted.args()) {
        general.bind_modules(own, actual, &mut values);
    }
    for (param, &value) in general.scheme.params.iter().zip(&values) {
        param.bound.into_iter().for_each(|bound| system.require(value, bound, 0));
    }
    for (index, (&own, &actual)) in general.scheme.args().iter().zip(wanted.args()).enumerate() {
        let own = own.substitute(&values);
        if is_result(index) {
            system.require(own, actual, 0)
        } else {
            system.require(actual, own, 0)
        }
    }
    let failures = Solver::default().solve(order, &system, Wanted::default()).failures;
    if order.take_exhausted() || failures.iter().any(|it| matches!(it.clash, Clash::Limit)) {
        return Err(OutOfWork);
    }
    Ok(failures.is_empty() && keeps_parameters(general, wanted))
}

/// Whether no parameter of `general` stands for two different parameters of `wanted`. The
/// inequalities allow that, at `term`, but a call would then mix types that it kept apart.
fn keeps_parameters(general: &Signature, wanted: Ty) -> bool {
    fn each(own: Ty, actual: Ty, seen: &mut [Option<Ty>]) -> bool {
        match (own.head(), actual.head()) {
            (Head::Param(index), Head::Rigid(..)) => {
                *seen[index as usize].get_or_insert(actual) == actual
            }
            (left, right) => {
                left != right
                    || own.args().iter().zip(actual.args()).all(|(&o, &a)| each(o, a, seen))
            }
        }
    }
    let mut seen = vec![None; general.scheme.params.len()];
    general
        .scheme
        .args()
        .iter()
        .zip(wanted.args())
        .all(|(&own, &actual)| each(own, actual, &mut seen))
}

impl Signature {
    /// Where `own` takes a module, its parameter is the module that `actual` is.
    fn bind_modules(&self, own: Ty, actual: Ty, values: &mut [Ty]) {
        match (own.head(), actual.head(), own.args().first().map(|it| it.head())) {
            (Head::Module(_), Head::Module(_), Some(Head::Param(index))) => {
                values[index as usize] = actual.args()[0]
            }
            (Head::Closure, Head::Closure, _) => {
                own.args()
                    .iter()
                    .zip(actual.args())
                    .for_each(|(&o, &a)| self.bind_modules(o, a, values));
            }
            _ => {}
        }
    }
}

pub(super) fn arguments(arity: usize) -> Types {
    (0..arity).map(|at| Ty::new(Head::Rigid(Atom::new(&letter(at)), at as u32), &[])).collect()
}

/// Something that may match a signature.
#[derive(Clone, Copy)]
enum Provider<'a> {
    /// A module; `true` to judge it from inside, as `:- implements` does.
    Module(ScopeId, bool),
    Signature(&'a ModuleSignature),
}

/// The predicate that a module exports under this name.
pub(super) fn exported(program: &Program, scope: ScopeId, key: Key) -> Option<PredId> {
    let listed = program.scope(scope).exports.as_ref().is_none_or(|it| it.contains(&key));
    match program.resolve(scope, key) {
        Callee::Pred(pred)
            if listed
                && (program.scope(scope).exports.is_some()
                    || program.pred(pred).scope == scope) =>
        {
            Some(pred)
        }
        _ => None,
    }
}

impl Declarations {
    /// The promises of `signature` that the provider does not keep.
    fn breaches(
        &self,
        program: &Program,
        order: &Order,
        provider: Provider,
        signature: &ModuleSignature,
    ) -> Result<Vec<Breach>, OutOfWork> {
        let module = match provider {
            Provider::Module(scope, _) => Ty::new(Head::Named(program.scope(scope).owner), &[]),
            Provider::Signature(it) => {
                Ty::new(Head::Module(it.con), &[Ty::new(Head::Rigid(it.con.name, u32::MAX), &[])])
            }
        };
        let mut breaches = Vec::new();
        let promiser = Promiser::Signature(signature.con.name);
        let mut breach =
            |promised, given, item| breaches.push(Breach { promiser, promised, given, item });
        let mut complete = true;
        for (&(name, arity, definition), &promised) in
            self.hierarchy.interfaces[&signature.con].types.iter().zip(&signature.types)
        {
            let key = Key::new(name, arity);
            let Some(given) = self.place_of_type(provider, key) else {
                breach(promised, None, Item::MissingType(key));
                complete = false;
                continue;
            };
            let mut args = arguments(arity);
            args.insert(0, module);
            let own = Ty::new(Head::Member(name), &args);
            if let Some(wanted) = definition
                .map(|it| it.substitute(&args))
                .filter(|&it| !order.is_equivalent(own, it))
            {
                breach(
                    promised,
                    Some(given),
                    Item::DifferentType { key, promised: wanted, given: order.expand(own) },
                );
            }
        }
        for promise in &signature.preds {
            let promised = promise.signatures[0].place;
            let given = match provider {
                Provider::Signature(it) => {
                    it.pred(promise.key).map(|it| it.of_module(order, module))
                }
                Provider::Module(scope, inside) => {
                    let from = if inside { scope } else { program.extra };
                    let declared = exported(program, scope, promise.key)
                        .and_then(|pred| self.seen_from(program, from, pred));
                    declared.filter(|it| it.authority != Authority::Documented).cloned()
                }
            };
            match given {
                None => breach(promised, None, Item::MissingPredicate(promise.key)),
                // A missing type would make every predicate over it seem too narrow.
                Some(given)
                    if complete
                        && !is_as_general(order, &given, &promise.of_module(order, module))? =>
                {
                    breach(
                        promised,
                        Some(given.signatures[0].place),
                        Item::NarrowPredicate(promise.key),
                    );
                }
                Some(_) => {}
            }
        }
        if order.take_exhausted() { Err(OutOfWork) } else { Ok(breaches) }
    }

    fn place_of_type(&self, provider: Provider, key: Key) -> Option<Place> {
        match provider {
            Provider::Module(scope, _) => {
                Some(self.hierarchy.get(self.names.own_type(scope, key)?)?.place)
            }
            Provider::Signature(it) => {
                let types = &self.hierarchy.interfaces[&it.con].types;
                Some(it.types[types.iter().position(|it| Key::new(it.0, it.1) == key)?])
            }
        }
    }
}

impl Builder<'_> {
    pub(super) fn match_signatures(&mut self) {
        if self.out.interfaces.all.is_empty() {
            return;
        }
        let program = self.program;
        for scope in program.scopes.iter().filter(|scope| scope.is_module) {
            self.out.hierarchy.modules.entry(scope.name).or_insert(scope.owner);
        }
        self.hide_implementations();
        // A signature may mention another, whose matches must then be known first.
        loop {
            let found = self.new_matches();
            if found.is_empty() {
                break;
            }
            self.out.hierarchy.matches.extend(found);
        }
        let order = Order::new(&self.out.hierarchy);
        for &(scope, con, place) in &self.out.interfaces.implemented {
            let Some(signature) = self.out.interfaces.get(con) else { continue };
            order.look_from(self.out.view(program, scope));
            match self.out.breaches(program, &order, Provider::Module(scope, true), signature) {
                Ok(breaches) => {
                    self.findings.problems.extend(breaches.into_iter().map(|it| it.at(place)))
                }
                Err(OutOfWork) => self.findings.problems.push(Kind::Limit(Limit::Order).at(place)),
            }
        }
    }

    /// Importers of a module that implements signatures see only what those say. A predicate with
    /// no declaration of its own is checked against the signature's.
    fn hide_implementations(&mut self) {
        let program = self.program;
        for (scope, con, place) in self.out.interfaces.implemented.clone() {
            let module = Ty::new(Head::Named(program.scope(scope).owner), &[]);
            self.out.private.insert(scope);
            self.out.with_own_view.insert(scope);
            self.out.hierarchy.matches.insert((module.head(), con));
            let interfaces = &self.out.hierarchy.interfaces;
            let promised =
                || self.out.interfaces.of_module(scope).flat_map(|it| &interfaces[&it.0].types);
            let opaque = promised().filter(|it| {
                promised().all(|other| (other.0, other.1) != (it.0, it.1) || other.2.is_none())
            });
            let opaque: Vec<Con> = opaque
                .filter_map(|it| self.out.names.own_type(scope, Key::new(it.0, it.1)))
                .collect();
            for con in opaque {
                self.out
                    .hierarchy
                    .get_mut(con)
                    .into_iter()
                    .for_each(|it| it.opaque = it.opaque.or(Some(place)));
            }
            for &pred in
                program.scope(scope).preds.values().filter(|&&pred| !program.pred(pred).open)
            {
                self.out.exported.entry(pred).or_insert(None);
            }
            let order = Order::new(&self.out.hierarchy);
            for promise in self.out.interfaces.get(con).into_iter().flat_map(|it| &it.preds) {
                let Some(&pred) = program.scope(scope).preds.get(&promise.key) else { continue };
                let seen = promise.of_module(&order, module);
                let own = &mut self.out.declared[pred as usize];
                if own.as_ref().is_none_or(|it| it.authority == Authority::Documented) {
                    *own = Some(Box::new(seen.clone()));
                }
                match self.out.exported.entry(pred).or_insert(None) {
                    Some(earlier) => {
                        seen.signatures.into_iter().for_each(|signature| earlier.add(signature));
                        earlier.settle(&order);
                    }
                    empty => *empty = Some(seen),
                }
            }
        }
    }

    fn new_matches(&self) -> Vec<(Head, Con)> {
        let (program, out) = (self.program, &self.out);
        let order = Order::new(&out.hierarchy);
        order.look_from(View::Outside);
        let modules =
            (0..program.scopes.len() as ScopeId).filter(|&scope| program.scope(scope).is_module);
        let modules = modules
            .map(|scope| (Head::Named(program.scope(scope).owner), Provider::Module(scope, false)));
        let signatures =
            out.interfaces.all.iter().map(|it| (Head::Module(it.con), Provider::Signature(it)));
        let mut found = Vec::new();
        for (head, provider) in modules.chain(signatures) {
            for signature in out
                .interfaces
                .all
                .iter()
                .filter(|it| !out.hierarchy.matches.contains(&(head, it.con)))
            {
                if out.breaches(program, &order, provider, signature).is_ok_and(|it| it.is_empty())
                {
                    found.push((head, signature.con));
                }
            }
        }
        found
    }
}
