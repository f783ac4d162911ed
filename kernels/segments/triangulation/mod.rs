//! The kernels that the host code in `src/segments/triangulation` runs.

pub(crate) mod mountain;
pub(crate) mod mountain_members;
pub(crate) mod mountain_triangles;
pub(crate) mod mountain_valleys;
