//! Modules as values. A parameter that stands for a module takes no unknown: its value is the
//! module itself, a named one or "the module that this variable names". Two variables are two
//! modules, so their opaque types stay apart unless an equation says that they share.

use super::atoms::Atom;
use super::{Collector, Origin};
use crate::declarations::Signature;
use crate::diagnostics::problem::{Breach, Item, Promiser};
use crate::ir::{Arg, Goal};
use crate::program::{Callee, Key};
use crate::syntax::{TermId, VarId, atom};
use crate::types::{Has, Head, Ty, Types};

/// The module that a value of this type is.
fn identity(ty: Ty) -> Ty {
    let inner = ty.args().first().copied();
    inner.filter(|it| matches!(it.head(), Head::Module(_) | Head::Named(_))).unwrap_or(ty)
}

fn with_identity(module: Ty, identity: Ty) -> Ty {
    let mut args = Types::from_slice(module.args());
    args[0] = identity;
    module.with_args(&args)
}

impl Collector<'_> {
    fn own_identity(&self, var: VarId) -> Ty {
        let name = self.site.var_name(var).unwrap_or(atom::ANONYMOUS);
        Ty::new(Head::Rigid(name, u32::MAX - 1 - var), &[])
    }

    pub(super) fn name_module(&mut self, var: VarId, ty: Ty) {
        let ty = self.context.order.expand(ty);
        if let Head::Module(_) = ty.head() {
            let is_anonymous = matches!(ty.args()[0].head(), Head::Unknown | Head::Rigid(..));
            self.modules.insert(
                var,
                if is_anonymous { with_identity(ty, self.own_identity(var)) } else { identity(ty) },
            );
        }
    }

    /// A variable is unified with an atom: outside any branch it is that module, and inside one it
    /// may be.
    pub(super) fn may_name_module(&mut self, var: VarId, name: TermId) {
        match self.module_of(Arg::Term(name), Ty::UNKNOWN) {
            module if module != Ty::UNKNOWN && !self.out.environment.is_in_branch() => {
                _ = self.modules.entry(var).or_insert(module)
            }
            _ => self.candidates.push((var, name)),
        }
    }

    /// Each module argument of the head goes by its variable's name, or is the module it names.
    pub(super) fn name_head_modules(
        &mut self,
        signature: &Signature,
        args: &[Arg],
        constants: &mut Types,
    ) {
        if !signature.scheme.shape.has(Has::MODULE) {
            return;
        }
        for (&arg, &declared) in args.iter().zip(signature.scheme.args()) {
            let (Head::Module(_), Some(Head::Param(index))) =
                (declared.head(), declared.args().first().map(|it| it.head()))
            else {
                continue;
            };
            let old = constants[index as usize];
            let new = match arg.var(self.site.terms) {
                Some(var) if self.modules.contains_key(&var) => old,
                Some(var) if self.site.var_name(var) == Some(atom::ANONYMOUS) => old,
                Some(var) => with_identity(old, self.own_identity(var)),
                None => self.module_of(arg, old),
            };
            constants.iter_mut().for_each(|it| {
                *it = it.replace(Has::MODULE, &mut |part| (part == old).then_some(new))
            });
        }
        for (&arg, &declared) in args.iter().zip(signature.scheme.args()) {
            arg.var(self.site.terms)
                .into_iter()
                .for_each(|var| self.name_module(var, declared.substitute(constants)));
        }
    }

    /// The module that an argument is. A variable that names no known one is from now on some
    /// module of the `expected` type: one chosen at run time.
    fn module_of(&mut self, arg: Arg, expected: Ty) -> Ty {
        let program = self.context.program;
        match arg {
            Arg::Var(_) | Arg::Nil => {
                match self.context.order.expand(self.given(arg).unwrap_or(Ty::UNKNOWN)) {
                    given if matches!(given.head(), Head::Module(_)) => identity(given),
                    _ => Ty::UNKNOWN,
                }
            }
            Arg::Term(term) => match (self.site.terms.var(term), self.site.terms.atom(term)) {
                (Some(var), _) => {
                    let chosen = with_identity(expected.erase(Has::VAR), self.own_identity(var));
                    *self.modules.entry(var).or_insert(chosen)
                }
                (_, Some(name)) => program
                    .module(self.site.home, name)
                    .map_or(Ty::UNKNOWN, |it| Ty::new(Head::Named(program.scope(it).owner), &[])),
                _ => Ty::UNKNOWN,
            },
        }
    }

    /// Gives each module parameter of a call its value.
    pub(super) fn choose_modules(
        &mut self,
        signature: &Signature,
        args: &[Arg],
        values: &mut Types,
    ) {
        for (&arg, &declared) in args.iter().zip(signature.scheme.args()) {
            declared.walk_modules(&mut |module| {
                let Head::Param(index) = module.args()[0].head() else { return };
                let expected = module.substitute(values);
                values[index as usize] = match declared.head() {
                    Head::Module(_) => self.module_of(arg, expected),
                    // A closure that takes a module must work for every one.
                    Head::Closure => {
                        let name = signature.scheme.params[index as usize].name;
                        with_identity(
                            expected,
                            Ty::new(
                                Head::Rigid(name, (1 << 30) + self.out.system.vars as u32),
                                &[],
                            ),
                        )
                    }
                    _ => Ty::UNKNOWN,
                };
            });
        }
    }

    /// The type of a closure that takes modules, once it is given these.
    pub(super) fn apply_to_modules(&mut self, closure: Ty, args: &[Arg]) -> Ty {
        let taken =
            args.iter().zip(closure.args()).filter(|(_, ty)| matches!(ty.head(), Head::Module(_)));
        taken.fold(closure, |closure, (&arg, &ty)| {
            let (formal, actual) = (ty.args()[0], self.module_of(arg, ty));
            closure.replace(Has::MODULE, &mut |part| (part == formal).then_some(actual))
        })
    }

    /// Checks an argument where a module is expected. Says whether one is.
    pub(super) fn module_argument(&mut self, arg: Arg, origin: Origin) -> bool {
        let expected = origin.wanted;
        let (Arg::Term(term), Head::Module(_)) = (arg, expected.head()) else { return false };
        let module = self.module_of(arg, expected);
        let Some(var) = self.site.terms.var(term) else {
            return module != Ty::UNKNOWN && {
                self.require(module, expected, Origin { term, ..origin });
                true
            };
        };
        self.require(module, expected, Origin { term, ..origin });
        let name = self.basics().atom;
        self.variable(var, name, Origin { term, ..origin }.wanting(name));
        let named: Vec<_> = self.candidates.extract_if(.., |it| it.0 == var).collect();
        named.into_iter().for_each(|(_, term)| self.argument(Arg::Term(term), origin));
        true
    }

    /// `M:Goal` is checked against the signature of `M`, if it has one.
    pub(super) fn in_module(&mut self, module: TermId, body: &Goal) {
        let module = self.site.terms.var(module).and_then(|var| self.modules.get(&var).copied());
        let outside = std::mem::replace(&mut self.through, module);
        self.goal(body);
        self.through = outside;
    }

    pub(super) fn call_through(&mut self, key: Key, atom: Atom) {
        let (context, Some(module)) = (self.context, self.through) else { return };
        let Head::Module(con) = module.head() else { return };
        let Some(signature) = context.declarations.interfaces.get(con) else { return };
        if let Some(promised) = signature.pred(key) {
            let promised = promised.of_module(context.order, module);
            self.keep_parametric(&promised, atom);
            return self.overloaded(&promised, atom);
        }
        if context.program.resolve(context.program.system, key) == Callee::Unknown {
            let breach = Breach {
                promiser: Promiser::Signature(con.name),
                promised: signature.place,
                given: None,
                item: Item::NotInSignature(key),
            };
            self.out.problems.push(breach.at(self.site.place(atom.term)));
        }
    }
}
