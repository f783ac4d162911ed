//! Lists the members of the grid: one for each segment and each cell that its box touches.
//!
//! One invocation writes one block of consecutive members, so a large box is spread over many. It
//! finds its first segment by binary search.

use super::boxes::{CellGrid, SnappedBox};
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/grid/list_members";
    struct Step<'a> {
        cells: CellGrid,
        /// How the members are divided among invocations.
        blocks: Blocks,
        segment_count: u32,
        /// Each segment's snapped bounding box.
        boxes: &'a Buffer<SnappedBox>,
        /// The index of each segment's first member, and then the total.
        starts: &'a Buffer<u32>,
        /// Output: a cell as the key, and twice a segment's number as the value.
        members: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let range = self.blocks.range(block);
        let mut segment =
            partition_point(1..self.segment_count, |i| self.starts.get(i) <= range.start) - 1;
        for member in range {
            segment += u32::from(self.starts.get(segment + 1) == member);
            let (snapped_box, nth) = (self.boxes.get(segment), member - self.starts.get(segment));
            let [columns, _] = self.cells.under(snapped_box);
            let key =
                self.cells.at(snapped_box.low) + nth / columns * self.cells.columns + nth % columns;
            self.members.set(member, Keyed { key, value: 2 * segment });
        }
    }
}
