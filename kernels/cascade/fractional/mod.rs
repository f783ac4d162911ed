//! The kernels that the host code in `src/cascade/fractional` runs.

pub(crate) mod bridge;
pub(crate) mod pack_bridges;
pub(crate) mod search_catalogs;
