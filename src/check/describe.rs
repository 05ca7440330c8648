//! What an editor shows of the term at a position.

use super::analysis::Analysis;
use super::inference::Infer;
use super::schedule::Checker;
use super::workspace::Workspace;
use crate::declarations::{Authority, Declared};
use crate::diagnostics::{Fix, Location};
use crate::flow::Product;
use crate::program::walk::Site;
use crate::program::{Callee, Key, PredId, ScopeId};
use crate::source::{FileId, Place, Span};
use crate::syntax::{Term, TermId, Terms, atom};
use crate::types::{Head, Style};
use std::path::Path;

#[derive(Debug, Default)]
pub(crate) struct Described {
    pub span: Span,
    /// Prolog text.
    pub text: String,
    pub definition: Option<Location>,
    pub declaration: Option<Location>,
    /// The inferred declaration, at a clause head of an undeclared predicate.
    pub insert: Option<Fix>,
}

/// The terms from `root` down to the innermost one at `offset`. A grammar rule's states have the
/// span of their nonterminal, and are passed over.
fn path_to(terms: &Terms, root: TermId, offset: u32) -> Vec<TermId> {
    let holds = |term: TermId| terms.span(term).start <= offset && offset <= terms.span(term).end;
    let below = |&parent: &TermId| {
        let is_state = |term| terms.var(term).is_some() && terms.span(term) == terms.span(parent);
        terms.children(parent).iter().copied().find(|&it| holds(it) && !is_state(it))
    };
    std::iter::successors(Some(root).filter(|&it| holds(it)), below).collect()
}

impl Workspace {
    pub fn describe(&mut self, path: &Path, offset: u32) -> Option<Described> {
        let analysis = self.analyse(&[path.to_owned()]).ok()?;
        let file = analysis.named[0];
        let Some(id) = analysis.clause_at(file, Span::new(offset, offset)) else {
            return analysis.in_declaration(file, offset);
        };
        let site = Site::new(&analysis.program, id);
        let roots = [site.clause.head, site.clause.guard, site.clause.body].into_iter().flatten();
        let terms =
            roots.map(|root| path_to(site.terms, root, offset)).find(|it| !it.is_empty())?;
        let term = *terms.last()?;
        let span = site.terms.span(term);
        if let Term::Var(var) = site.terms.get(term) {
            let summaries = analysis.check(&self.progress).summaries;
            let ty = Checker::new(&analysis, &self.progress)
                .evidence(id, &summaries, Product::TypeOf(term))?
                .ty;
            let whole = site.unit.sentence(site.clause.sentence).term;
            let first = site.terms.subterms(whole).find(|&it| site.terms.var(it) == Some(var))?;
            let text = format!(
                "{} : {}",
                site.unit.source.slice(span),
                Style { declaration: true, ..Style::default() }.show(ty)
            );
            return Some(Described {
                span,
                text,
                definition: Some(analysis.wording().location(site.place(first))),
                ..Described::default()
            });
        }
        let key = Key::of(site.terms, term)?;
        let qualifier = terms
            .iter()
            .rev()
            .nth(1)
            .and_then(|&parent| site.terms.atom(site.terms.binary(parent, atom::COLON)?.0));
        let scope =
            qualifier.and_then(|it| analysis.program.module(site.home, it)).unwrap_or(site.home);
        let is_control = |&it: &TermId| {
            matches!(
                site.terms.callable(it),
                Some((
                    atom::COMMA
                        | atom::SEMICOLON
                        | atom::IF_THEN
                        | atom::SOFT_IF
                        | atom::NOT
                        | atom::COLON,
                    _
                ))
            )
        };
        let is_goal = terms[..terms.len() - 1].iter().all(is_control)
            && (terms.len() == 1 || Some(terms[0]) != site.clause.head);
        let constructor = analysis.constructor(key, span).filter(|_| !is_goal);
        let closures = (0..if is_goal { 1 } else { 8 })
            .map(|more| analysis.program.resolve(scope, Key { arity: key.arity + more, ..key }));
        let pred = closures
            .into_iter()
            .find_map(|it| if let Callee::Pred(pred) = it { Some(pred) } else { None });
        constructor.or_else(|| {
            Some(self.predicate(&analysis, pred?, span, Some(term) == site.clause.head))
        })
    }

    fn predicate(
        &mut self,
        analysis: &Analysis,
        id: PredId,
        span: Span,
        is_head: bool,
    ) -> Described {
        let mut described = analysis.predicate(id, span);
        let pred = analysis.program.pred(id);
        let is_declared =
            analysis.declarations.own(id).is_some_and(|it| it.authority != Authority::Documented);
        let Some(&first) = pred.clauses.first().filter(|_| !is_declared) else { return described };
        let unit = analysis.program.unit(first.part.file);
        let inferred = self
            .declarations(&unit.source.path, Infer::default())
            .ok()
            .and_then(|all| all.into_iter().find(|it| it.0 == pred.key));
        let Some((_, line)) = inferred else { return described };
        let start = unit.sentence(analysis.program.clause(first).sentence).span.start;
        let location = analysis
            .wording()
            .location(Place { file: first.part.file, span: Span::new(start, start) });
        described.insert = is_head.then(|| Fix {
            safe: false,
            title: format!("Insert `{line}`"),
            location,
            replacement: format!("{line}\n"),
        });
        described.text = format!("{line}  % inferred");
        described
    }
}

impl Analysis {
    fn text_at(&self, place: Place) -> &str {
        self.sources[place.file as usize].slice(place.span)
    }

    fn signatures(&self, declared: &Declared) -> String {
        let keyword = if declared.authority == Authority::Documented { "%!" } else { ":- pred" };
        let lines = declared
            .signatures
            .iter()
            .take(12)
            .map(|it| format!("{keyword} {}.", self.text_at(it.place)));
        lines.collect::<Vec<_>>().join("\n")
    }

    fn predicate(&self, id: PredId, span: Span) -> Described {
        let (program, wording) = (&self.program, self.wording());
        let (pred, declared) = (program.pred(id), self.declarations.own(id));
        let head = pred
            .clauses
            .first()
            .and_then(|&it| Some(program.place(it.part.file, program.clause(it).head?)));
        let declaration = declared.map(|it| wording.location(it.signatures[0].place));
        let text = declared.map_or_else(|| pred.key.to_string(), |it| self.signatures(it));
        Described {
            span,
            text,
            definition: head.map(|it| wording.location(it)).or(declaration.clone()),
            declaration,
            insert: None,
        }
    }

    /// The user's declarations of a function symbol or, if there are none, those of lists and pairs.
    fn constructor(&self, key: Key, span: Span) -> Option<Described> {
        let hierarchy = &self.declarations.hierarchy;
        let funcs = hierarchy
            .funcs_named(Head::Functor(key.name), key.arity as usize)
            .iter()
            .map(|&id| hierarchy.func(id));
        let is_own = |func: &&crate::types::Func| {
            !crate::program::is_prelude_path(&self.sources[func.place.file as usize].path)
                || !func.result.args().is_empty()
        };
        let funcs: Vec<_> = funcs.filter(is_own).take(12).collect();
        let line = |func: &&crate::types::Func| {
            let names: Vec<_> = func.scheme.params.iter().map(|it| it.name).collect();
            format!(
                ":- func {} -> {}.",
                self.text_at(func.place),
                Style { params: &names, ..Style::default() }.show(func.result)
            )
        };
        let text = funcs.iter().map(line).collect::<Vec<_>>().join("\n");
        Some(self.declared_at(funcs.first()?.place, span, text))
    }

    /// A type, or the predicate itself, in a declaration.
    fn in_declaration(&self, file: FileId, offset: u32) -> Option<Described> {
        let (program, scope): (_, ScopeId) = (&self.program, self.scope_of(file)?);
        let unit = program.unit(file);
        let term =
            unit.declarations.iter().find_map(|it| path_to(unit.terms(), it.body, offset).pop())?;
        let (key, span) = (Key::of(unit.terms(), term)?, unit.terms().span(term));
        let mut preds = [0, 2].into_iter().filter_map(|more| {
            program.scope(scope).preds.get(&Key { arity: key.arity + more, ..key })
        });
        let is_here = |&&pred: &&PredId| {
            self.declarations
                .own(pred)
                .is_some_and(|it| it.signatures.iter().any(|it| it.place == Place { file, span }))
        };
        if let Some(&pred) = preds.find(is_here) {
            return Some(self.predicate(pred, span));
        }
        let Some(con) = self.declarations.names.type_named(program, scope, key, true) else {
            return self.constructor(key, span);
        };
        let place = self.declarations.hierarchy.get(con)?.place;
        let sentence = program
            .unit(place.file)
            .parsed
            .sentences
            .iter()
            .find(|it| it.span.contains(place.span))?;
        Some(self.declared_at(
            place,
            span,
            self.text_at(Place { span: sentence.span, ..place }).to_owned(),
        ))
    }

    /// Something that its declaration also defines.
    fn declared_at(&self, place: Place, span: Span, text: String) -> Described {
        let location = Some(self.wording().location(place));
        Described { span, text, definition: location.clone(), declaration: location, insert: None }
    }
}
