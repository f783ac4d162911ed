//! The kernels that the host code in `src/cascade/multiway` runs.

pub(crate) mod choose_child;
pub(crate) mod route_spans;
pub(crate) mod split_frontier;
