//! The kernels that the host code in `src/segments/plane_sweep_tree` runs.
//!
//! The steps, in order: `key_endpoints`, `fill_leaves`, `enter_pieces`, `find_predecessors` (only
//! in the pipelined construction) and `flag_survivors`. The sorts and merges between them are those
//! of `primitives` and `cascade`.
//!
//! `piece` holds the shared types, and `lift_to_predecessor` is an argument of the pipelined merge.
//! `tree` is the search of a finished tree, which the kernels of point location call.

pub(crate) mod enter_pieces;
pub(crate) mod fill_leaves;
pub(crate) mod find_predecessors;
pub(crate) mod flag_survivors;
pub(crate) mod key_endpoints;
pub(crate) mod lift_to_predecessor;
pub(crate) mod piece;
pub(crate) mod tree;
