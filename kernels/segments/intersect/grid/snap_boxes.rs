//! Snaps each segment's box, and counts the cells under it.

use super::boxes::{Cells, Extent};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::lattice::Lattice;

kernel! {
    "segments/intersect/grid/snap_boxes";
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
