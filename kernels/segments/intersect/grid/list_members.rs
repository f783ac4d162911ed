//! Pairs each segment with each cell under its box. An invocation makes a block of such members.

use super::boxes::{Cells, Extent};
use crate::kernels::prelude::*;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/grid/list_members";
    struct Step<'a> {
        cells: Cells,
        blocks: Blocks,
        segment_count: u32,
        extents: &'a Buffer<Extent>,
        /// Where each segment's members start.
        starts: &'a Buffer<u32>,
        /// A cell, and twice a segment's number.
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
            let (extent, nth) = (self.extents.get(segment), member - self.starts.get(segment));
            let [columns, _] = self.cells.under(extent);
            let key =
                self.cells.at(extent.low) + nth / columns * self.cells.columns + nth % columns;
            self.members.set(member, Keyed { key, value: 2 * segment });
        }
    }
}
