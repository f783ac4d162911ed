//! The kernels that the host code in `src/segments/intersect/grid.rs` runs.

pub(crate) mod boxes;
pub(crate) mod filter;
pub(crate) mod list_members;
pub(crate) mod pair_members;
pub(crate) mod snap_boxes;
