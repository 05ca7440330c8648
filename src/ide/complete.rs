//! Completion: the variables of the clause, and the predicates, constructors and types that it can name.

use super::imports::Exporter;
use super::terms::result_type;
use super::{Cursor, Snapshot, Sort, indicator_text};
use crate::diagnostics::Location;
use crate::program::{Callee, Key, PredId, ScopeId};
use crate::syntax::{Atom, write_atom};
use crate::types::Head;
use rustc_hash::FxHashSet;

/// The editor asks again as the word grows.
const MOST: usize = 200;
/// The directives whose arguments are types.
const DECLARATIONS: [&str; 8] =
    ["pred", "trust_pred", "type", "subtype", "func", "vars", "sealed", "mask"];

pub(crate) struct Completion {
    pub label: String,
    pub sort: Sort,
    /// The name as it must be written.
    pub text: String,
    /// How many arguments are to be written after it.
    pub arguments: u32,
    pub detail: String,
    /// The edit that brings it into scope.
    pub import: Option<(Location, String)>,
}

#[derive(Default)]
pub(crate) struct Completions {
    /// The best first.
    pub items: Vec<Completion>,
    /// Typing on may bring others.
    pub is_incomplete: bool,
}

/// What may be offered, in the order of preference for a goal.
#[derive(Clone, Copy)]
enum Offer {
    Own(PredId),
    Constructor(u32),
    Type,
    Visible(Option<PredId>),
    Exported(Exporter),
}

/// Whether `name` has the letters of `query` in order, in either case.
pub(super) fn has_in_order(name: &str, query: &str) -> bool {
    let mut letters = name.chars().flat_map(char::to_lowercase);
    query.chars().flat_map(char::to_lowercase).all(|wanted| letters.any(|it| it == wanted))
}

impl Snapshot<'_> {
    pub fn complete(&self, cursor: &Cursor) -> Completions {
        let prefix = cursor.prefix();
        if cursor.is_in_literal {
            return Completions::default();
        }
        let mut items = if cursor.qualifier().is_none() { variables(cursor) } else { Vec::new() };
        if prefix.starts_with(|first: char| first.is_uppercase() || first == '_') {
            return Completions { items, is_incomplete: false };
        }
        let fits = |name: Atom| {
            let name = name.text();
            name.starts_with(char::is_alphabetic)
                && prefix.chars().next().is_none_or(|first| name.starts_with(first))
                && has_in_order(name, prefix)
        };
        let is_argument = !cursor.enclosing().is_empty();
        let mut offers = self.offers(cursor, is_argument, &fits);
        offers.sort_by_key(|&(key, offer)| {
            let rank = match offer {
                Offer::Constructor(_) | Offer::Type if is_argument => 0,
                Offer::Own(_) => 1,
                Offer::Constructor(_) | Offer::Type | Offer::Visible(Some(_)) => 2,
                Offer::Exported(Exporter::Module(_)) | Offer::Visible(None) => 3,
                Offer::Exported(Exporter::Library(_)) => 4,
            };
            (!key.name.text().starts_with(prefix), rank, key.name.text(), key.arity)
        });
        let is_incomplete = offers.len() > MOST;
        let worded = offers.into_iter().filter_map(|it| self.completion(it, cursor, is_argument));
        items.extend(worded.take(MOST));
        Completions { items, is_incomplete }
    }

    fn offers(
        &self,
        cursor: &Cursor,
        is_argument: bool,
        fits: &dyn Fn(Atom) -> bool,
    ) -> Vec<(Key, Offer)> {
        let (program, scope) = (&self.linked.program, self.scope());
        let is_declaration = cursor.directive().is_some_and(|it| DECLARATIONS.contains(&it));
        if is_declaration
            && (is_argument || !matches!(cursor.directive(), Some("pred" | "trust_pred")))
        {
            return self.types(fits);
        }
        // In a declaration or a dict, what comes before a colon is no module.
        let module = cursor.qualifier().and_then(|name| program.module(scope, name));
        let mut offers = self.in_scope(module.unwrap_or(scope), cursor, fits);
        match module {
            Some(module) => offers.retain(|(key, _)| program.scope(module).preds.contains_key(key)),
            None if is_declaration => offers.retain(|(_, offer)| matches!(offer, Offer::Own(_))),
            None => {
                offers.extend(self.constructors(fits));
                let exported = self.importable(fits).into_iter();
                offers.extend(exported.map(|(key, exporter)| (key, Offer::Exported(exporter))));
            }
        }
        offers
    }

    fn in_scope(
        &self,
        scope: ScopeId,
        cursor: &Cursor,
        fits: &dyn Fn(Atom) -> bool,
    ) -> Vec<(Key, Offer)> {
        let program = &self.linked.program;
        // What a script defines, its modules see too.
        let inherited =
            program.scope(scope).users.iter().flat_map(|&it| program.scope(it).preds.keys());
        let keys = program.visible(scope).into_iter().chain(inherited.copied());
        let offer = |key: Key| match program.resolve(scope, key) {
            Callee::Pred(id) if self.is_being_typed(id, cursor) => None,
            Callee::Pred(id) if self.linked.declarations.is_withheld(program, scope, id) => None,
            Callee::Pred(id) if !program.scope(program.pred(id).scope).is_prelude => {
                Some((key, Offer::Own(id)))
            }
            Callee::Pred(id) => Some((key, Offer::Visible(Some(id)))),
            Callee::Untyped => Some((key, Offer::Visible(None))),
            Callee::Unknown => None,
        };
        FxHashSet::from_iter(keys.filter(|key| fits(key.name)))
            .into_iter()
            .filter_map(offer)
            .collect()
    }

    /// Those of the user's types that the scope sees. The prelude's are mostly operators and options.
    fn constructors(&self, fits: &dyn Fn(Atom) -> bool) -> Vec<(Key, Offer)> {
        let (program, hierarchy) = (&self.linked.program, &self.linked.declarations.hierarchy);
        let sources = program.type_sources(self.scope()).into_iter().map(|it| program.scope(it));
        let files =
            FxHashSet::from_iter(sources.filter(|it| !it.is_prelude).flat_map(|it| &it.files));
        let own = &program.scope(self.scope()).files;
        let hidden = hierarchy
            .definitions()
            .filter(|it| it.opaque.is_some() && !own.contains(&it.place.file));
        let hidden = FxHashSet::from_iter(hidden.flat_map(|it| &it.funcs));
        let offer = |(id, func): (u32, &crate::types::Func)| {
            let Head::Functor(name) = func.scheme.shape.head() else { return None };
            let is_seen = fits(name) && files.contains(&func.place.file) && !hidden.contains(&id);
            is_seen
                .then(|| (Key::new(name, func.scheme.shape.args().len()), Offer::Constructor(id)))
        };
        (0..).zip(&hierarchy.funcs).filter_map(offer).collect()
    }

    fn types(&self, fits: &dyn Fn(Atom) -> bool) -> Vec<(Key, Offer)> {
        let (program, declarations) = (&self.linked.program, &self.linked.declarations);
        let keys =
            declarations.hierarchy.definitions().map(|it| Key::new(it.con.name, it.params.len()));
        let is_seen =
            |&key: &Key| declarations.names.type_named(program, self.scope(), key, false).is_some();
        let keys = FxHashSet::from_iter(keys.filter(|key| fits(key.name)).filter(is_seen));
        keys.into_iter().map(|key| (key, Offer::Type)).collect()
    }

    fn completion(
        &self,
        (key, offer): (Key, Offer),
        cursor: &Cursor,
        is_argument: bool,
    ) -> Option<Completion> {
        let pred = match offer {
            Offer::Own(id) | Offer::Visible(Some(id)) => Some(id),
            Offer::Exported(exporter) => self.exported(exporter, key),
            _ => None,
        };
        let is_nonterminal = pred.is_some_and(|id| self.is_nonterminal(id));
        let mut item = Completion {
            label: indicator_text(key, is_nonterminal),
            sort: Sort::Predicate,
            text: write_atom(key.name),
            arguments: key.arity,
            detail: pred.and_then(|id| self.declared(id).into_iter().next()).unwrap_or_default(),
            import: None,
        };
        match offer {
            Offer::Type => item.sort = Sort::Type,
            Offer::Constructor(id) => {
                let func = self.linked.declarations.hierarchy.func(id);
                (item.sort, item.detail) = (Sort::Constructor, result_type(func));
            }
            Offer::Exported(exporter) => {
                let spec = self.spec(exporter)?;
                item.import = Some(self.import(exporter, &spec, &item.label));
                item.detail = format!("{} (imports from {spec})", item.detail).trim().to_owned();
            }
            Offer::Own(_) | Offer::Visible(_) => {}
        }
        match item.sort {
            _ if cursor.has_arguments() => item.arguments = 0,
            // It is likely a closure or an indicator.
            Sort::Predicate if is_argument => item.arguments = 0,
            Sort::Predicate if is_nonterminal || cursor.is_in_grammar() => {
                item.arguments = key.arity.saturating_sub(2);
            }
            _ => {}
        }
        if item.sort != Sort::Predicate && key.arity == 0 {
            item.label.clone_from(&item.text);
        }
        Some(item)
    }
}

fn variables(cursor: &Cursor) -> Vec<Completion> {
    let (prefix, mut seen) = (cursor.prefix(), FxHashSet::from_iter(["_"]));
    let is_wanted =
        |name: &&str| !prefix.starts_with(char::is_lowercase) && has_in_order(name, prefix);
    let completion = |name: &str| Completion {
        label: name.to_owned(),
        sort: Sort::Variable,
        text: name.to_owned(),
        arguments: 0,
        detail: String::new(),
        import: None,
    };
    cursor.variables().filter(is_wanted).filter(|&name| seen.insert(name)).map(completion).collect()
}
