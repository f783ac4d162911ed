//! Kernels.

pub(crate) mod make_entries;
pub(crate) mod make_ranges;
pub(crate) mod make_routes;
pub(crate) mod path_step;
