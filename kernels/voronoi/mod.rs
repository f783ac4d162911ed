//! The kernels that the host code in `src/voronoi` runs.

pub(crate) mod choose_flips;
pub(crate) mod curve;
pub(crate) mod flip_edges;
pub(crate) mod gather_sites;
pub(crate) mod half_edge_mesh;
pub(crate) mod insert_sites;
pub(crate) mod key_arcs;
pub(crate) mod list_triangles;
pub(crate) mod nearest_start;
pub(crate) mod nearest_walk;
pub(crate) mod seek_triangles;
pub(crate) mod test_edges;
