//! The budgets past which the checker reports `limit`, and those past which it knows less.
//! `docs/limits.md` states them.

/// Steps of one question about the order, such as `τ ≤ τ'`.
pub(crate) const ORDER_STEPS: u32 = 1_000_000;
/// Questions about the order that wait on one another.
pub(crate) const ORDER_NESTING: u32 = 2_500;
/// Levels of a type, as written or as unfolded.
pub(crate) const TYPE_DEPTH: u32 = 5_000;
/// Symbols in a type that unfolding an alias or a constructor has made, which bounds every walk over one.
pub(crate) const TYPE_SIZE: u32 = 100_000;
/// Steps of the general solver, beyond `SOLVER_STEPS_EACH` for each symbol of the system.
pub(crate) const SOLVER_STEPS: usize = 1_000_000;
pub(crate) const SOLVER_STEPS_EACH: usize = 50;
/// Steps of interpreting a clause once, beyond `ANALYSIS_STEPS_EACH` for each of its terms.
pub(crate) const ANALYSIS_STEPS: usize = 1_000_000;
pub(crate) const ANALYSIS_STEPS_EACH: usize = 40;
/// Control constructs and goal arguments inside one another.
pub(crate) const GOAL_DEPTH: u32 = 1_000;
/// The different sets of types that a variable may have on the ways that reach one goal.
pub(crate) const WAYS: usize = 64;
/// Clauses that one thread takes at a time.
pub(crate) const CLAUSES_A_TASK: usize = 512;
/// The size of one file, which keeps every offset within 32 bits.
pub(crate) const FILE_BYTES: usize = 1 << 30;

// Past these, the analysis knows less.

/// The clauses and goals of a predicate that is analysed again for the patterns that callers make.
pub(crate) const PATTERN_GOALS: u32 = 150;
/// The goals below a call, counted at each call, within which patterns are followed to any depth.
pub(crate) const PATTERN_WEIGHT: u32 = 200;
/// The patterns of one predicate within one recursion: those that are exact, and all.
pub(crate) const EXACT_PATTERNS: usize = 3;
pub(crate) const RECURSIVE_PATTERNS: usize = 6;
/// How often one summary may change before nothing is known of it.
pub(crate) const FIXPOINT_ROUNDS: u32 = 16;
/// The levels and symbols of shapes in a pattern.
pub(crate) const PATTERN_DEPTH: u32 = 3;
pub(crate) const PATTERN_SYMBOLS: usize = 32;
/// The levels and symbols of a term's type.
pub(crate) const TYPE_LEVELS: u32 = 4;
pub(crate) const TYPE_SYMBOLS: u32 = 96;
/// The elements of a written list that are typed.
pub(crate) const LIST_ELEMENTS: usize = 256;
/// The different values that the branches of a disjunction leave in one variable.
pub(crate) const WAYS_KEPT: usize = 8;
/// The symbols of a lambda or an argument that are searched for a variable.
pub(crate) const LAMBDA_SYMBOLS: usize = 256;
/// The symbols of a term that are searched for the variable that it is bound to.
pub(crate) const OCCURS_CHECK: usize = 256;
/// The clauses before one that it is compared with.
pub(crate) const EARLIER_CLAUSES: usize = 256;
/// The clauses on each side of one, of those that may match the same call, that it is compared
/// with; and the branches before a branch.
pub(crate) const COMPARED_CLAUSES: usize = 32;
/// The symbols that comparing two clauses, or following a recursion, may visit.
pub(crate) const COMPARED_SYMBOLS: usize = 10_000;
/// The functors of one column whose arguments are followed.
pub(crate) const COLUMN_FUNCTORS: usize = 64;
/// The symbols of a clause, and the clauses of a predicate, whose terms are sorted into columns.
pub(crate) const COLUMN_SYMBOLS: u32 = 5_000;
pub(crate) const COLUMN_CLAUSES: usize = 2_000;
/// The names in its column that a lone one is compared with.
pub(crate) const COMPARED_NAMES: usize = 256;
/// The same, for an atom.
pub(crate) const COMPARED_WORDS: usize = 40;
/// The tests of which it is asked whether they can all succeed.
pub(crate) const COMPARED_TESTS: usize = 32;
/// The goals that are followed from a clause's head in search of an endless recursion.
pub(crate) const CYCLE_GOALS: usize = 64;
/// The steps of all the paths through a predicate, in search of a call with no answer or two.
pub(crate) const PATH_STEPS: usize = 10_000;
/// The calls of an undeclared predicate, and of its callers, that its modes are read from.
pub(crate) const MODE_CALLS: usize = 32;
/// The symbols of a clause that such a call is in.
pub(crate) const MODE_SYMBOLS: u32 = 2_000;
/// Patterns visited in search of a missing case, beyond `CASE_STEPS_EACH` for each clause, and the
/// symbols of one such case.
pub(crate) const CASE_STEPS: usize = 100_000;
pub(crate) const CASE_STEPS_EACH: usize = 200;
pub(crate) const CASE_DEPTH: u32 = 256;
