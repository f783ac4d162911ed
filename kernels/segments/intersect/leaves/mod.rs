//! The kernels that test all the pairs within a leaf of the segment tree, or at one point.
//!
//! [`list_endpoints`] runs first. Each of [`crossing_candidates`], [`touch_candidates`] and
//! [`joint_candidates`] then proposes pairs, which are tested with [`crossing_filter`],
//! [`touch_filter`](super::touch_filter) and [`joint_filter`] respectively.

pub(crate) mod crossing_candidates;
pub(crate) mod crossing_filter;
pub(crate) mod joint_candidates;
pub(crate) mod joint_filter;
pub(crate) mod list_endpoints;
pub(crate) mod touch_candidates;
