//! The kernels that the host code in `src/segments/segment_tree` runs.

pub(crate) mod endpoint;
pub(crate) mod enter_covers;
pub(crate) mod find_shadows;
pub(crate) mod flag_event_points;
pub(crate) mod leaf_spans;
pub(crate) mod link_endpoints;
pub(crate) mod make_endpoints;
pub(crate) mod make_event_points;
pub(crate) mod rank_points;
pub(crate) mod shadow;
pub(crate) mod slab;
pub(crate) mod test_neighbours;
pub(crate) mod unzip_entries;
