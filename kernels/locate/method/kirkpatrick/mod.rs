//! The kernels that the host code in `src/locate/method/kirkpatrick` runs.

pub(crate) mod coarsen;
pub(crate) mod facet;
pub(crate) mod hole_sizes;
pub(crate) mod list_corners;
pub(crate) mod search_hierarchy;
