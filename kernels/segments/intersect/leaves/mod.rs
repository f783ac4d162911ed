//! The kernels that search the leaves of the segment tree.

pub(crate) mod crossing_filter;
pub(crate) mod list_endpoints;
