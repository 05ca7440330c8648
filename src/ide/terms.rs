//! What hover shows of a term that is no goal: a variable, a constructor or a type.

use super::Snapshot;
use super::about::{About, OVERLOADS};
use crate::program::{ClauseId, Key, is_prelude_path};
use crate::source::{Place, Span};
use crate::syntax::{TermId, Terms};
use crate::types::{Func, Head, Style};

/// The innermost term at an offset.
#[derive(Clone, Copy)]
pub(super) struct Under {
    pub term: TermId,
    /// `None` in a declaration.
    clause: Option<ClauseId>,
}

impl Snapshot<'_> {
    pub(super) fn term_at(&self, offset: u32) -> Option<Under> {
        let clause = self.linked.clause_at(self.file, Span::new(offset, offset));
        let roots = match clause.map(|id| self.linked.program.clause(id)) {
            Some(it) => Vec::from_iter(it.parts()),
            None => Vec::from_iter(self.unit().declarations.iter().map(|it| it.body)),
        };
        let term = roots.into_iter().find_map(|root| innermost(self.unit().terms(), root, offset));
        Some(Under { term: term?, clause })
    }

    /// A variable is defined where it first occurs. Its type takes a check of the whole file.
    pub(super) fn variable(&self, Under { term, clause }: Under, with_type: bool) -> Option<About> {
        let (unit, terms) = (self.unit(), self.unit().terms());
        let (var, clause, span) = (terms.var(term)?, clause?, terms.span(term));
        let whole = unit.sentence(self.linked.program.clause(clause).sentence).term;
        let first = terms.subterms(whole).find(|&it| terms.var(it) == Some(var))?;
        let mut code = String::new();
        if with_type {
            let ty = self.linked.type_of_variable(clause, term)?;
            let style = Style { declaration: true, ..Style::default() };
            code = format!("{} : {}", unit.source.slice(span), style.show(ty));
        }
        let definition = Some(self.location(self.linked.program.place(self.file, first)));
        Some(About { span, code, definition, ..About::default() })
    }

    /// The declaration of a type that another declaration names.
    pub(super) fn named_type(&self, under: Under) -> Option<About> {
        let (program, declarations) = (&self.linked.program, &self.linked.declarations);
        let key = Key::of(self.unit().terms(), under.term).filter(|_| under.clause.is_none())?;
        let con = declarations.names.type_named(program, self.scope(), key, true)?;
        let place = declarations.hierarchy.get(con)?.place;
        let unit = program.unit(place.file);
        let sentence = unit.parsed.sentences.iter().find(|it| it.span.contains(place.span))?;
        Some(self.declared_at(place, under, unit.source.slice(sentence.span).to_owned()))
    }

    /// The user's declarations of a function symbol, and the prelude's for lists, pairs and their like.
    pub(super) fn constructor(&self, under: Under) -> Option<About> {
        let (key, sources) = (Key::of(self.unit().terms(), under.term)?, &self.linked.sources);
        let hierarchy = &self.linked.declarations.hierarchy;
        let ids = hierarchy.funcs_named(Head::Functor(key.name), key.arity as usize);
        let is_shown = |func: &&Func| {
            !is_prelude_path(&sources[func.place.file as usize].path)
                || !func.result.args().is_empty()
        };
        let funcs = ids.iter().map(|&id| hierarchy.func(id)).filter(is_shown);
        let funcs = Vec::from_iter(funcs.take(OVERLOADS));
        let line = |func: &&Func| {
            let written = sources[func.place.file as usize].slice(func.place.span);
            format!(":- func {written} -> {}.", result_type(func))
        };
        let code = Vec::from_iter(funcs.iter().map(line)).join("\n");
        Some(self.declared_at(funcs.first()?.place, under, code))
    }

    fn declared_at(&self, place: Place, under: Under, code: String) -> About {
        let (span, declaration) = (self.unit().terms().span(under.term), self.location(place));
        About { span, code, declaration: Some(declaration), ..About::default() }
    }
}

/// In the names of the declaration's own parameters.
pub(super) fn result_type(func: &Func) -> String {
    let params = Vec::from_iter(func.scheme.params.iter().map(|it| it.name));
    Style { params: &params, ..Style::default() }.show(func.result)
}

/// A grammar rule's states have the span of their nonterminal, and are passed over.
fn innermost(terms: &Terms, root: TermId, offset: u32) -> Option<TermId> {
    let holds = |term: TermId| terms.span(term).start <= offset && offset <= terms.span(term).end;
    let below = |&parent: &TermId| {
        let is_state = |term| terms.var(term).is_some() && terms.span(term) == terms.span(parent);
        terms.children(parent).iter().copied().find(|&it| holds(it) && !is_state(it))
    };
    std::iter::successors(Some(root).filter(|&it| holds(it)), below).last()
}
