//! The kernels that the host code in `src/segments/intersect/stairs.rs` runs.

pub(crate) mod choose_stairs;
pub(crate) mod crossed_stairs;
pub(crate) mod push_down;
pub(crate) mod report_inversions;
pub(crate) mod touched_stairs;
