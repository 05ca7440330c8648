//! The stable names of the rules, and the level each has unless the user sets another.

/// Whether a finding fails the check.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Reported; the exit status stays 0.
    Warning,
    /// The exit status is 1.
    Error,
}

macro_rules! codes {
    ($($variant:ident = $name:literal, $severity:ident;)*) => {
        /// The rule that a diagnostic reports.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Code {
            pub(crate) const ALL: &[Code] = &[$(Code::$variant,)*];

            /// The name that output, options and ignore comments use.
            pub fn name(self) -> &'static str {
                match self { $(Code::$variant => $name,)* }
            }

            /// Its page of the reference, in Markdown.
            pub(crate) fn page(self) -> &'static str {
                match self { $(Code::$variant => include_str!(concat!("explain/", $name, ".md")),)* }
            }

            pub(crate) fn severity(self) -> Severity {
                match self { $(Code::$variant => Severity::$severity,)* }
            }
        }
    };
}

codes! {
    Syntax = "syntax", Error;
    TypeMismatch = "type-mismatch", Error;
    ConflictingTypes = "conflicting-types", Error;
    NotGeneric = "not-generic", Error;
    UnknownType = "unknown-type", Error;
    BadDeclaration = "bad-declaration", Error;
    SubtypeCycle = "subtype-cycle", Error;
    BadInjection = "bad-injection", Error;
    IncoherentSubtypes = "incoherent-subtypes", Error;
    NoRoot = "no-root", Error;
    BadVariance = "bad-variance", Error;
    BoundViolation = "bound-violation", Error;
    SignatureMismatch = "signature-mismatch", Error;
    OpaqueType = "opaque-type", Error;
    Limit = "limit", Error;
    NeverSucceeds = "never-succeeds", Warning;
    MixedTypes = "mixed-types", Warning;
    PartialCall = "partial-call", Warning;
    DocMismatch = "doc-mismatch", Warning;
    UnknownPredicate = "unknown-predicate", Warning;
    StrayClause = "stray-clause", Warning;
    NoClauses = "no-clauses", Warning;
    UnresolvedImport = "unresolved-import", Warning;
    FormatArguments = "format-arguments", Warning;
    AmbiguousOverload = "ambiguous-overload", Warning;
    UndeclaredPredicate = "undeclared-predicate", Warning;
    Suspicious = "suspicious", Warning;
    Unbound = "unbound", Warning;
    Unreachable = "unreachable", Warning;
    EndlessRecursion = "endless-recursion", Warning;
    StaticProcedure = "static-procedure", Warning;
    Singleton = "singleton", Warning;
    Discontiguous = "discontiguous", Warning;
    ModeMismatch = "mode-mismatch", Warning;
    WiderResult = "wider-result", Warning;
    Determinism = "determinism", Warning;
    MissingCase = "missing-case", Warning;
    UnknownCode = "unknown-code", Warning;
    OtherLanguage = "other-language", Warning;
    OtherDialect = "other-dialect", Warning;
}

impl Code {
    pub(crate) fn named(name: &str) -> Option<Code> {
        Code::ALL.iter().copied().find(|code| code.name() == name)
    }
}
