//! The kernels that the host code in `src/segments/plane_sweep_tree` runs.

pub(crate) mod enter_pieces;
pub(crate) mod fill_leaves;
pub(crate) mod find_predecessors;
pub(crate) mod flag_survivors;
pub(crate) mod key_endpoints;
pub(crate) mod lift_to_predecessor;
pub(crate) mod piece;
pub(crate) mod tree;
