//! Gives each `:- type` its name and its node in the hierarchy. This needs no predicates, and so
//! runs while their table is filled.

use super::type_declarations::{Param, TypeDeclaration, split, type_head};
use super::{Item, Names};
use crate::diagnostics::problem::{Fault, Form, Problem};
use crate::program::{Keyword, ScopeId, Unit};
use crate::source::Place;
use crate::syntax::{Atom, atom};
use crate::types::{Con, Definition, Hierarchy, Ty};
use std::sync::Arc;

pub(super) struct Naming<'a> {
    units: &'a [Arc<Unit>],
    /// The owner name of each scope.
    owners: &'a [Atom],
    system: ScopeId,
    pub hierarchy: Hierarchy,
    pub names: Names,
    pub problems: Vec<Problem>,
}

impl<'a> Naming<'a> {
    pub fn new(units: &'a [Arc<Unit>], owners: &'a [Atom], system: ScopeId, has_top: bool) -> Self {
        let (hierarchy, mut names) = (Hierarchy::new(atom::SYSTEM, has_top), Names::default());
        names.add_scopes(owners.len());
        Self { units, owners, system, hierarchy, names, problems: Vec::new() }
    }

    pub fn name_types(&mut self, items: &[Item]) -> Vec<TypeDeclaration> {
        let is_type = |it: &&Item| it.is_among(&[Keyword::Type]);
        items.iter().filter(is_type).filter_map(|&item| self.name_type(item)).collect()
    }

    fn name_type(&mut self, item: Item) -> Option<TypeDeclaration> {
        let (file, scope) = (item.part.file, item.part.scope);
        let unit = &self.units[file as usize];
        let (head, body) = split(unit.terms(), item.declaration.body);
        let place = Place { file, span: unit.terms().span(head) };
        let Some((key, params)) = type_head(unit.terms(), head) else {
            self.problems.push(Fault::Malformed(Form::TypeHead).at(place));
            return None;
        };
        let con = Con::new(self.owners[scope as usize], key.name, key.arity as usize);
        if self.names.add_type(scope, con).is_some() {
            let first = self.hierarchy.get(con).map_or(place, |it| it.place);
            // A dialect's own declaration replaces the standard's.
            if scope != self.system {
                self.problems.push(Fault::Duplicate { key, first }.at(place));
            }
            return None;
        }
        let name =
            |param: &Param| unit.var_name(item.declaration.sentence, unit.terms().var(param.var)?);
        let names = params.iter().map(|param| name(param).unwrap_or(atom::ANONYMOUS)).collect();
        let mut definition = Definition::new(con, place, names);
        if params.iter().any(|param| param.bound.is_some()) {
            definition.bounds =
                params.iter().map(|param| param.bound.map(|_| Ty::UNKNOWN)).collect();
        }
        self.hierarchy.define(definition);
        Some(TypeDeclaration { item, con, params, body })
    }
}
