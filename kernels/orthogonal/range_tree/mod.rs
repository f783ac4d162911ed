//! The kernels that the host code in `src/orthogonal/range_tree` runs.

pub(crate) mod branch;
pub(crate) mod branch_entries;
pub(crate) mod branch_ranges;
pub(crate) mod branch_routes;
pub(crate) mod find_ranges;
pub(crate) mod key_members;
pub(crate) mod layer;
pub(crate) mod layer_copy;
pub(crate) mod layer_move;
pub(crate) mod layer_queue;
pub(crate) mod layer_root;
pub(crate) mod layer_sizes;
pub(crate) mod layer_walk;
pub(crate) mod layer_ways;
pub(crate) mod list_items;
pub(crate) mod make_spans;
pub(crate) mod query_starts;
pub(crate) mod rank_queries;
pub(crate) mod regroup;
pub(crate) mod send_to_nodes;
pub(crate) mod sorted_axis;
