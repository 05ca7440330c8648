//! Sorts the sentences of a file into a [`Unit`].

use super::chr;
use super::conditions::{Conditions, covers, probed};
use super::directives::{self, Certainty, Declaration, Keyword, Load};
use super::directives::{indicator, items, unqualified};
use super::key::Key;
use super::pldoc::Docs;
use super::pred_head::PredHead;
use super::settings::is_types_file;
use super::unit::{
    Clause, ClauseKind, DeclaredOperator, Meta, Named, Property, Reach, Style, Unit,
};
use crate::source::{Source, Span};
use crate::syntax::{Atom, Dialect, Parsed, Term, TermId, Terms, VarId};
use crate::syntax::{atom, operators_in, other_language};
use std::sync::Arc;

struct Sorter<'a> {
    unit: Unit,
    is_types_file: bool,
    /// The keywords that are imported predicates here.
    imported_keywords: &'a [Atom],
    conditions: Conditions,
    signature: Option<Atom>,
    typing: Option<u32>,
    /// The number of plunit units begun, and whether the last is still open.
    test_units: (u32, bool),
    /// Between `pce_begin_class` and `pce_end_class`.
    in_class: bool,
}

pub(super) fn sort(
    source: Arc<Source>,
    parsed: Parsed,
    dialect: Dialect,
    imported_keywords: &[Atom],
) -> Unit {
    let mut sorter = Sorter {
        is_types_file: is_types_file(&source.path),
        unit: Unit::new(source, parsed),
        imported_keywords,
        conditions: Conditions::new(dialect),
        signature: None,
        typing: None,
        test_units: (0, false),
        in_class: false,
    };
    (0..sorter.unit.parsed.sentences.len() as u32).for_each(|index| sorter.sentence(index));
    let Sorter { mut unit, conditions: Conditions { skipped, doubtful, .. }, .. } = sorter;
    // Prolog does not report what it cannot read in a branch that it passes over, and a branch for
    // another system may use that system's operators.
    unit.parsed.errors.retain(|error| {
        !covers(&skipped, error.span)
            && (error.missing_operator.is_none() || !covers(&doubtful, error.span))
    });
    unit.skipped = skipped;
    unit.language = other_language(&unit.source.text, &unit.parsed);
    unit.docs = Docs::read(&unit.source.text, &unit.parsed);
    unit.revise();
    unit
}

impl Sorter<'_> {
    fn sentence(&mut self, index: u32) {
        let (terms, sentence) = (self.unit.terms(), self.unit.sentence(index));
        let guesses = &self.unit.parsed.guesses;
        let guess = guesses.get(guesses.partition_point(|it| it.span.start < sentence.span.start));
        let clause = Clause {
            conditional: self.conditions.is_doubtful(),
            test_unit: if self.test_units.1 { self.test_units.0 } else { 0 },
            is_opaque: guess.is_some_and(|it| sentence.span.contains(it.span)),
            ..Clause::new(index, sentence.vars.len() as u32)
        };
        let (term, span) = (sentence.term, sentence.span);
        match terms.callable(term) {
            _ if self.conditions.is_example(terms, term, span) => {}
            Some((atom::NECK | atom::QUERY, &[goal])) => {
                let probe = probed(terms, goal).filter(|_| self.conditions.is_active());
                if !self.conditions.follow(terms, goal, span) && self.conditions.is_active() {
                    self.directive(goal, span, clause);
                }
                self.unit.probes.extend(probe);
            }
            _ if self.conditions.is_active() => self.clause(term, clause),
            _ => {}
        }
    }

    /// A directive none of whose goals shapes the program is checked as a call.
    fn directive(&mut self, body: TermId, span: Span, clause: Clause) {
        let mut is_understood = false;
        for (goal, is_sure) in directives::goals_run(self.unit.terms(), body) {
            let conditional = clause.conditional || !is_sure;
            let shapes = is_sure && self.declaration(goal, clause.sentence)
                || self.load(goal, conditional)
                || self.property(goal, conditional)
                || self.setting(goal, span, clause);
            is_understood |= shapes && is_sure;
        }
        if !is_understood {
            self.add_goal(body, clause);
        }
    }

    fn add_goal(&mut self, goal: TermId, clause: Clause) {
        self.unit.clauses.push(Clause { kind: ClauseKind::Directive, body: Some(goal), ..clause });
    }

    fn declaration(&mut self, goal: TermId, sentence: u32) -> bool {
        let unit = &mut self.unit;
        let terms = &unit.parsed.terms;
        let goal = unqualified(terms, goal).1;
        let Some((name, args)) = terms.callable(goal) else { return false };
        let keyword = Keyword::of(name.text(), args.len(), self.is_types_file);
        let Some(keyword) = keyword.filter(|_| !self.imported_keywords.contains(&name)) else {
            return false;
        };
        let body = args[0];
        unit.uses_chr |= keyword == Keyword::ChrConstraint;
        if keyword == Keyword::BeginSignature {
            self.signature = terms.atom(body);
        } else if keyword == Keyword::Vars {
            self.typing = Some(unit.declarations.len() as u32);
        }
        let (whole, inner) = (terms.span(goal), terms.span(body));
        let is_compound = whole.end > inner.end
            && unit.source.text.as_bytes()[..inner.start as usize].ends_with(b"(");
        let signature = self.signature;
        let declaration = Declaration { keyword, sentence, goal, body, signature, is_compound };
        if signature.is_none() {
            unit.pred_heads.extend(PredHead::all(terms, declaration));
        }
        unit.declarations.push(declaration);
        self.signature = signature.filter(|_| keyword != Keyword::EndSignature);
        true
    }

    fn load(&mut self, goal: TermId, conditional: bool) -> bool {
        let Some(loads) = directives::loads(self.unit.terms(), goal) else { return false };
        let certainty = if conditional { Certainty::Optional } else { Certainty::Certain };
        for load in loads {
            let spec = load.spec.as_ref();
            self.unit.uses_chr |= spec.is_some_and(|it| it.library() == Some("chr"));
            self.unit.uses_macros |= spec.is_some_and(|it| it.library() == Some("macros"));
            self.unit.uses_type_check |= spec.is_some_and(|it| it.stem() == "type_check");
            self.unit.loads.push(Load { certainty, is_in_tests: self.test_units.1, ..load });
        }
        true
    }

    /// A directive that gives predicates a property. Those of libraries are checked as calls too.
    fn property(&mut self, goal: TermId, conditional: bool) -> bool {
        let unit = &mut self.unit;
        let terms = &unit.parsed.terms;
        let (outer, goal) = unqualified(terms, goal);
        let Some((name, args)) = terms.callable(goal) else { return false };
        let property = match (name.text(), args) {
            ("dynamic" | "thread_local", [_, ..]) => Property::Dynamic,
            ("multifile", [_]) => Property::Multifile,
            ("discontiguous", [_]) => Property::Discontiguous,
            ("public", [_]) => Property::Public,
            ("table", [_]) => Property::Tabled,
            ("det", [_]) => Property::Det,
            ("volatile", [_]) => Property::Exists,
            ("meta_predicate", [_]) => Property::Meta(Box::default()),
            ("redefine_system_predicate", [_]) => Property::Redefined,
            ("coinductive" | "block", [_]) => Property::Rewritten,
            ("foreign" | "lazy_list_iterator", [_, ..]) => Property::Generated,
            ("constraints", [_]) if unit.uses_chr => Property::Generated,
            _ => return false,
        };
        let is_dynamic = |it| terms.atom(it).is_some_and(|it| it.text() == "dynamic");
        let as_dynamic = property == Property::Tabled && terms.subterms(goal).any(is_dynamic);
        for (inner, term) in items(terms, args[0]) {
            let written = indicator(terms, term);
            let module = written.and_then(|it| it.0).or(inner).or(outer);
            let mut add = |key, property| {
                unit.properties.push(Named { module, key, term, property, conditional })
            };
            let (head, extra) = match terms.callable(term) {
                Some((atom::TWO_SLASHES, &[head])) => (head, 2),
                _ => (term, if name.text() == "lazy_list_iterator" { 3 } else { 0 }),
            };
            let key = Key::of(terms, head).map(|key| Key { arity: key.arity + extra, ..key });
            let Some(key) = written.map(|it| it.1).or(key) else { continue };
            match (&property, written) {
                (Property::Meta(_), Some(_)) => {}
                (Property::Meta(_), None) => {
                    let metas = terms.children(head).iter().map(|&it| meta(terms, it));
                    let states = std::iter::repeat_n(Meta::Data, extra as usize);
                    add(key, Property::Meta(metas.chain(states).collect()));
                }
                // A table with modes keeps only the best answers.
                (Property::Tabled, None) => {
                    add(key, Property::Tabled);
                    add(key, Property::Rewritten);
                }
                _ => add(key, property.clone()),
            }
            if as_dynamic {
                add(key, Property::Dynamic);
            }
        }
        !matches!(property, Property::Generated | Property::Rewritten) || name.text() == "foreign"
    }

    /// The other directives that shape the program.
    fn setting(&mut self, goal: TermId, span: Span, clause: Clause) -> bool {
        let unit = &mut self.unit;
        let terms = &unit.parsed.terms;
        let (module, goal) = unqualified(terms, goal);
        let Some((name, args)) = terms.callable(goal) else { return false };
        unit.is_open |= directives::opens_module(terms, goal);
        match (name.text(), args) {
            ("module", &[name, exports, ..]) if unit.module.is_none() => {
                let stem = || {
                    Atom::new(&unit.source.path.file_stem().unwrap_or_default().to_string_lossy())
                };
                unit.module = Some(terms.atom(name).unwrap_or_else(stem));
                self.export(exports, span);
            }
            ("export", &[exports]) => self.export(exports, span),
            ("op", _) => self.operators(goal, module, Reach::Local, span),
            ("begin_tests", [_, ..]) => self.test_units = (self.test_units.0 + 1, true),
            ("end_tests", [_, ..]) => self.test_units.1 = false,
            ("initialization", &[goal, ..]) => self.add_goal(goal, clause),
            ("pce_begin_class" | "pce_extend_class" | "emacs_begin_mode", _) => {
                self.in_class = true
            }
            ("pce_end_class" | "emacs_end_mode", _) => self.in_class = false,
            ("pce_group" | "pce_class_directive" | "use_class_template", _) if self.in_class => {}
            ("chr_option" | "chr_declaration" | "chr_preprocessor", _) if unit.uses_chr => {}
            ("style_check", &[specs]) => {
                let styles = items(terms, specs).into_iter().filter_map(|it| style(terms, it.1));
                unit.styles.extend(styles.map(|(style, is_on)| (span.start, style, is_on)));
                return false;
            }
            (
                "encoding"
                | "mode"
                | "module_transparent"
                | "use_foreign_library"
                | "expects_dialect"
                | "built_in"
                | "built_in_fd"
                | "ensure_linked"
                | "non_counted_backtracking",
                _,
            ) => {}
            _ => return false,
        }
        true
    }

    fn export(&mut self, list: TermId, span: Span) {
        for (_, item) in items(self.unit.terms(), list) {
            self.unit
                .exports
                .extend(indicator(&self.unit.parsed.terms, item).map(|it| (it.1, item)));
            self.operators(item, None, Reach::Exported, span);
        }
    }

    fn operators(&mut self, term: TermId, module: Option<Atom>, reach: Reach, span: Span) {
        let terms = &self.unit.parsed.terms;
        let named = terms.children(term).get(2).and_then(|&names| unqualified(terms, names).0);
        let is_global = matches!(named.or(module), Some(atom::USER | atom::SYSTEM));
        let reach = if is_global { Reach::Global } else { reach };
        let declared = |operator| DeclaredOperator { operator, reach, at: span.start };
        self.unit.operators.extend(operators_in(terms, term).into_iter().map(declared));
    }

    /// Whether a library takes the term, and makes no clause of it as it stands.
    fn is_taken(&self, term: TermId) -> bool {
        let Some((name, args)) = self.unit.terms().callable(term) else { return false };
        match (name.text(), args.len()) {
            ("@" | "pragma", 2) | ("handler" | "rules" | "chr_type", 1) => self.unit.uses_chr,
            ("#", 1) => self.unit.uses_macros,
            (":->" | ":<-", 2) => true,
            ("variable" | "class_variable" | "delegate_to" | "handle", _) => self.in_class,
            _ => false,
        }
    }

    fn clause(&mut self, term: TermId, mut clause: Clause) {
        let (module, term) = unqualified(self.unit.terms(), term);
        if self.unit.uses_chr
            && let Some((guard, body)) = chr::clause_of(&mut self.unit.parsed.terms, term)
        {
            return self.unit.clauses.push(Clause {
                guard: Some(guard),
                body: Some(body),
                ..clause
            });
        }
        if self.is_taken(term) {
            return self.unit.clauses.push(Clause { is_opaque: true, ..clause });
        }
        let terms = &mut self.unit.parsed.terms;
        clause.body_module = module;
        let mut head = term;
        match terms.callable(term) {
            Some((atom::NECK, &[left, body])) => (head, clause.body) = (left, Some(body)),
            Some((atom::SSU_NECK | atom::SSU_UNIFYING_NECK, &[left, body])) => {
                let guarded = terms.binary(left, atom::COMMA);
                (head, clause.guard) =
                    guarded.map_or((left, None), |(head, guard)| (head, Some(guard)));
                (clause.kind, clause.body) = (ClauseKind::Committing, Some(body));
            }
            Some((neck @ (atom::GRAMMAR_NECK | atom::SSU_GRAMMAR_NECK), &[mut left, body])) => {
                clause.kind = ClauseKind::Grammar;
                if neck == atom::SSU_GRAMMAR_NECK {
                    clause.kind = ClauseKind::CommittingGrammar;
                    // After the comma stands a list to push back, or else a guard.
                    if let Some((head, guard)) = terms.binary(left, atom::COMMA)
                        && terms.proper_list(guard).is_none()
                    {
                        (left, clause.guard) = (head, Some(guard));
                    }
                }
                if let Some((head, pushback)) = terms.binary(left, atom::COMMA) {
                    (left, clause.pushback) = (head, Some(pushback));
                }
                (clause.module, left) = unqualified(terms, left);
                (head, clause.body) = (with_states(terms, left, clause.vars), Some(body));
                clause.vars += 2;
            }
            _ => {}
        }
        let (inner, head) = unqualified(terms, head);
        clause.module = inner.or(clause.module).or(module);
        (clause.head, clause.key) = (Some(head), Key::of(terms, head));
        clause.typing = self.typing.take();
        clause.is_opaque |= self.unit.uses_macros && has_macro(terms, head);
        if let Some((atom::TEST, [_, options @ ..])) = terms.callable(head)
            && clause.test_unit > 0
            && options.len() < 2
        {
            let is_meant_to_fail = options.iter().any(|&it| expects_failure(terms, it));
            (clause.kind, clause.head, clause.key) =
                (ClauseKind::Test(is_meant_to_fail), None, None);
        }
        self.unit.clauses.push(clause);
    }
}

/// The head of a grammar rule, with the two variables for its input and for what it leaves.
fn with_states(terms: &mut Terms, head: TermId, first: VarId) -> TermId {
    let Some((name, args)) = terms.callable(head) else { return head };
    let (mut args, span) = (args.to_vec(), terms.span(head));
    args.extend([first, first + 1].map(|state| terms.add(Term::Var(state), span)));
    terms.add(Term::Compound(name, &args), span)
}

/// Whether library(macros) would replace a part of the term.
pub(super) fn has_macro(terms: &Terms, term: TermId) -> bool {
    terms
        .subterms(term)
        .any(|it| matches!(terms.callable(it), Some((name, [_])) if name.text() == "#"))
}

fn expects_failure(terms: &Terms, options: TermId) -> bool {
    const NAMES: [&str; 7] = ["fail", "false", "error", "throws", "exception", "blocked", "fixme"];
    let mut names = terms.subterms(options).filter_map(|it| terms.callable(it));
    names.any(|(name, _)| NAMES.contains(&name.text()))
}

fn style(terms: &Terms, spec: TermId) -> Option<(Style, bool)> {
    let (sign @ (atom::PLUS | atom::MINUS), &[name]) = terms.callable(spec)? else { return None };
    let style = match terms.atom(name)?.text() {
        "singleton" => Style::Singleton,
        "discontiguous" => Style::Discontiguous,
        _ => return None,
    };
    Some((style, sign == atom::PLUS))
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
