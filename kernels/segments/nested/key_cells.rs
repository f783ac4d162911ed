//! Keys each cell by the items below and above it. A slab has a cell under each entry and one on top,
//! so a cell's number is that of the entry above it plus that of its slab.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/key_cells";
    struct Step<'a> {
        slab_count: u32,
        entries: &'a Buffer<WideKeyed>,
        entry_starts: &'a Buffer<u32>,
        cells: &'a mut Buffer<WideKeyed>,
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
