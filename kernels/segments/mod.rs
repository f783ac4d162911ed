//! The kernels that the host code in `src/segments` runs, in a folder for each algorithm. `segment`
//! is not a step: it holds the predicates on two segments that they all share.

pub(crate) mod arrangement;
pub(crate) mod intersect;
pub(crate) mod nested;
pub(crate) mod plane_sweep_tree;
pub(crate) mod segment;
pub(crate) mod segment_tree;
pub(crate) mod trapezoids;
pub(crate) mod triangulation;
pub(crate) mod visibility;
