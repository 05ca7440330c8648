//! A Prolog program as its files, modules and predicates, found without running any of it.
//!
//! `sorter` makes a [`Unit`] of one file. `loader` reads files until their `graph` is closed:
//! `locate` finds what each load means, and `operators` what each file must be read with. `link`
//! builds the scopes of the [`Program`], `predicates` fills them, `expansion` sets aside what its
//! `hooks` keep from being compiled as written, and `resolve` finds what a goal calls.

mod aliases;
pub(crate) mod chr;
mod conditions;
mod directives;
mod expansion;
mod foreign;
mod graph;
mod hooks;
mod key;
pub(crate) mod library;
mod link;
mod loader;
mod locate;
mod matching;
mod operators;
pub(crate) mod pldoc;
mod pred_head;
mod predicates;
mod reading;
mod resolve;
mod revise;
mod settings;
mod sorter;
mod switches;
mod tables;
mod texts;
mod unit;
mod vocabulary;

pub(crate) use directives::{Declaration, Keyword, indicator, items, unqualified};
pub(crate) use graph::Loaded;
pub(crate) use key::{Indicator, Key, KeyMap, is_misspelling};
pub(crate) use loader::Loader;
pub(crate) use pred_head::PredHead;
pub(crate) use settings::{Settings, TYPES_SUFFIX, is_prelude_path, is_types_file};
pub(crate) use tables::{
    Callee, ClauseId, Gap, Part, Pred, PredId, Program, Scope, ScopeId, Unresolved,
};
pub(crate) use unit::{Clause, ClauseKind, Meta, Property, Style, Unit};
