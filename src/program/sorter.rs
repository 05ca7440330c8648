//! Sorts the sentences of a file into a [`Unit`], stretch by stretch as they are read.

use super::directives::{self, Certainty, FileSpec, Keyword, Load, indicator, items, unqualified};
use super::pldoc::Docs;
use super::unit::{Clause, ClauseKind, Declaration, Property, Unit};
use super::{Key, Meta, PredHead, grammar};
use crate::source::Span;
use crate::syntax::{Atom, Dialect, Mark, Parsed, Sentence, Term, TermId, Terms, atom};

/// The state of one `:- if`.
struct Branch {
    /// Whether the present branch is taken, and whether an earlier one was; `None` if not known.
    taken: Option<bool>,
    earlier: Option<bool>,
    start: u32,
}

pub(super) struct Sorter {
    unit: Unit,
    dialect: Dialect,
    types_file: bool,
    branches: Vec<Branch>,
    skipped: Vec<Span>,
    signature: Option<Atom>,
    typing: Option<u32>,
    in_tests: bool,
    uses_chr: bool,
    /// The sentences and terms that have been sorted.
    sorted: (usize, Mark),
    /// A bit for each atom that is among the unit's names.
    named: Vec<u64>,
}

impl Sorter {
    pub fn new(unit: Unit, dialect: Dialect) -> Self {
        Self {
            types_file: super::is_types_file(&unit.source.path),
            unit,
            dialect,
            branches: Vec::new(),
            skipped: Vec::new(),
            signature: None,
            typing: None,
            in_tests: false,
            uses_chr: false,
            sorted: Default::default(),
            named: Vec::new(),
        }
    }

    /// Sorts the sentences that are new. The unit has the terms for that long.
    pub fn sort(&mut self, parsed: &mut Parsed) {
        let (sentences, terms) = self.sorted;
        let room = parsed.sentences.capacity() - sentences;
        self.unit.clauses.reserve(room);
        if !self.unit.pred_heads.is_empty() {
            self.unit.declarations.reserve(room);
            self.unit.pred_heads.reserve(room);
        }
        std::mem::swap(&mut self.unit.parsed.terms, &mut parsed.terms);
        for (index, sentence) in parsed.sentences.iter().enumerate().skip(sentences) {
            self.sentence(index as u32, sentence);
        }
        std::mem::swap(&mut self.unit.parsed.terms, &mut parsed.terms);
        for name in parsed.terms.names_since(terms) {
            let (word, bit) = (name.index() / 64, 1 << (name.index() % 64));
            if self.named.get(word).is_none_or(|&named| named & bit == 0) {
                self.named.resize(self.named.len().max(word + 1), 0);
                self.named[word] |= bit;
                self.unit.names.push(name);
            }
        }
        self.sorted = (parsed.sentences.len(), parsed.terms.mark());
    }

    /// Every sentence must have been sorted.
    pub fn finish(self, mut parsed: Parsed) -> Unit {
        // Prolog does not report what it cannot read in a branch that it passes over.
        parsed.errors.retain(|error| {
            let next = self.skipped.partition_point(|span| span.end <= error.span.start);
            !self.skipped.get(next).is_some_and(|span| span.contains(error.span))
        });
        let docs = Docs::read(&self.unit.source.text, &parsed);
        let mut unit = Unit { docs, parsed, ..self.unit };
        unit.revise();
        unit
    }

    fn sentence(&mut self, index: u32, sentence: &Sentence) {
        let terms = self.unit.terms();
        let clause = Clause {
            conditional: self.branches.iter().any(|branch| branch.taken.is_none()),
            ..Clause::new(index, sentence.vars.len() as u32)
        };
        if let Some((atom::NECK | atom::QUERY, &[goal])) = terms.callable(sentence.term) {
            if !self.conditional_directive(goal, sentence.span) && self.is_active() {
                let terms = self.unit.terms();
                let understood = match terms.binary(goal, atom::COMMA) {
                    None => usize::from(self.directive(goal, &clause)),
                    Some(_) => terms
                        .operands(goal, atom::COMMA)
                        .collect::<Vec<_>>()
                        .into_iter()
                        .filter(|&it| self.directive(it, &clause))
                        .count(),
                };
                if understood == 0 {
                    self.unit.clauses.push(Clause {
                        kind: ClauseKind::Directive,
                        body: Some(goal),
                        ..clause
                    });
                }
            }
        } else if self.is_active() {
            self.clause(sentence.term, clause);
        }
    }

    fn is_active(&self) -> bool {
        self.branches.iter().all(|branch| branch.taken != Some(false))
    }

    fn conditional_directive(&mut self, goal: TermId, span: Span) -> bool {
        let terms = self.unit.terms();
        let Some((name, args)) = terms.callable(goal) else { return false };
        let value = |&condition| directives::condition(terms, condition, self.dialect);
        let value = match (name.text(), args) {
            ("if", [condition]) if self.branches.len() < crate::limits::GOAL_DEPTH as usize => {
                let taken = value(condition);
                self.branches.push(Branch { taken, earlier: Some(false), start: span.end });
                return true;
            }
            ("elif", [condition]) => Some(value(condition)),
            ("else", []) => Some(Some(true)),
            ("endif", []) => None,
            _ => return false,
        };
        let Some(ended) = self.branches.pop() else { return true };
        if ended.taken == Some(false) && self.is_active() {
            self.skipped.push(Span::new(ended.start, span.start));
        }
        let earlier = match (ended.earlier, ended.taken) {
            (Some(true), _) | (_, Some(true)) => Some(true),
            (earlier, taken) => earlier.and(taken),
        };
        self.branches.extend(value.map(|value| {
            let taken = if earlier == Some(true) || value == Some(false) {
                Some(false)
            } else {
                earlier.and(value)
            };
            Branch { taken, earlier, start: span.end }
        }));
        true
    }

    /// Whether the goal is one that shapes the program, and so is not checked as a call.
    fn directive(&mut self, goal: TermId, clause: &Clause) -> bool {
        let unit = &mut self.unit;
        let terms = &unit.parsed.terms;
        let (module, goal) = unqualified(terms, goal);
        let Some((name, args)) = terms.callable(goal) else { return false };
        if let Some(keyword) = Keyword::of(name.text(), args.len(), self.types_file) {
            let (sentence, body) = (clause.sentence, args[0]);
            if keyword == Keyword::BeginSignature {
                self.signature = terms.atom(body);
            } else if keyword == Keyword::Vars {
                self.typing = Some(unit.declarations.len() as u32);
            }
            let (whole, inner) = (terms.span(goal), terms.span(body));
            let is_compound = whole.end > inner.end
                && unit.source.text.as_bytes()[..inner.start as usize].ends_with(b"(");
            let declaration = Declaration {
                keyword,
                sentence,
                goal,
                body,
                signature: self.signature,
                is_compound,
            };
            if self.signature.is_none() {
                PredHead::all(terms, declaration).for_each(|head| unit.pred_heads.push(head));
            }
            unit.declarations.push(declaration);
            self.signature = self.signature.filter(|_| keyword != Keyword::EndSignature);
            return true;
        }
        // `:- catch(use_module(…), _, true)` and `:- ( Test -> use_module(…) ; … )`
        let wrapped = matches!(name.text(), "catch" | ";" | "->" | "initialization" | "ignore");
        if let Some(loads) = directives::loads(terms, goal) {
            self.add_loads(loads, clause.conditional);
            return true;
        } else if wrapped {
            let inner = terms.subterms(goal).filter(|&it| terms.binary(it, atom::CONS).is_none());
            let loads: Vec<_> =
                inner.filter_map(|it| directives::loads(terms, it)).flatten().collect();
            self.add_loads(loads, true);
        }
        let unit = &mut self.unit;
        let terms = &unit.parsed.terms;
        let args = terms.children(goal);
        let property = match (name.text(), args) {
            ("module", &[name, exports, ..]) if unit.module.is_none() => {
                let stem = || {
                    Atom::new(&unit.source.path.file_stem().unwrap_or_default().to_string_lossy())
                };
                unit.module = Some(terms.atom(name).unwrap_or_else(stem));
                return self.export(exports);
            }
            ("export", &[exports]) => return self.export(exports),
            ("dynamic" | "thread_local", [_, ..]) => Property::Dynamic,
            ("multifile", [_]) => Property::Multifile,
            ("discontiguous", [_]) => Property::Discontiguous,
            ("public", [_]) => Property::Public,
            ("table", [_]) => Property::Tabled,
            ("det", &[indicators]) => Property::Det(indicators),
            ("volatile" | "meta_predicate", [_]) => Property::Exists,
            ("foreign", &[template, ..]) => {
                unit.properties
                    .extend(Key::of(terms, template).map(|key| (None, key, Property::Foreign)));
                return true;
            }
            ("begin_tests" | "end_tests", [_, ..]) => {
                self.in_tests = name.text() == "begin_tests";
                return true;
            }
            ("initialization", &[goal, ..]) => {
                unit.clauses.push(Clause {
                    kind: ClauseKind::Directive,
                    body: Some(goal),
                    ..*clause
                });
                return true;
            }
            (
                "op"
                | "encoding"
                | "mode"
                | "module_transparent"
                | "use_foreign_library"
                | "expects_dialect"
                | "built_in"
                | "built_in_fd"
                | "ensure_linked",
                _,
            ) => {
                unit.loads_unknown |=
                    matches!(name.text(), "use_foreign_library" | "expects_dialect");
                return true;
            }
            _ => {
                unit.loads_unknown |= directives::opens_module(terms, goal);
                unit.commands.extend((!wrapped).then(|| Key::new(name, args.len())));
                return false;
            }
        };
        for (inner, item) in items(terms, args[0]) {
            let module = inner.or(module);
            let found = match (indicator(terms, item), terms.callable(item)) {
                (Some((own, key)), _) if name.text() == "det" => {
                    Some((own.or(module), key, Property::Det(item)))
                }
                (Some((own, key)), _) => Some((own.or(module), key, property.clone())),
                (None, Some((head, modes))) if name.text() == "meta_predicate" => Some((
                    module,
                    Key::new(head, modes.len()),
                    Property::Meta(modes.iter().map(|&it| meta(terms, it)).collect()),
                )),
                (None, Some((head, modes))) if name.text() == "table" => {
                    let key = Key::new(head, modes.len());
                    unit.properties.push((module, key, Property::Tabled));
                    Some((module, key, Property::Rewritten))
                }
                _ => None,
            };
            unit.properties.extend(found);
        }
        true
    }

    fn export(&mut self, list: TermId) -> bool {
        let terms = &self.unit.parsed.terms;
        let keys = items(terms, list)
            .into_iter()
            .filter_map(|(_, item)| Some((indicator(terms, item)?.1, item)));
        self.unit.exports.extend(keys);
        true
    }

    fn add_loads(&mut self, loads: Vec<Load>, optional: bool) {
        for load in loads {
            let library =
                load.spec.as_ref().map(|spec| spec.path.rsplit('/').next().unwrap_or_default());
            self.uses_chr |= library == Some("chr");
            self.unit.uses_type_check |= matches!(library, Some("type_check" | "type_check.pl"));
            self.unit.loads_unknown |= load.spec.is_none() || library == Some("chr");
            let certainty = if optional { Certainty::Optional } else { Certainty::Certain };
            self.unit.loads.push(Load { certainty, ..load });
        }
    }

    fn clause(&mut self, term: TermId, mut clause: Clause) {
        let terms = &mut self.unit.parsed.terms;
        let (module, term) = unqualified(terms, term);
        clause.body_module = module;
        let mut head = term;
        match terms.callable(term) {
            Some((name, [_, _]))
                if self.uses_chr && matches!(name.text(), "<=>" | "==>" | "@" | "pragma") =>
            {
                return;
            }
            Some((atom::NECK, &[left, body])) => (head, clause.body) = (left, Some(body)),
            Some((atom::SSU_NECK | atom::SSU_UNIFYING_NECK, &[left, body])) => {
                let guarded = terms.binary(left, atom::COMMA);
                (head, clause.guard) =
                    guarded.map_or((left, None), |(head, guard)| (head, Some(guard)));
                (clause.kind, clause.body) = (ClauseKind::Committing, Some(body));
            }
            Some((atom::GRAMMAR_NECK, &[left, body])) => {
                let rule = grammar::translate(terms, left, body, &mut clause.vars);
                (head, clause.body, clause.kind) =
                    (rule.head, Some(rule.body), ClauseKind::Grammar);
                clause.module = rule.module;
            }
            _ => {}
        }
        let (inner, head) = unqualified(terms, head);
        clause.module = inner.or(clause.module).or(module);
        (clause.head, clause.key) = (Some(head), Key::of(terms, head));
        clause.typing = self.typing.take();
        match terms.callable(head) {
            Some((atom::TEST, [_, options @ ..])) if self.in_tests && options.len() < 2 => {
                let names = options
                    .iter()
                    .flat_map(|&it| terms.subterms(it))
                    .filter_map(|it| terms.callable(it));
                let fails = names.into_iter().any(|it| {
                    matches!(
                        it.0.text(),
                        "fail" | "false" | "error" | "throws" | "exception" | "blocked" | "fixme"
                    )
                });
                (clause.kind, clause.head, clause.key) = (ClauseKind::Test(fails), None, None);
            }
            Some((atom::TERM_EXPANSION | atom::GOAL_EXPANSION, [_, _] | [_, _, _, _])) => {
                self.unit.expands.0 = true;
                self.unit.expands.1 |= clause.module.is_some() || self.unit.module.is_none();
            }
            Some((atom::FILE_SEARCH_PATH, &[alias, path])) if clause.body.is_none() => {
                self.unit.aliases.extend(terms.atom(alias).zip(FileSpec::of(terms, path)));
            }
            _ => {}
        }
        self.unit.clauses.push(clause);
    }
}

fn meta(terms: &Terms, specifier: TermId) -> Meta {
    match terms.get(specifier) {
        Term::Integer(extra @ 0..=9) => Meta::Goal(extra as usize),
        Term::Atom(atom::CARET) => Meta::Goal(0),
        Term::Atom(atom::TWO_SLASHES) => Meta::Grammar,
        Term::Atom(atom::COLON) => Meta::Qualified,
        _ => Meta::Data,
    }
}
