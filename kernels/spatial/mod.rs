//! The kernels that the host code in `src/spatial` runs.

pub(crate) mod complex;
pub(crate) mod search_surfaces;
pub(crate) mod start_walks;
pub(crate) mod test_facets;
pub(crate) mod walk_cells;
pub(crate) mod walk_state;
