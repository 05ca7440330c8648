//! The budgets past which the checker reports `limit`. `docs/limits.md` states them.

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
/// Steps of following values through a clause, beyond `FLOW_STEPS_EACH` for each byte of it.
pub(crate) const FLOW_STEPS: usize = 1_000_000;
pub(crate) const FLOW_STEPS_EACH: usize = 20;
/// Control constructs and goal arguments inside one another.
pub(crate) const GOAL_DEPTH: u32 = 1_000;
/// The different sets of types that a variable may have on the ways that reach one goal.
pub(crate) const WAYS: usize = 64;
/// Clauses that one thread takes at a time.
pub(crate) const CLAUSES_A_TASK: usize = 512;
/// The size of one file, which keeps every offset within 32 bits.
pub(crate) const FILE_BYTES: usize = 1 << 30;
