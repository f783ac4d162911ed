//! The kernels of Kirkpatrick's hierarchy. Each round of its construction runs `list_corners`,
//! `list_neighbours`, `hole_sizes` and `coarsen`. `search_hierarchy` answers points. They share `facet`.

pub(crate) mod coarsen;
pub(crate) mod facet;
pub(crate) mod hole_sizes;
pub(crate) mod list_corners;
pub(crate) mod list_neighbours;
pub(crate) mod search_hierarchy;
