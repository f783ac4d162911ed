//! A trapezoid is a run of sorted cells with one key, in slabs that follow each other in one region.
//! This flags the first of each, and once they are counted it notes their cells and their slabs.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/make_trapezoids";
    struct Step<'a> {
        is_counted: u32,
        cell_count: u32,
        cells: &'a Buffer<WideKeyed>,
        slab_of: &'a Buffer<u32>,
        walls: &'a Buffer<WideKeyed>,
        /// The flags, or else their scan.
        heads: &'a mut Buffer<u32>,
        trapezoid_of: &'a mut Buffer<u32>,
        /// For each trapezoid its first slab, and the one after its last.
        bounds: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn is_head(&self, i: u32) -> bool {
        if i == 0 || i == self.cell_count {
            return true;
        }
        let (last, cell) = (self.cells.get(i - 1), self.cells.get(i));
        let slab = self.slab_of.get(cell.value);
        last.key() != cell.key()
            || self.slab_of.get(last.value) + 1 != slab
            || self.walls.get(slab).low == 0
    }

    fn main(&self, i: u32) {
        if self.is_counted == 0 {
            return self.heads.set(i, self.is_head(i).into());
        }
        let (cell, trapezoid) = (self.cells.get(i).value, self.heads.get(i + 1) - 1);
        self.trapezoid_of.set(cell, trapezoid);
        for side in (0..2).filter(|side| self.is_head(i + side)) {
            self.bounds.set(2 * trapezoid + side, self.slab_of.get(cell) + side);
        }
    }
}
