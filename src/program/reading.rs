//! Reads one file, with the operators and flags that its context gives it.

use super::directives::{self, FileSpec, unqualified};
use super::library::{self, Catalogue, Library};
use super::settings::{Settings, TYPES_SUFFIX, is_types_file};
use super::sorter;
use super::texts::Found;
use super::unit::Unit;
use super::vocabulary::{Context, Vocabulary};
use crate::source::Source;
use crate::syntax::{Atom, Dialect, Listener, Syntax, TermId, Terms, read};
use std::sync::Arc;

/// Several programs may load one file, so what it inherits may not be in force. A module, or a file
/// that nothing is seen to load, is read without that if it can be, and any other file with it.
pub(super) fn parse_best(
    settings: &Settings,
    found: &Found,
    before: &Unit,
    context: &Context,
) -> Unit {
    let parse = |context| parse(settings, found, Arc::clone(&before.source), context);
    let alone = Context { inherited: Vocabulary::default(), ..context.clone() };
    let stands_alone = before.module.is_some() || context.is_assumed;
    let [first, second] = if stands_alone { [&alone, context] } else { [context, &alone] };
    let first = parse(first);
    let is_foreign = context.is_assumed && first.language.is_some();
    if first.faults() == (0, 0) || is_foreign || context.inherited.is_empty() {
        return first;
    }
    let second = Unit { has_unseen_loader: context.is_assumed, ..parse(second) };
    std::cmp::min_by_key(first, second, Unit::faults)
}

pub(super) fn parse(
    settings: &Settings,
    found: &Found,
    source: Arc<Source>,
    context: &Context,
) -> Unit {
    let (dialect, prelude) = (settings.dialect, found.prelude());
    let catalogue = Catalogue::of(dialect);
    let mut syntax = match (prelude, &context.flags) {
        (Some(_), _) => Syntax::new(Dialect::Swi),
        (None, flags) => flags.clone().unwrap_or_else(|| Syntax::new(dialect)),
    };
    context.inherited.apply(&mut syntax);
    // Declarations that describe a standard library are written with its operators.
    let name = found.identity.file_name().and_then(|it| it.to_str()?.strip_suffix(TYPES_SUFFIX));
    let described = prelude.map_or_else(|| catalogue.library(name?), library::described_by);
    described.into_iter().flat_map(Library::operators).for_each(|op| syntax.define(op));
    let catalogue = Catalogue::of(prelude.map_or(dialect, library::dialect_of));
    let parsed = read(&source.text, syntax, &mut Importing { catalogue, context });
    let keywords: Vec<Atom> = context.vocabularies().flat_map(|it| it.keywords.clone()).collect();
    let keywords = if is_types_file(&found.identity) { &[] } else { &keywords[..] };
    let mut unit = sorter::sort(source, parsed, dialect, keywords);
    if !settings.no_prelude && prelude.is_none() {
        unit.mentions = catalogue.mentioned_in(&unit.names);
        unit.mentions.extend(unit.qualifiers.iter().filter_map(|&it| catalogue.module(it)?.types));
    }
    unit
}

/// Whether the unit could read otherwise in a new context than in the one that it was read in.
pub(super) fn differ_for(unit: &Unit, one: &Context, other: &Context) -> bool {
    let has_faults = unit.faults() != (0, 0);
    let bears = |it: &Vocabulary| {
        has_faults && !it.is_empty()
            || it.operators.iter().any(|operator| unit.names.contains(&operator.name))
            || it.keywords.iter().any(|keyword| unit.names.contains(keyword))
    };
    let imports_differ = |a: &Context, b: &Context| {
        a.imported.iter().any(|(spec, it)| bears(it) && b.imported.get(spec) != Some(it))
    };
    // A module that has read well with nothing inherited is left so.
    let stands_alone = unit.module.is_some() && !has_faults && other.inherited.is_empty();
    one.flags != other.flags
        || imports_differ(one, other)
        || imports_differ(other, one)
        || one.inherited != other.inherited
            && !stands_alone
            && (bears(&one.inherited) || bears(&other.inherited))
}

/// Gives a file the operators of each load, as it is being read.
struct Importing<'a> {
    catalogue: &'static Catalogue,
    context: &'a Context,
}

impl Importing<'_> {
    fn standard(&self, path: &str, syntax: &mut Syntax) {
        let library = self.catalogue.library(path);
        library.into_iter().flat_map(Library::operators).for_each(|op| syntax.define(op));
    }

    fn load(&self, spec: &FileSpec, takes_operators: bool, syntax: &mut Syntax) {
        match (self.context.imported.get(spec), spec.library()) {
            (Some(given), _) => given.apply(syntax),
            (None, Some(path)) if takes_operators => self.standard(path, syntax),
            _ => {}
        }
    }
}

impl Listener for Importing<'_> {
    fn directive(&mut self, terms: &Terms, goal: TermId, syntax: &mut Syntax) {
        for (goal, _) in directives::goals_run(terms, goal) {
            for load in directives::loads(terms, goal).into_iter().flatten() {
                match &load.spec {
                    Some(spec) => self.load(spec, load.takes_operators, syntax),
                    None => syntax.guess_operators(),
                }
            }
            match terms.callable(unqualified(terms, goal).1).map(|it| (it.0.text(), it.1)) {
                Some(("pce_begin_class" | "pce_extend_class" | "emacs_begin_mode", _)) => {
                    self.standard("pce_expansion", syntax)
                }
                Some(("expects_dialect", &[name])) => {
                    let name = terms.atom(name).map_or("", Atom::text);
                    self.standard(&format!("dialect/{name}"), syntax);
                }
                _ => {}
            }
        }
    }
}
