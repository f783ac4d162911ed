//! The kernels of the array of trees, which intersects axis-parallel segments.
//!
//! [`make_leaves`], [`make_events`] and [`make_versions`] build it, in that order.
//! [`search_versions`] and then [`report_leaves`] query it. The shared types are in
//! [`axis_segment`].

pub(crate) mod axis_segment;
pub(crate) mod make_events;
pub(crate) mod make_leaves;
pub(crate) mod make_versions;
pub(crate) mod report_leaves;
pub(crate) mod search_versions;
