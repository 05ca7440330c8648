//! `:- setting(Name, Type, …)` adds an overload to the predicates that read and change a setting.
//! A plain name means a setting of the caller's module, so such a module has overloads of its own.

use super::Builder;
use super::directives::{Directive, Kind};
use super::signature::{Declared, Mode, ModeLine, Signature};
use crate::program::{Key, PredId, ScopeId, unqualified};
use crate::syntax::{Atom, atom};
use crate::types::{Order, Scheme, Ty};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

/// Each takes a name and a value, which has this mode.
const ACCESSORS: [(&str, Mode); 2] = [("setting", Mode::Out), ("set_setting", Mode::Any)];

struct Setting {
    module: Atom,
    name: Atom,
    ty: Ty,
}

impl Builder<'_> {
    pub(super) fn declare_settings(&mut self, directives: &[Directive]) {
        let settings = self.settings(directives);
        let modules: FxHashSet<Atom> = settings.iter().map(|it| it.module).collect();
        let scopes = (0..self.program.scopes.len() as ScopeId)
            .map(|scope| (scope, self.program.scope(scope).name))
            .filter(|(_, name)| modules.contains(name));
        for (pred, mode) in self.accessors() {
            let Some(general) = self.out.own(pred).cloned() else { continue };
            for (scope, module) in scopes.clone() {
                let declared = self.overloaded(&general, mode, &settings, Some(module));
                self.out.directed.specialised.insert((scope, pred), declared);
            }
            let declared = self.overloaded(&general, mode, &settings, None);
            self.out.declared[pred as usize] = Some(Box::new(declared));
        }
    }

    fn accessors(&self) -> Vec<(PredId, Mode)> {
        let library = self.program.libraries.get("settings").map(|&it| self.program.scope(it));
        let accessor = |&(name, mode): &(&str, Mode)| {
            Some((*library?.preds.get(&Key::new(Atom::new(name), 2))?, mode))
        };
        ACCESSORS.iter().filter_map(accessor).collect()
    }

    /// A setting that is declared twice, as in two scripts, has either type.
    fn settings(&self, directives: &[Directive]) -> Vec<Setting> {
        let (program, mut all) = (self.program, BTreeMap::<_, Setting>::new());
        for directive in directives.iter().filter(|it| it.kind == Kind::Setting) {
            let (terms, args) = (directive.terms(program), directive.args(program));
            let (module, name) = unqualified(terms, args[0]);
            let Some(name) = terms.atom(name) else { continue };
            let module = module.unwrap_or(program.scope(directive.part.scope).name);
            let ty = directive.checked_type(program, &self.out, args[1]);
            all.entry((module.text(), name.text()))
                .and_modify(|it| it.ty = Ty::union([it.ty, ty]))
                .or_insert(Setting { module, name, ty });
        }
        all.into_values().filter(|it| it.ty != Ty::UNKNOWN).collect()
    }

    /// The declaration with one overload before it for each type that settings have.
    fn overloaded(
        &self,
        general: &Declared,
        mode: Mode,
        settings: &[Setting],
        caller: Option<Atom>,
    ) -> Declared {
        let (mut groups, mut by_type) = (Vec::new(), FxHashMap::default());
        for setting in settings {
            let at = *by_type.entry(setting.ty).or_insert_with(|| {
                groups.push((setting.ty, Vec::new()));
                groups.len() - 1
            });
            let (module, name) = (Ty::shape(setting.module, &[]), Ty::shape(setting.name, &[]));
            groups[at].1.push(Ty::shape(atom::COLON, &[module, name]));
            groups[at].1.extend((caller == Some(setting.module)).then_some(name));
        }
        let order = Order::new(&self.out.hierarchy);
        let overload = |(ty, names): (Ty, Vec<Ty>)| {
            let shape = Ty::shape(general.key.name, &[Ty::union(names), ty]);
            let scheme = Scheme { shape, params: Box::default() };
            let place = general.signatures[0].place;
            let (args, closures) = ([Mode::In, mode].into_iter().collect(), Vec::new());
            let modes = vec![ModeLine { place, args, determinism: None, closures }];
            Signature { modes, ..Signature::new(&order, scheme, place, Default::default()) }
        };
        let mut declared = general.clone();
        declared.signatures.insert_many(0, groups.into_iter().map(overload));
        declared
    }
}
