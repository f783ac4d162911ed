//! The kernels that the host code in `src/segments/intersect/hammock` runs.

pub(crate) mod crossing_windows;
pub(crate) mod edge;
pub(crate) mod enter_slab;
pub(crate) mod filter_levels;
pub(crate) mod levels;
pub(crate) mod levels_through;
pub(crate) mod link_edges;
pub(crate) mod make_swaps;
pub(crate) mod order_edges;
pub(crate) mod raised;
pub(crate) mod strip;
pub(crate) mod strip_exits;
pub(crate) mod strip_movers;
pub(crate) mod strip_pairs;
pub(crate) mod strip_queries;
pub(crate) mod swap;
pub(crate) mod swap_rises;
pub(crate) mod walk_faces;
pub(crate) mod window;
pub(crate) mod window_extremes;
pub(crate) mod window_spawn;
