//! Snaps each segment's box, and counts the cells under it.

use super::lib::boxes::{Cells, Extent};
use super::lib::lattice::Lattice;
use super::lib::segment::Segment;
use super::prelude::*;

kernel! {
    "cell_boxes";
    struct Step<'a> {
        lattice: Lattice,
        cells: Cells,
        segments: &'a Buffer<Segment>,
        extents: &'a mut Buffer<Extent>,
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let [a, b] = self.segments.get(i).ends().map(|end| self.lattice.snap(end));
        let extent = Extent { low: [a[0], a[1].min(b[1])], high: [b[0], a[1].max(b[1])] };
        let [columns, rows] = self.cells.under(extent);
        self.extents.set(i, extent);
        self.counts.set(i, columns * rows);
    }
}
