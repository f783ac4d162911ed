//! Keys each cell by the fragments below and above it, so that a sort brings the cells of one
//! trapezoid together. One invocation stands for one cell.
//!
//! A slab has a cell under each of its entries, and one more on top. So a cell's number is the
//! index of the entry above it, plus the number of its slab.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/key_cells";
    struct Step<'a> {
        slab_count: u32,
        /// The fragments of each slab, from bottom to top.
        entries: &'a Buffer<WideKeyed>,
        /// For each slab and for the end, where its entries start.
        entry_starts: &'a Buffer<u32>,
        /// Output: the item below in `low`, the item above in `high`, and the cell's number in
        /// `value`. A missing item is the greatest `u32`.
        cells: &'a mut Buffer<WideKeyed>,
        /// Output: the slab of each cell.
        slab_of: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, cell: u32) {
        let slab =
            partition_point(1..self.slab_count, |slab| self.entry_starts.get(slab) + slab <= cell)
                - 1;
        let (above, entries) =
            (cell - slab, self.entry_starts.get(slab)..self.entry_starts.get(slab + 1));
        let item =
            |entry| if entries.contains(&entry) { self.entries.get(entry).low } else { u32::MAX };
        self.cells.set(
            cell,
            WideKeyed { low: item(above.wrapping_sub(1)), high: item(above), value: cell },
        );
        self.slab_of.set(cell, slab);
    }
}
