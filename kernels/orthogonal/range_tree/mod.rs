//! The kernels that the host code in `src/orthogonal/range_tree` runs.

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
