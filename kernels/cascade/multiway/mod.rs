//! The kernels of m-way search, which `src/cascade/multiway` runs.
//!
//! On each level, either `choose_child` (for keys) or `route_spans` (for intervals) flags the ways
//! that each member takes. The host scans the flags, and `split_frontier` moves the members.

pub(crate) mod choose_child;
pub(crate) mod route_spans;
pub(crate) mod split_frontier;
