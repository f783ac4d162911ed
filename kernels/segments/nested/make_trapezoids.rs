//! Records the trapezoid of each cell, and the slabs of each trapezoid. One invocation stands for
//! one sorted cell. The first and the last cell of a trapezoid each write one of its bounds.

use super::cells::SortedCells;
use crate::kernels::prelude::*;

kernel! {
    "segments/nested/make_trapezoids";
    struct Step<'a> {
        sorted: SortedCells<'a>,
        /// For each sorted cell and for the end, how many trapezoids start before it.
        slots: &'a Buffer<u32>,
        /// Output: the trapezoid of each cell, by the cell's number.
        trapezoid_of: &'a mut Buffer<u32>,
        /// Output: for each trapezoid, its first slab and the one after its last.
        bounds: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let sorted = &self.sorted;
        let (cell, trapezoid) = (sorted.cells.get(i).value, self.slots.get(i + 1) - 1);
        self.trapezoid_of.set(cell, trapezoid);
        for side in (0..2).filter(|side| sorted.starts_trapezoid(i + side)) {
            self.bounds.set(2 * trapezoid + side, sorted.slab_of.get(cell) + side);
        }
    }
}
