//! The kernels that the host code in `src/segments/intersect` runs.

pub(crate) mod array_of_trees;
pub(crate) mod candidates;
pub(crate) mod classify_pairs;
pub(crate) mod count_tasks;
pub(crate) mod fill_pairs;
pub(crate) mod filter_pairs;
pub(crate) mod grid;
pub(crate) mod hammock;
pub(crate) mod leaves;
pub(crate) mod pair;
pub(crate) mod stairs;
pub(crate) mod tasks;
