//! How far a point has come on its walk through the cells of a complex.

use crate::backend::step::record;

record! {
    struct WalkState {
        /// The current cell.
        cell: u32,
        /// How many of that cell's facets the point is known to be strictly inside of. Once the
        /// walk has ended, this is `LOST` or `ARRIVED`.
        passed: u32,
    }
}

/// The walk gave up, because the point is on a facet's plane, or beyond a facet that no other cell
/// shares.
pub(crate) const LOST: u32 = u32::MAX - 1;
/// The point is strictly inside the current cell.
pub(crate) const ARRIVED: u32 = u32::MAX;

/// Stands for the outside of the complex.
pub(crate) const NO_CELL: u32 = u32::MAX;
