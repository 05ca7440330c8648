//! `unknown-predicate`: a predicate that is called or named and does not exist. Whatever else the
//! program does, it silences only the names that it could define.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, is_slip, may_be_near};
use crate::index::{Mention, Mentions, Missing};
use crate::program::{Callee, ClauseId, Gap, Indicator, Key, Program, ScopeId};
use crate::program::{indicator, is_misspelling, unqualified};
use crate::source::{Place, Span};
use crate::syntax::{Atom, atom, write_atom};
use crate::tasks;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::OnceCell;

/// Past this many different unknown predicates in one scope, no more near names are looked for.
const SUGGESTIONS: usize = 200;

/// Directives that their libraries expand in any file, whether or not it imports them.
const EXPANDED: [&str; 6] =
    ["html_meta", "http_handler", "persistent", "rdf_meta", "record", "setting"];

#[derive(Debug)]
struct Unknown {
    key: Key,
    /// It is a nonterminal, and the last two arguments are not written.
    in_grammar: bool,
    /// The module that it is looked for in, if that is not the file's own.
    module: Option<Atom>,
    /// The visible predicates with nearly its name.
    near: Vec<Key>,
    elsewhere: Elsewhere,
}

/// Where there is such a predicate.
#[derive(Debug)]
enum Elsewhere {
    Nowhere,
    /// With the place for the import, and whether nothing else has it.
    Library(&'static str, Option<Place>, bool),
    /// The list of an import from this module lacks it.
    LeftOut(Atom),
    /// With the head of its first clause, and the first of the module's exports.
    Private(Atom, Place, Option<Place>),
    /// A fact for library(sandbox) names a module that only imports it.
    Moved(Atom),
}

impl Finding for Unknown {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let key = self.key;
        let written = Key { arity: key.arity.saturating_sub(2), ..key };
        let noun = if self.in_grammar { "nonterminal" } else { "predicate" };
        let name = Indicator { key, is_grammar: self.in_grammar };
        let within = self.module.map_or(String::new(), |it| format!(" in `{}`", write_atom(it)));
        let draft = |message| wording.draft(Code::UnknownPredicate, place, message);
        let mut absent = draft(format!("there is no {noun} {name}{within}"));
        if self.in_grammar && self.near.contains(&written) {
            let braced = format!("{{ {} }}", wording.text(place));
            absent = absent.fix("Put it inside `{ }`".to_owned(), place, braced, false);
            absent = absent.help(format!(
                "{written} is a predicate; in a grammar rule it goes inside `{{ }}`"
            ));
        }
        match self.elsewhere {
            Elsewhere::Private(module, head, exports) => {
                let module = write_atom(module);
                let draft = draft(format!("{name} is defined in `{module}`, but not exported"))
                    .label(head, "defined here")
                    .help(format!("export it, or call it as `{module}:{}`", write_atom(key.name)));
                let Some(first) = exports else { return draft };
                draft.fix(
                    format!("Export {name} from `{module}`"),
                    first,
                    format!("{name}, "),
                    false,
                )
            }
            Elsewhere::Moved(module) => {
                draft(format!("{name} is defined in `{}`, and not{within}", write_atom(module)))
                    .help("library(sandbox) knows a predicate by the module that defines it")
            }
            Elsewhere::LeftOut(module) => draft(format!("{name} is not imported"))
                .help(format!("add it to the list of imports from `{}`", write_atom(module))),
            // A near name is the likelier slip where the library has to be imported by its path.
            Elsewhere::Library(library, import, is_only)
                if self.near.is_empty() || !library.contains('/') =>
            {
                let directive = format!(":- use_module(library({library})).");
                let draft =
                    absent.help(format!("library({library}) exports it: add `{directive}`"));
                let Some(at) = import else { return draft };
                let line = format!(":- use_module(library({library}), [{}]).\n", importable(key));
                let is_safe = is_only && self.near.is_empty();
                draft.fix(format!("Import {name} from library({library})"), at, line, is_safe)
            }
            Elsewhere::Library(..) | Elsewhere::Nowhere => absent.suggest(place, key, &self.near),
        }
    }
}

/// An indicator that reads whether or not its name is an operator.
fn importable(key: Key) -> String {
    let name = write_atom(key.name);
    if name.starts_with(char::is_alphabetic) {
        key.to_string()
    } else {
        format!("({name})/{}", key.arity)
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let (program, mentions) = (facts.lowered.program, &facts.index.mentions);
    let sandboxed: Vec<Missing> =
        facts.lowered.reported_clauses().filter_map(|id| named_by_sandbox(program, id)).collect();
    let mut by_scope = FxHashMap::<ScopeId, Vec<&Missing>>::default();
    mentions
        .missing
        .iter()
        .chain(&sandboxed)
        .for_each(|it| by_scope.entry(it.scope).or_default().push(it));
    let of_scope = |(scope, all): &(ScopeId, Vec<&Missing>)| {
        let mut judge = Judge::new(program, mentions, *scope);
        all.iter().filter_map(|&it| Some((*it, judge.unknown(it)?))).collect::<Vec<_>>()
    };
    let mut found: Vec<(Missing, Unknown)> =
        tasks::each(&Vec::from_iter(by_scope), of_scope).flatten().collect();
    found.sort_by_key(|(it, _)| (it.place, program.scope(it.home).owner.text()));
    // A file that several scripts consult may call what only some of them define.
    let mut parts = vec![0; program.units.len()];
    program.parts.iter().for_each(|part| parts[part.file as usize] += 1);
    let mut counts = FxHashMap::<Place, usize>::default();
    found.iter().for_each(|(it, _)| *counts.entry(it.place).or_default() += 1);
    found.retain(|(it, _)| counts[&it.place] >= parts[it.place.file as usize]);
    found.dedup_by_key(|(it, _)| it.place);
    found.into_iter().map(|(it, unknown)| unknown.at(it.place)).collect()
}

/// A closure that is handed on until it is called. It is only data where it is written, so it is
/// reported only if it looks like a slip.
pub(super) fn of_closure(facts: &Facts, key: Key, scope: ScopeId, place: Place) -> Option<Problem> {
    let missing =
        Missing { place, scope, home: scope, key, mention: Mention::Described, in_grammar: false };
    Some(
        Judge::new(facts.lowered.program, &facts.index.mentions, scope)
            .unknown(&missing)?
            .at(place),
    )
}

/// The predicate that a fact of library(sandbox) calls safe, unless its module defines it.
fn named_by_sandbox(program: &Program, id: ClauseId) -> Option<Missing> {
    let (clause, terms) = (program.clause(id), program.unit(id.part.file).terms());
    clause.module.filter(|it| it.text() == "sandbox" && clause.body.is_none())?;
    let (name, &[term, ..]) = terms.callable(clause.head?)? else { return None };
    let (module, key) = match name.text() {
        "safe_primitive" | "safe_meta" => {
            (unqualified(terms, term).0, Key::of(terms, unqualified(terms, term).1)?)
        }
        "safe_meta_predicate" => indicator(terms, term)?,
        _ => return None,
    };
    let (home, place) = (id.part.scope, program.place(id.part.file, term));
    let scope = program.module(home, module?).filter(|&it| program.scope(it).exports.is_some())?;
    let is_missing = match program.resolve(scope, key) {
        Callee::Unknown => !clause.conditional,
        Callee::Pred(pred) => {
            let definer = program.scope(program.pred(pred).scope).name;
            definer != program.scope(scope).name && definer != atom::SYSTEM
        }
        Callee::Untyped => false,
    };
    is_missing.then_some(Missing {
        place,
        scope,
        home,
        key,
        mention: Mention::Vouched,
        in_grammar: false,
    })
}

/// Judges the missing predicates of one scope.
struct Judge<'a> {
    program: &'a Program,
    mentions: &'a Mentions,
    scope: ScopeId,
    gap: Gap,
    /// The names that start a clause which does not read.
    unread: FxHashSet<Atom>,
    visible: OnceCell<Vec<Key>>,
    near: FxHashMap<Key, Vec<Key>>,
    /// The terms that stand in its files other than as missing goals.
    data: OnceCell<FxHashSet<Key>>,
}

impl<'a> Judge<'a> {
    fn new(program: &'a Program, mentions: &'a Mentions, id: ScopeId) -> Self {
        let scope = program.scope(id);
        let loading = |it: &ScopeId| mentions.loading.get(it).copied();
        let in_user = scope.users.iter().filter_map(loading).filter(|&gap| gap == Gap::Anything);
        let inherited = in_user.chain(scope.tested.iter().filter_map(loading));
        let gaps = inherited.map(|gap| gap.min(Gap::OtherNames)).chain(loading(&id));
        let gap = gaps.fold(scope.gap, Gap::max);
        let around = scope.users.iter().chain(&scope.tested).chain([&id]);
        let files = around.flat_map(|&it| &program.scope(it).files);
        let errors = files.flat_map(|&file| &program.unit(file).parsed.errors);
        let unread = errors.filter_map(|error| error.head).collect();
        let (visible, near, data) = Default::default();
        Judge { program, mentions, scope: id, gap, unread, visible, near, data }
    }

    fn unknown(&mut self, missing: &Missing) -> Option<Unknown> {
        let (program, &Missing { key, scope, home, in_grammar, .. }) = (self.program, missing);
        let module = (scope != home).then_some(program.scope(scope).name);
        if let Callee::Pred(pred) = program.resolve(scope, key)
            && program.pred(pred).scope != scope
        {
            let elsewhere = Elsewhere::Moved(program.scope(program.pred(pred).scope).name);
            let module = Some(program.scope(scope).name);
            return Some(Unknown { key, in_grammar, module, near: Vec::new(), elsewhere });
        }
        let left_out = program.left_out_of_import(scope, key).filter(|_| scope == home);
        match left_out {
            Some(_) if EXPANDED.contains(&key.name.text()) => return None,
            // A condition may ask for anything, but not for what the file itself has kept out.
            None if missing.mention == Mention::Probed => return None,
            _ => {}
        }
        if self.gap == Gap::Anything || self.is_made(missing) {
            return None;
        }
        let (near, private) = (self.near(key), self.private(key));
        let is_own = |it: &&Key| {
            program
                .scope(scope)
                .preds
                .get(it)
                .is_some_and(|&it| !program.pred(it).clauses.is_empty())
        };
        let looks_like_a_slip = near.iter().filter(is_own).any(|it| it.name == key.name)
            || near.iter().any(|it| it.arity == key.arity && is_misspelling(key.name, it.name));
        let is_certain = if self.gap == Gap::OtherNames || missing.mention == Mention::Described {
            looks_like_a_slip || private.is_some()
        } else {
            true
        };
        // A module that asserts terms which it has built or read may define any name that it does
        // not just call.
        let may_be_asserted = self.mentions.asserting.contains(&scope)
            && !matches!(missing.mention, Mention::Described | Mention::Vouched | Mention::Probed)
            && (near.is_empty() && private.is_none()
                || self.is_data(key)
                || self.is_data(Key { arity: 0, ..key })
                    && !near.iter().any(|it| it.name == key.name));
        // A goal that also stands as data may be one that an interpreter proves, or the head of a
        // rule that expansion compiles.
        let may_be_interpreted = (self.mentions.interpreting.contains(&scope)
            || self.gap == Gap::OtherNames && private.is_none())
            && missing.mention == Mention::Called
            && self.is_data(key);
        if !is_certain || may_be_asserted || may_be_interpreted {
            return None;
        }
        let elsewhere = private.or(left_out.map(Elsewhere::LeftOut));
        let elsewhere = elsewhere.or_else(|| self.library(missing)).unwrap_or(Elsewhere::Nowhere);
        Some(Unknown { key, in_grammar, module, near, elsewhere })
    }

    /// The standard library that a call needs imported.
    fn library(
        &self,
        &Missing { key, scope, home, mention, place, .. }: &Missing,
    ) -> Option<Elsewhere> {
        let catalogue = self.program.catalogue?;
        let library =
            catalogue.exporting(key).filter(|_| scope == home && mention == Mention::Called)?;
        let at = self.program.place_for_import(place.file);
        // A file of the project that defines it may be loaded beside this one.
        let is_own = self
            .program
            .scopes
            .iter()
            .any(|it| !it.is_prelude && !it.is_standard && it.preds.contains_key(&key));
        Some(Elsewhere::Library(library.path, at, catalogue.is_only_in(library, key) && !is_own))
    }

    /// Whether the program makes the predicate as it loads or runs, or is ready to do without it.
    fn is_made(&self, &Missing { key, scope, home, mention, .. }: &Missing) -> bool {
        let (program, Mentions { asserted, emptied, probed, read, .. }) =
            (self.program, self.mentions);
        let own = program.scope(scope);
        // A predicate needs no declaration to be stored, so only a namesake makes that suspect, or
        // a name that is nearly its own.
        let has_namesake = || {
            let mut others =
                (0..key.arity + 8).filter_map(|arity| own.preds.get(&Key { arity, ..key }));
            let is_meant = |it: &Key| it.arity == key.arity && is_slip(key.name, it.name);
            others.any(|&pred| program.pred(pred).open)
                || own.preds.iter().any(|(it, &pred)| program.pred(pred).open && is_meant(it))
        };
        let is_stored = match mention {
            Mention::Asserted => read.reach(program, key, scope) || !has_namesake(),
            _ if asserted.reach(program, key, scope) => true,
            Mention::LookedUp => !has_namesake(),
            _ => emptied.reach(program, key, scope) && !has_namesake(),
        };
        is_stored
            || own.is_prelude && own.library.is_none()
            || probed.reach(program, key, scope)
            || self.unread.contains(&key.name)
            || program.may_define(scope, key)
            || scope != home && program.is_in_namesake(home, scope, key)
    }

    fn near(&mut self, key: Key) -> Vec<Key> {
        let (program, scope, may_search) =
            (self.program, self.scope, self.near.len() < SUGGESTIONS);
        let search = || {
            let visible = if may_search {
                &self.visible.get_or_init(|| program.visible(scope))[..]
            } else {
                &[]
            };
            let similar = visible.iter().filter(|it| **it != key && may_be_near(key.name, it.name));
            similar.copied().filter(|&it| program.resolve(scope, it) != Callee::Unknown).collect()
        };
        self.near.entry(key).or_insert_with(search).clone()
    }

    /// The module that the scope imports or tests, and that keeps the predicate to itself.
    fn private(&self, key: Key) -> Option<Elsewhere> {
        let program = self.program;
        program.scope(self.scope).sources().map(|it| program.scope(it)).find_map(|source| {
            source.exports.as_ref().filter(|it| !it.contains(&key) && !source.is_standard)?;
            let first = *program.pred(*source.preds.get(&key)?).clauses.first()?;
            let head = program.place(first.part.file, program.clause(first).head?);
            let header = *source.files.first()?;
            let start = program.unit(header).exports.first().map(|it| program.place(header, it.1));
            let start =
                start.map(|it| Place { span: Span::new(it.span.start, it.span.start), ..it });
            Some(Elsewhere::Private(source.name, head, start))
        })
    }

    fn is_data(&self, key: Key) -> bool {
        let program = self.program;
        let data = self.data.get_or_init(|| {
            let own = self.mentions.missing.iter().filter(|it| it.scope == self.scope);
            let called: FxHashSet<Place> = own.map(|it| it.place).collect();
            let mut data = FxHashSet::default();
            for &file in &program.scope(self.scope).files {
                let (sentences, terms) =
                    (&program.unit(file).parsed.sentences, program.unit(file).terms());
                let all = sentences.iter().flat_map(|it| terms.subterms(it.term));
                let others = all.filter(|&term| !called.contains(&program.place(file, term)));
                data.extend(others.filter_map(|term| Key::of(terms, term)));
            }
            data
        });
        data.contains(&key)
    }
}
