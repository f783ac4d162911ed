//! The kernels that the host code in `src/segments/intersect/hammock` runs.

pub(crate) mod crossing_queries;
pub(crate) mod dominance_query;
pub(crate) mod edge;
pub(crate) mod enter_slab;
pub(crate) mod enter_strips;
pub(crate) mod filter_crossings;
pub(crate) mod levels;
pub(crate) mod levels_through;
pub(crate) mod link_edges;
pub(crate) mod make_swaps;
pub(crate) mod order_edges;
pub(crate) mod perturbation;
pub(crate) mod spawn_queries;
pub(crate) mod strip;
pub(crate) mod strip_exits;
pub(crate) mod strip_pairs;
pub(crate) mod strip_queries;
pub(crate) mod subtree_extremes;
pub(crate) mod swap;
pub(crate) mod swap_rises;
pub(crate) mod walk_faces;
