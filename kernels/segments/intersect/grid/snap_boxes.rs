//! Snaps bounding boxes to the integer lattice. One invocation handles one segment.

use super::boxes::{CellGrid, SnappedBox};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::lattice::Lattice;

kernel! {
    "segments/intersect/grid/snap_boxes";
    struct Step<'a> {
        /// The map from coordinates to integers.
        lattice: Lattice,
        cells: CellGrid,
        segments: &'a Buffer<Segment>,
        /// Output: each segment's snapped bounding box.
        boxes: &'a mut Buffer<SnappedBox>,
        /// Output: how many cells each box touches.
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let [a, b] = self.segments.get(i).ends().map(|end| self.lattice.snap(end));
        let snapped_box = SnappedBox { low: [a[0], a[1].min(b[1])], high: [b[0], a[1].max(b[1])] };
        let [columns, rows] = self.cells.under(snapped_box);
        self.boxes.set(i, snapped_box);
        self.counts.set(i, columns * rows);
    }
}
