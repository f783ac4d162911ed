//! The kernels that the host code in `src/segments/triangulation` runs.
//!
//! The steps, in order: `enter_members`, a sort, `find_lowest` for each level of a tree, and
//! `make_triangles`. `mountain` holds what the last two share.

pub(crate) mod enter_members;
pub(crate) mod find_lowest;
pub(crate) mod make_triangles;
pub(crate) mod mountain;
