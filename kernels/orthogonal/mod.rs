//! The kernels of `src/orthogonal`, with a folder for each host module.
//!
//! `rank_marks` is a step that they all use. `mark` is a coordinate that is ready for sorting, and
//! `rows` holds points of any dimension.

pub(crate) mod dominance;
pub(crate) mod mark;
pub(crate) mod maxima;
pub(crate) mod range_tree;
pub(crate) mod rank_marks;
pub(crate) mod rows;
