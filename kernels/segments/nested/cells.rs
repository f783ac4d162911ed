//! The cells of a level's samples, sorted by the fragments below and above them. A trapezoid is a
//! run of such cells that have the same two fragments, and lie in consecutive slabs of one region.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

bindings! {
    #[derive(Clone, Copy)]
    struct SortedCells<'a> as SortedCellsTwin in "segments/nested/cells" {
        cell_count: u32,
        /// The output of `key_cells`, sorted.
        cells: &'a Buffer<WideKeyed>,
        /// The slab of each cell, by the cell's number.
        slab_of: &'a Buffer<u32>,
        /// The left wall of each slab, with its position in `low`. That is 0 just for the first
        /// slab of a region.
        walls: &'a Buffer<WideKeyed>,
    }
}

impl<W: Watch> SortedCellsTwin<'_, W> {
    /// Whether the cell at index `i` is the first of its trapezoid. It is also true just past the
    /// last cell.
    pub(super) fn starts_trapezoid(&self, i: u32) -> bool {
        if i == 0 || i == self.cell_count {
            return true;
        }
        let (last, cell) = (self.cells.get(i - 1), self.cells.get(i));
        let slab = self.slab_of.get(cell.value);
        last.key() != cell.key()
            || self.slab_of.get(last.value) + 1 != slab
            || self.walls.get(slab).low == 0
    }
}
