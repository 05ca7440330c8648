//! The level that the user gives each code.

use super::unknown;
use crate::diagnostics::{Code, Report, Severity};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Allow,
    Warn,
    Deny,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Levels {
    pub by_code: BTreeMap<Code, Level>,
    pub deny_warnings: bool,
}

pub(crate) fn code_named(name: &str) -> Result<Code, String> {
    Code::named(name).ok_or_else(|| unknown("code", name, Code::ALL.iter().map(|code| code.name())))
}

impl Levels {
    /// Whether the user asked for `code` by name.
    pub fn asks_for(&self, code: Code) -> bool {
        self.by_code.get(&code).is_some_and(|&level| level != Level::Allow)
    }

    pub fn apply(&self, report: &mut Report) {
        report.diagnostics.retain_mut(|found| {
            // The level of its former code holds too, but makes no error of what was not a warning.
            let former = found.formerly.and_then(|code| {
                let is_like = code.severity() == found.code.severity();
                self.by_code.get(&code).filter(|&&level| is_like || level == Level::Allow)
            });
            match self.by_code.get(&found.code).or(former) {
                Some(Level::Allow) => return false,
                Some(Level::Warn) => found.severity = Severity::Warning,
                Some(Level::Deny) => found.severity = Severity::Error,
                None => {}
            }
            if self.deny_warnings {
                found.severity = Severity::Error;
            }
            true
        });
    }
}
