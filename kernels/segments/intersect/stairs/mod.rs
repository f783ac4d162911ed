//! The kernels of segment intersection by descending the segment tree.
//!
//! The steps for each level, in order: [`push_down`], two sorts, [`choose_stairs`],
//! [`crossed_stairs`] and [`touched_stairs`]. In the leaves, [`report_inversions`] follows.
//! [`accept_all`] is a pair filter.

pub(crate) mod accept_all;
pub(crate) mod choose_stairs;
pub(crate) mod crossed_stairs;
pub(crate) mod push_down;
pub(crate) mod report_inversions;
pub(crate) mod touched_stairs;
