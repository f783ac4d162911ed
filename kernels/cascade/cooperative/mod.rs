//! The kernels that the host code in `src/cascade/cooperative` runs.

pub(crate) mod fill_rows;
pub(crate) mod hops;
pub(crate) mod path_query;
pub(crate) mod sample_guides;
pub(crate) mod tiers;
pub(crate) mod walk_path;
