//! All that decides how the next clause reads, and the directives that change it.

use super::atom::{self, Atom};
use super::chars::Unicode;
use super::operators::{Fixity, Notation, Operator, Roles, Table};
use super::{Dialect, Term, TermId, Terms, TextKind};

/// The dialect, operators and flags in force at a point of a file. Cheap to clone.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Syntax {
    pub(super) flags: Flags,
    pub(super) operators: Table,
    /// A clause that reads only with operators that are not in the table is read with them.
    pub(super) guesses: bool,
}

/// What text between double or back quotes is read as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Quotes {
    Text(TextKind),
    Atom,
    /// An atom in which a backslash stands for itself.
    RawAtom,
    /// Not quoted text at all: the quote is a symbol character.
    Symbol,
    Illegal,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Flags {
    /// SWI-Prolog's extensions and liberties. Without them the syntax is the standard's.
    pub swi: bool,
    pub double_quotes: Quotes,
    pub back_quotes: Quotes,
    pub character_escapes: bool,
    /// Escapes that the standard lacks, such as `\e`, and numeric ones with no closing backslash.
    pub loose_escapes: bool,
    /// Only names that start with `_` are variables.
    pub var_prefix: bool,
    /// `Name(…)` is a compound.
    pub variable_as_functor: bool,
    /// `1/3` is a rational number.
    pub natural_rationals: bool,
    /// `16'ff` is a number.
    pub radix_numbers: bool,
    /// `1_000` is a number. SWI-Prolog has such groups in any radix, and Scryer Prolog in floats.
    pub digit_groups: bool,
    /// Quoted text may hold a line break.
    pub long_quotes: bool,
    /// `(|)` is an atom.
    pub bare_bar: bool,
    pub unicode: Unicode,
}

impl Syntax {
    pub fn new(dialect: Dialect) -> Self {
        let (swi, scryer) = (dialect == Dialect::Swi, dialect == Dialect::Scryer);
        let flags = Flags {
            swi,
            double_quotes: Quotes::Text(match dialect {
                Dialect::Swi => TextKind::String,
                Dialect::Scryer => TextKind::Chars,
                Dialect::Iso | Dialect::Gnu => TextKind::Codes,
            }),
            back_quotes: match dialect {
                Dialect::Gnu => Quotes::RawAtom,
                Dialect::Scryer => Quotes::Illegal,
                Dialect::Swi | Dialect::Iso => Quotes::Text(TextKind::Codes),
            },
            character_escapes: true,
            loose_escapes: swi,
            var_prefix: false,
            variable_as_functor: false,
            natural_rationals: false,
            radix_numbers: !scryer,
            digit_groups: swi || scryer,
            long_quotes: swi,
            bare_bar: scryer,
            unicode: if scryer { Unicode::Scryer } else { Unicode::Swi9 },
        };
        Self { flags, operators: Table::of(dialect), guesses: false }
    }

    pub fn define(&mut self, op: Operator) {
        self.operators.define(op);
    }

    /// Whether `name` is an operator of any kind.
    pub fn is_operator(&self, name: Atom) -> bool {
        self.operators.roles(name, Notation::Program) != Roles::default()
    }

    /// From now on, guesses the operators that a clause needs and the table lacks.
    pub fn guess_operators(&mut self) {
        self.guesses = true;
    }

    /// These operators, with the flags of `other`.
    pub fn with_flags_of(&self, other: &Self) -> Self {
        Self { flags: other.flags, ..self.clone() }
    }

    /// Whether the two differ at most in their operators.
    pub fn same_flags(&self, other: &Self) -> bool {
        self.flags == other.flags
    }

    /// Does what the goal of a directive does to reading.
    pub(super) fn obey(&mut self, terms: &Terms, goal: TermId) {
        for goal in terms.operands(goal, atom::COMMA) {
            let goal = unqualified(terms, goal);
            let Some((name, args)) = terms.callable(goal) else { continue };
            match (name.text(), args) {
                ("op", _) => self.define_all(terms, goal),
                ("module", &[_, exports] | &[_, exports, _]) => {
                    for export in terms.list(exports).0 {
                        self.define_all(terms, export);
                    }
                }
                ("set_prolog_flag", &[flag, value]) => {
                    let flag = terms.atom(unqualified(terms, flag));
                    if let (Some(flag), Some(value)) = (flag, terms.atom(value)) {
                        self.flags.set(flag.text(), value.text());
                    }
                }
                _ => {}
            }
        }
    }

    fn define_all(&mut self, terms: &Terms, term: TermId) {
        for op in operators_in(terms, term) {
            self.define(op);
        }
    }
}

impl Flags {
    /// Other flags that the dialect also allows, and with which `clause` may read differently.
    pub fn alternative(self, clause: &str) -> Option<Self> {
        if self.swi {
            (!clause.is_ascii()).then_some(Self { unicode: Unicode::Swi10, ..self })
        } else {
            // The standard has no `2'1`: there the quote starts an atom, as in `2'1 'y`.
            let may_differ = self.radix_numbers && clause.contains('\'');
            may_differ.then_some(Self { radix_numbers: false, ..self })
        }
    }

    fn set(&mut self, flag: &str, value: &str) {
        let on = matches!(value, "true" | "on");
        match flag {
            "double_quotes" => match self.quotes_named(value) {
                None | Some(Quotes::Symbol) => {}
                Some(quotes) => self.double_quotes = quotes,
            },
            "back_quotes" => {
                self.back_quotes = self.quotes_named(value).unwrap_or(self.back_quotes)
            }
            "strict_iso" if !self.swi => self.loose_escapes = !on,
            "character_escapes" if self.swi => self.character_escapes = on,
            "var_prefix" if self.swi => self.var_prefix = on,
            "allow_variable_name_as_functor" if self.swi => self.variable_as_functor = on,
            "rational_syntax" if self.swi => self.natural_rationals = value == "natural",
            _ => {}
        }
    }

    fn quotes_named(&self, value: &str) -> Option<Quotes> {
        Some(match value {
            "codes" => Quotes::Text(TextKind::Codes),
            "chars" => Quotes::Text(TextKind::Chars),
            "atom" => Quotes::Atom,
            "string" if self.swi => Quotes::Text(TextKind::String),
            "symbol_char" if self.swi => Quotes::Symbol,
            "atom_no_escape" if !self.swi => Quotes::RawAtom,
            _ => return None,
        })
    }

    /// What text that starts with `quote` is read as.
    pub fn quotes(&self, quote: char) -> Quotes {
        match quote {
            '\'' => Quotes::Atom,
            '`' => self.back_quotes,
            _ => self.double_quotes,
        }
    }

    pub fn has_escapes(&self, quote: char) -> bool {
        self.character_escapes && self.quotes(quote) != Quotes::RawAtom
    }
}

fn unqualified(terms: &Terms, mut term: TermId) -> TermId {
    while let Some((_, inner)) = terms.binary(term, atom::COLON) {
        term = inner;
    }
    term
}

/// The operators of an `op(Priority, Fixity, NameOrList)` term; none if it is not one, or is not
/// ground.
pub(crate) fn operators_in(terms: &Terms, term: TermId) -> Vec<Operator> {
    let operators = || {
        let Term::Compound(name, &[priority, fixity, names]) = terms.get(term) else { return None };
        let (Term::Integer(priority), "op") = (terms.get(priority), name.text()) else {
            return None;
        };
        let priority = u16::try_from(priority).ok()?;
        let fixity = Fixity::named(terms.atom(fixity)?.text())?;
        let operator = |name: Atom| Operator { priority, fixity, name };
        let names = unqualified(terms, names);
        if let Some(name) = terms.atom(names) {
            return Some(vec![operator(name)]);
        }
        let names = terms.proper_list(names)?.into_iter();
        names.map(|name| terms.atom(unqualified(terms, name)).map(operator)).collect()
    };
    operators().unwrap_or_default()
}
