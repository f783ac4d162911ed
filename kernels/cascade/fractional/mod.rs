//! The kernels of fractional cascading, which `src/cascade/fractional` runs.
//!
//! `pack_bridges` ends the construction, and `search_catalogs` answers queries. `bridge` is the
//! type that they share.

pub(crate) mod bridge;
pub(crate) mod pack_bridges;
pub(crate) mod search_catalogs;
