//! The kernels of the tree that teams search, which `src/orthogonal/range_tree/cooperative.rs`
//! runs.
//!
//! A build runs `make_entries`. A search runs `make_routes`, then the cooperative search of
//! `cascade`, and then `make_ranges`. `path_step` says which catalog each step of a path visits.

pub(crate) mod make_entries;
pub(crate) mod make_ranges;
pub(crate) mod make_routes;
pub(crate) mod path_step;
