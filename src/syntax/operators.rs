//! Operators: their definitions, each dialect's table, and those added in declarations and PlDoc.

use super::Dialect;
use super::atom::{self, Atom};
use rustc_hash::FxHashMap;
use std::sync::{Arc, LazyLock};

pub(super) const MAX_PRIORITY: u16 = 1200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fixity {
    Xfx,
    Xfy,
    Yfx,
    Fy,
    Fx,
    Xf,
    Yf,
}

impl Fixity {
    pub fn named(text: &str) -> Option<Self> {
        Some(match text {
            "xfx" => Self::Xfx,
            "xfy" => Self::Xfy,
            "yfx" => Self::Yfx,
            "fy" => Self::Fy,
            "fx" => Self::Fx,
            "xf" => Self::Xf,
            "yf" => Self::Yf,
            _ => return None,
        })
    }
}

/// What `op/3` says of one name. Priority 0 takes the operator away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Operator {
    pub priority: u16,
    pub fixity: Fixity,
    pub name: Atom,
}

/// An operator's priority, and the highest that its left and right operands may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Binding {
    pub priority: u16,
    pub left: u16,
    pub right: u16,
}

impl Binding {
    pub const fn new(priority: u16, fixity: Fixity) -> Self {
        let below = priority.saturating_sub(1);
        let left = if matches!(fixity, Fixity::Yfx | Fixity::Yf) { priority } else { below };
        let right = if matches!(fixity, Fixity::Xfy | Fixity::Fy) { priority } else { below };
        Self { priority, left, right }
    }
}

/// The ways in which one name is an operator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Roles {
    pub prefix: Option<Binding>,
    pub infix: Option<Binding>,
    pub postfix: Option<Binding>,
}

impl Roles {
    pub fn with(mut self, priority: u16, fixity: Fixity) -> Self {
        let role = match fixity {
            Fixity::Fy | Fixity::Fx => &mut self.prefix,
            Fixity::Xfx | Fixity::Xfy | Fixity::Yfx => &mut self.infix,
            Fixity::Xf | Fixity::Yf => &mut self.postfix,
        };
        *role = (priority > 0).then(|| Binding::new(priority, fixity));
        self
    }
}

/// What kind of text is being read, which decides the operators added to the program's own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    Program,
    Declaration,
    /// A PlDoc mode line.
    Doc,
}

/// A keyword is a prefix operator only as the first token of a directive.
pub(super) const KEYWORD: Binding = Binding::new(1150, Fixity::Fx);

pub(super) fn is_keyword(name: &str) -> bool {
    matches!(name, "type" | "subtype" | "func" | "pred" | "trust_pred" | "vars" | "sealed")
        || matches!(name, "mask" | "opaque" | "typeof" | "order" | "untyped")
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Table(Arc<FxHashMap<Atom, Roles>>);

impl Table {
    pub fn of(dialect: Dialect) -> Self {
        static ISO: LazyLock<Table> = LazyLock::new(|| Table::from_rows(&[STANDARD]));
        static SWI: LazyLock<Table> = LazyLock::new(|| Table::from_rows(&[STANDARD, SWI_ROWS]));
        static GNU: LazyLock<Table> = LazyLock::new(|| Table::from_rows(&[STANDARD, GNU_ROWS]));
        static SCRYER: LazyLock<Table> =
            LazyLock::new(|| Table::from_rows(&[STANDARD, SCRYER_ROWS]));
        match dialect {
            Dialect::Swi => SWI.clone(),
            Dialect::Iso => ISO.clone(),
            Dialect::Scryer => SCRYER.clone(),
            Dialect::Gnu => GNU.clone(),
        }
    }

    fn from_rows(rows: &[Rows]) -> Self {
        let mut table = Self::default();
        for &(priority, fixity, names) in rows.iter().copied().flatten() {
            for name in names.split(' ').map(Atom::new) {
                table.define(Operator { priority, fixity, name });
            }
        }
        table
    }

    /// Ignores what `op/3` refuses: a priority past 1200, or a change to the comma.
    pub fn define(&mut self, Operator { priority, fixity, name }: Operator) {
        let old = self.roles(name, Notation::Program);
        let new = old.with(priority, fixity);
        if new != old && priority <= MAX_PRIORITY && name != atom::COMMA {
            Arc::make_mut(&mut self.0).insert(name, new);
        }
    }

    pub fn roles(&self, name: Atom, notation: Notation) -> Roles {
        let roles = self.0.get(&name).copied().unwrap_or_default();
        match notation {
            Notation::Program => roles,
            Notation::Declaration => in_declaration(name, roles),
            Notation::Doc => in_doc(name, in_declaration(name, roles)),
        }
    }
}

/// Whether the name is an operator in a declaration, before any `op/3`.
pub(crate) fn is_standard_operator(name: Atom) -> bool {
    Table::of(Dialect::Swi).roles(name, Notation::Declaration) != Roles::default()
}

fn in_declaration(name: Atom, roles: Roles) -> Roles {
    match name {
        atom::CONSTRUCTORS_ARE => roles.with(1130, Fixity::Xfy),
        atom::PLUS | atom::MINUS | atom::QUESTION_MARK => roles.with(200, Fixity::Fy),
        atom::TWO_SLASHES => roles.with(400, Fixity::Yf),
        _ => roles,
    }
}

/// A mode binds less tightly than `:`, so `+Name:Type` is `+(Name:Type)`.
fn in_doc(name: Atom, roles: Roles) -> Roles {
    match name.text() {
        "+" | "-" | "?" | "@" | "!" | ":" | "++" | "--" => roles.with(650, Fixity::Fx),
        "..." => roles.with(750, Fixity::Xf),
        _ => roles,
    }
}

type Rows = &'static [(u16, Fixity, &'static str)];

/// The standard's table, with the module qualifier and the bar, which every system has.
const STANDARD: Rows = &[
    (1200, Fixity::Xfx, ":- -->"),
    (1200, Fixity::Fx, ":- ?-"),
    (1105, Fixity::Xfy, "|"),
    (1100, Fixity::Xfy, ";"),
    (1050, Fixity::Xfy, "->"),
    (900, Fixity::Fy, r"\+"),
    (700, Fixity::Xfx, r"= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >="),
    (600, Fixity::Xfy, ":"),
    (500, Fixity::Yfx, r"+ - /\ \/"),
    (400, Fixity::Yfx, "* / // rem mod div << >>"),
    (200, Fixity::Xfx, "**"),
    (200, Fixity::Xfy, "^"),
    (200, Fixity::Fy, r"- + \"),
];

const SWI_ROWS: Rows = &[
    (1200, Fixity::Xfx, "=> ==>"),
    (1150, Fixity::Fx, "dynamic discontiguous initialization meta_predicate module_transparent"),
    (1150, Fixity::Fx, "multifile public volatile thread_local thread_initialization table"),
    (1050, Fixity::Xfy, "*->"),
    (800, Fixity::Xfx, ":="),
    (700, Fixity::Xfx, r"as =@= \=@= >:< :<"),
    (400, Fixity::Yfx, "xor rdiv"),
    (100, Fixity::Yfx, "."),
    (1, Fixity::Fx, "$"),
];

const GNU_ROWS: Rows = &[
    (1050, Fixity::Xfy, "*->"),
    (750, Fixity::Xfy, r"#<=> #\<=>"),
    (740, Fixity::Xfy, r"#==> #\==>"),
    (730, Fixity::Xfy, "##"),
    (730, Fixity::Yfx, r"#\/ #\\/"),
    (720, Fixity::Yfx, r"#/\ #\/\"),
    (710, Fixity::Fy, r"#\"),
    (700, Fixity::Xfx, r"#= #\= #< #=< #> #>= #=# #\=# #<# #=<# #># #>=#"),
];

const SCRYER_ROWS: Rows =
    &[(700, Fixity::Fx, "non_counted_backtracking"), (400, Fixity::Yfx, "rdiv")];
