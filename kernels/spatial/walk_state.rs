//! How far a point has come on its walk through the cells of a complex.

use crate::backend::step::record;

record! {
    struct WalkState {
        cell: u32,
        /// How many of the cell's facets the point is known to be strictly within, or else how the walk ended.
        passed: u32,
    }
}

/// The point is on a facet's plane, or beyond a facet of the skin.
pub(crate) const LOST: u32 = u32::MAX - 1;
pub(crate) const ARRIVED: u32 = u32::MAX;

pub(crate) const NO_CELL: u32 = u32::MAX;
