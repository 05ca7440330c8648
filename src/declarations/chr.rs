//! `:- chr_type` and `:- chr_constraint`. A CHR type is just the terms that it lists, so it is an
//! alias of their shapes: a program's own `list(T)` then fits the built-ins that take a list.

use super::signature::{Authority, Declared, Mode, ModeLine, Signature};
use super::type_declarations::{Body, TypeDeclaration, split, type_head};
use super::{Builder, Elaborator, Item};
use crate::program::{Key, Keyword, Program, chr, indicator};
use crate::syntax::{Term, TermId, Terms, atom};
use crate::types::{Con, Head, Order, Ty, Types};

/// The types that CHR has built in, where the prelude has no such name or another meaning for it.
pub(super) fn built_in(key: Key) -> Option<Ty> {
    match (key.name.text(), key.arity) {
        ("natural" | "dense_int", 0) => Some(Ty::new(Head::Range(0, i32::MAX), &[])),
        ("any" | "chr_identifier", 0) | ("chr_identifier" | "chr_enum", 1) | ("chr_enum", 2) => {
            Some(Ty::UNKNOWN)
        }
        _ => None,
    }
}

/// The constraints that an item declares, each with its head unless it is written `Name/Arity`.
fn constraints(terms: &Terms, item: Item) -> Vec<(Key, Option<TermId>)> {
    let constraint = |term| {
        let head = chr::unlabelled(terms, term);
        match indicator(terms, head) {
            Some((_, key)) => Some((key, None)),
            None => Some((Key::of(terms, head)?, Some(head))),
        }
    };
    terms.operands(item.declaration.body, atom::COMMA).filter_map(constraint).collect()
}

/// The rules do not say what a call binds, so a constraint's answers are not known.
pub(super) fn define(program: &mut Program, items: &[Item]) {
    for &item in items.iter().filter(|item| item.is_among(&[Keyword::ChrConstraint])) {
        for (key, _) in constraints(program.unit(item.part.file).terms(), item) {
            let pred = program.define(item.part.scope, key);
            program.preds[pred as usize].open = true;
        }
    }
}

impl Builder<'_> {
    /// A type that the module declares with `:- type` keeps its name.
    pub(super) fn name_chr_types(&mut self) -> Vec<TypeDeclaration> {
        let mut named = Vec::new();
        for item in self.items(&[Keyword::ChrType]) {
            let (terms, scope) = (self.program.unit(item.part.file).terms(), item.part.scope);
            let (head, body) = split(terms, item.declaration.body);
            let Some((key, params)) = type_head(terms, head) else { continue };
            let con = Con::new(self.program.scope(scope).owner, key.name, key.arity as usize);
            if self.out.hierarchy.get(con).is_none() {
                self.out.names.add_implied(scope, con);
                named.push(self.add_definition(TypeDeclaration { item, con, params, body }, head));
            }
        }
        named
    }

    pub(super) fn define_chr_types(&mut self, named: &[TypeDeclaration]) {
        for TypeDeclaration { item, con, params, body } in named {
            let alias = self.read(*item, |reader, _| {
                reader.in_chr = true;
                reader.bind_params(params);
                match *body {
                    Body::Alias(body) => reader.alias(body),
                    Body::Constructors(all) => Ty::union(
                        reader
                            .terms
                            .operands(all, atom::SEMICOLON)
                            .map(|it| reader.chr_constructor(it)),
                    ),
                    Body::None | Body::Listed(_) => Ty::UNKNOWN,
                }
            });
            self.out.hierarchy.get_mut(*con).into_iter().for_each(|it| it.alias = Some(alias));
        }
    }

    pub(super) fn declare_chr_constraints(&mut self) {
        let program = self.program;
        for item in self.items(&[Keyword::ChrConstraint]) {
            let terms = program.unit(item.part.file).terms();
            for (key, head) in constraints(terms, item) {
                let Some(head) = head else { continue };
                let signature =
                    self.read(item, |reader, order| reader.constraint(order, key, head));
                let pred = program.scope(item.part.scope).preds[&key];
                self.declare_by_default(pred, Declared::new(key, Authority::Trusted, signature));
            }
        }
    }
}

impl Elaborator<'_> {
    /// CHR also takes a float or text, which no type holds alone.
    fn chr_constructor(&mut self, term: TermId) -> Ty {
        match self.terms.get(term) {
            Term::Float(_) | Term::Text(..) => Ty::UNKNOWN,
            _ => self.shape(term),
        }
    }

    /// CHR's `-` says that the argument is unbound at the call, and nothing of the exit.
    fn constraint(&mut self, order: &Order, key: Key, head: TermId) -> Signature {
        self.in_chr = true;
        let (terms, written) = (self.terms, self.terms.children(head));
        let argument = |&arg: &TermId| match terms.atom(arg).and_then(Mode::of) {
            Some(_) => Ty::UNKNOWN,
            None => self.ty(arg),
        };
        let types: Types = written.iter().map(argument).collect();
        let spans = written.iter().map(|&it| terms.span(it)).collect();
        let mode = |&arg: &TermId| {
            let mode = Mode::strip(terms, arg).0.or_else(|| Mode::of(terms.atom(arg)?));
            mode.filter(|&it| it == Mode::In).unwrap_or_default()
        };
        let (place, args) = (self.place(head), written.iter().map(mode).collect());
        let line = ModeLine { place, args, determinism: None, closures: Vec::new() };
        let modes = Vec::from_iter(Some(line).filter(ModeLine::has_modes));
        let scheme = self.scheme(Head::Functor(key.name), &types);
        Signature { modes, ..Signature::new(order, scheme, place, spans) }
    }
}
