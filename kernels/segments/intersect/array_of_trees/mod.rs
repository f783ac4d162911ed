//! The kernels that the host code in `src/segments/intersect/array_of_trees.rs` runs.

pub(crate) mod axis_segment;
pub(crate) mod make_events;
pub(crate) mod make_leaves;
pub(crate) mod make_versions;
pub(crate) mod report_leaves;
pub(crate) mod search_versions;
