//! The kernels of Delaunay triangulation and nearest-site search. Each phase is listed in order.
//!
//! - Sorting the sites: [`key_by_y`], [`key_by_curve`], [`gather_sites`].
//! - Each round of insertion: [`seek_triangles`], [`insert_sites`], and then [`test_edges`],
//!   [`choose_flips`] and [`flip_edges`] until no edge is illegal.
//! - Reading the result: [`list_triangles`] or [`key_arcs`].
//! - Nearest sites: [`nearest_start`], [`nearest_walk`].
//!
//! The shared types are in [`half_edge_mesh`].

pub(crate) mod choose_flips;
pub(crate) mod flip_edges;
pub(crate) mod gather_sites;
pub(crate) mod half_edge_mesh;
pub(crate) mod insert_sites;
pub(crate) mod key_arcs;
pub(crate) mod key_by_curve;
pub(crate) mod key_by_y;
pub(crate) mod list_triangles;
pub(crate) mod nearest_start;
pub(crate) mod nearest_walk;
pub(crate) mod seek_triangles;
pub(crate) mod test_edges;
