//! The kernels of Goodrich's hammock method. The steps of each phase are listed in order.
//!
//! - Dominance reporting: [`subtree_extremes`], [`spawn_queries`].
//! - Building: [`crossing_queries`], dominance reporting, [`make_swaps`], [`swap_rises`],
//!   [`link_edges`], [`order_edges`].
//! - Walking: [`enter_slab`], [`walk_faces`].
//! - The second tree: [`enter_strips`], [`strip_exits`], [`strip_queries`], [`filter_crossings`],
//!   dominance reporting, [`strip_pairs`].
//! - Touches: [`levels_through`], [`filter_touches`].
//!
//! The shared types and predicates are in [`dominance_query`], [`swap`], [`edge`], [`levels`],
//! [`strip`] and [`perturbation`].

pub(crate) mod crossing_queries;
pub(crate) mod dominance_query;
pub(crate) mod edge;
pub(crate) mod enter_slab;
pub(crate) mod enter_strips;
pub(crate) mod filter_crossings;
pub(crate) mod filter_touches;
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
