//! The kernels that the host code in `src/orthogonal` runs.

pub(crate) mod dominance;
pub(crate) mod mark;
pub(crate) mod maxima;
pub(crate) mod range_tree;
pub(crate) mod rank_marks;
pub(crate) mod rows;
