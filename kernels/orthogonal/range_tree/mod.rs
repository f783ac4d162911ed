//! The kernels of the orthogonal indexes. `src/orthogonal/range_tree/structure.rs` explains groups,
//! probes and the root list.
//!
//! A build runs `make_spans` for each axis, `assign_to_nodes` and `regroup` for each axis that
//! splits the items, and `key_members` before the root list is sorted.
//!
//! A search runs `rank_queries` and `make_spans` for each axis, `route_probes` for each axis that
//! splits the items, and then `find_root_ranges` and `query_starts`. A retrieval ends with
//! `measure_ranges` and `copy_ranges`.
//!
//! `layers` and `cooperative` are the two trees for the last axis, and `sorted_axis` is a shared
//! group of arguments.

pub(crate) mod assign_to_nodes;
pub(crate) mod cooperative;
pub(crate) mod copy_ranges;
pub(crate) mod find_root_ranges;
pub(crate) mod key_members;
pub(crate) mod layers;
pub(crate) mod make_spans;
pub(crate) mod measure_ranges;
pub(crate) mod query_starts;
pub(crate) mod rank_queries;
pub(crate) mod regroup;
pub(crate) mod route_probes;
pub(crate) mod sorted_axis;
