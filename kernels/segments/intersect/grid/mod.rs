//! The kernels that the host code in `src/segments/intersect/grid.rs` runs.

pub(crate) mod boxes;
pub(crate) mod cell_filter;
pub(crate) mod cell_members;
pub(crate) mod cell_runs;
pub(crate) mod snap_boxes;
