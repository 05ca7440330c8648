//! Gives each `:- type` its name and its node in the hierarchy, before any type is read.

use super::type_declarations::{Param, TypeDeclaration, split, type_head};
use super::{Builder, Item};
use crate::diagnostics::problem::{Fault, Form};
use crate::program::Keyword;
use crate::source::Place;
use crate::syntax::{TermId, atom};
use crate::types::{Con, Definition};

impl Builder<'_> {
    pub(super) fn name_types(&mut self) -> Vec<TypeDeclaration> {
        self.items(&[Keyword::Type]).filter_map(|item| self.name_type(item)).collect()
    }

    fn name_type(&mut self, item: Item) -> Option<TypeDeclaration> {
        let (file, scope) = (item.part.file, item.part.scope);
        let unit = self.program.unit(file);
        let (head, body) = split(unit.terms(), item.declaration.body);
        let place = Place { file, span: unit.terms().span(head) };
        let Some((key, params)) = type_head(unit.terms(), head) else {
            self.report(Fault::Malformed(Form::TypeHead).at(place));
            return None;
        };
        let con = Con::new(self.program.scope(scope).owner, key.name, key.arity as usize);
        if self.out.names.add_type(scope, con).is_some() {
            let first = self.out.hierarchy.get(con).map_or(place, |it| it.place);
            // A dialect's own declaration replaces the standard's.
            if scope != self.program.system {
                self.report(Fault::Duplicate { key, first }.at(place));
            }
            return None;
        }
        self.out.hierarchy.has_bounds |= params.iter().any(|param| param.bound.is_some());
        Some(self.add_definition(TypeDeclaration { item, con, params, body }, head))
    }

    pub(super) fn add_definition(&mut self, it: TypeDeclaration, head: TermId) -> TypeDeclaration {
        let (file, sentence) = (it.item.part.file, it.item.declaration.sentence);
        let unit = self.program.unit(file);
        let name = |param: &Param| unit.var_name(sentence, unit.terms().var(param.var)?);
        let names = it.params.iter().map(|param| name(param).unwrap_or(atom::ANONYMOUS)).collect();
        self.out.hierarchy.define(Definition::new(it.con, self.program.place(file, head), names));
        it
    }
}
