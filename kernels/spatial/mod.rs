//! The kernels of point location in space.
//!
//! [`start_walks`] and then [`walk_cells`] locate most points. For the others, [`search_surfaces`]
//! proposes a cell, and [`test_facets`] checks it. The shared types are in [`complex`] and
//! [`walk_state`]. [`tetrahedron_weights`] finds where a point is within its cell.

pub(crate) mod complex;
pub(crate) mod search_surfaces;
pub(crate) mod start_walks;
pub(crate) mod test_facets;
pub(crate) mod tetrahedron_weights;
pub(crate) mod walk_cells;
pub(crate) mod walk_state;
