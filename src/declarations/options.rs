//! What `:- predicate_options` says of a predicate's options, and which arguments `:- html_meta`
//! says are HTML. Neither is checked when the program runs, so neither makes a signature.

use super::Builder;
use super::directives::{Directive, Kind};
use crate::program::{Callee, Key, PredId, indicator};
use crate::source::Place;
use crate::syntax::{Atom, Term, TermId};
use crate::types::{Ty, Types};

/// The options of one argument of a predicate.
#[derive(Clone, Debug)]
pub(crate) struct OptionList {
    pub arg: usize,
    pub options: Vec<DeclaredOption>,
    /// Where the options are passed on to; `None` if that predicate is not known.
    pub passed_to: Vec<Option<(PredId, usize)>>,
}

#[derive(Clone, Debug)]
pub(crate) struct DeclaredOption {
    pub key: Key,
    pub types: Types,
    pub place: Place,
}

impl Builder<'_> {
    pub(super) fn declare_options(&mut self, directives: &[Directive]) {
        for directive in directives.iter().filter(|it| it.kind == Kind::PredicateOptions) {
            if let Some((pred, list)) = self.option_list(directive) {
                self.out.directed.options.entry(pred).or_default().push(list);
            }
        }
    }

    fn option_list(&self, directive: &Directive) -> Option<(PredId, OptionList)> {
        let (program, terms) = (self.program, directive.terms(self.program));
        let &[named, position, listed] = directive.args(program) else { return None };
        let (pred, arg) = self.argument(directive, named, position)?;
        let mut list = OptionList { arg, options: Vec::new(), passed_to: Vec::new() };
        for item in terms.proper_list(listed)? {
            match terms.callable(item)? {
                (name, &[named, position]) if name.text() == "pass_to" => {
                    list.passed_to.push(self.argument(directive, named, position))
                }
                (name, values) => {
                    let ty = |&it: &TermId| directive.checked_type(program, &self.out, it);
                    list.options.push(DeclaredOption {
                        key: Key::new(name, values.len()),
                        types: values.iter().map(ty).collect(),
                        place: program.place(directive.part.file, item),
                    });
                }
            }
        }
        Some((pred, list))
    }

    /// The predicate that an indicator names, and one of its arguments, counted from 0.
    fn argument(
        &self,
        directive: &Directive,
        named: TermId,
        position: TermId,
    ) -> Option<(PredId, usize)> {
        let (terms, home) = (directive.terms(self.program), directive.part.scope);
        let (module, key) = indicator(terms, named)?;
        let scope = module.map_or(Some(home), |name| self.program.module(home, name))?;
        match (self.program.resolve(scope, key), terms.get(position)) {
            (Callee::Pred(pred), Term::Integer(at)) if (1..=key.arity.into()).contains(&at) => {
                Some((pred, at as usize - 1))
            }
            _ => None,
        }
    }

    pub(super) fn declare_markup(&mut self, directives: &[Directive]) {
        let (program, name) = (self.program, Atom::new("html"));
        let library = program.libraries.get("http/html_write");
        let html = library.and_then(|&it| self.out.names.own_type(it, Key::new(name, 0)));
        let Some(html) = html.map(|con| con.generic()) else { return };
        for directive in directives.iter().filter(|it| it.kind == Kind::HtmlMeta) {
            let terms = directive.terms(program);
            for (scope, head) in directive.items(program) {
                let pred = Key::of(terms, head).and_then(|it| program.scope(scope).preds.get(&it));
                let ty =
                    |&it: &TermId| if terms.atom(it) == Some(name) { html } else { Ty::UNKNOWN };
                let types = terms.children(head).iter().map(ty).collect();
                self.out.directed.markup.extend(pred.map(|&pred| (pred, types)));
            }
        }
    }
}
