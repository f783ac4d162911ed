//! The kernels that the host code in `src/segments/intersect/stairs.rs` runs.

pub(crate) mod choose_stairs;
pub(crate) mod crossing_candidates;
pub(crate) mod list_endpoints;
pub(crate) mod push_down;
pub(crate) mod report_inversions;
pub(crate) mod slab_filter;
pub(crate) mod touching_candidates;
