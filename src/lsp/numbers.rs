//! The protocol's enumerations, which it sends as numbers.

use crate::ide::{Role, Sort};

/// `DiagnosticSeverity` and `MessageType` agree on these two.
pub(super) const ERROR: u8 = 1;
pub(super) const WARNING: u8 = 2;

pub(super) const INCREMENTAL_SYNC: u8 = 2;
pub(super) const SNIPPET_FORMAT: u8 = 2;
pub(super) const TYPE_HINT: u8 = 1;

pub(super) fn highlight_kind(role: Role) -> u8 {
    match role {
        Role::Refers => 2,  // Read
        Role::Defines => 3, // Write
    }
}

pub(super) fn symbol_kind(sort: Sort) -> u8 {
    match sort {
        Sort::Module => 2,
        Sort::Test => 6,       // Method
        Sort::Type => 10,      // Enum
        Sort::Predicate => 12, // Function
        Sort::Variable => 13,
        Sort::Constructor => 22, // EnumMember
    }
}

pub(super) fn completion_kind(sort: Sort) -> u8 {
    match sort {
        Sort::Predicate | Sort::Test => 3, // Function
        Sort::Variable => 6,
        Sort::Module => 9,
        Sort::Type => 13,        // Enum
        Sort::Constructor => 20, // EnumMember
    }
}
