//! The kernels of segment intersection. Each method has a folder, and the files here serve them
//! all.
//!
//! The steps, in order: [`count_tasks`] divides runs of candidates into tasks, [`filter_pairs`]
//! tests them, [`fill_pairs`] writes those that pass, and [`classify_pairs`] labels the final list.
//!
//! The shared types are in [`candidates`], [`tasks`] and [`pair`]. [`touch_filter`] is a pair
//! filter that both the stairs and the leaves use.

pub(crate) mod array_of_trees;
pub(crate) mod candidates;
pub(crate) mod classify_pairs;
pub(crate) mod count_tasks;
pub(crate) mod fill_pairs;
pub(crate) mod filter_pairs;
pub(crate) mod grid;
pub(crate) mod hammock;
pub(crate) mod leaves;
pub(crate) mod pair;
pub(crate) mod stairs;
pub(crate) mod tasks;
pub(crate) mod touch_filter;
