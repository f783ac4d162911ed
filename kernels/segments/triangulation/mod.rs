//! The kernels that the host code in `src/segments/triangulation` runs.

pub(crate) mod enter_members;
pub(crate) mod find_lowest;
pub(crate) mod make_triangles;
pub(crate) mod mountain;
