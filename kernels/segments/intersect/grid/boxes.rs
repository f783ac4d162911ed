//! A uniform grid over integer coordinates, and the bounding boxes of segments on it. Cells are
//! numbered row by row, and nothing is stored for them.

use crate::backend::step::record;

record! {
    /// The size and the number of the cells.
    struct CellGrid {
        /// The base-2 logarithms of a cell's width and height, in units of the lattice.
        bits: [u32; 2],
        columns: u32,
        rows: u32,
    }
}

record! {
    /// A segment's bounding box, with its corners snapped to the lattice. Snapping keeps order, so
    /// boxes that meet still meet afterwards.
    struct SnappedBox {
        low: [u32; 2],
        high: [u32; 2],
    }
}

impl CellGrid {
    /// The number of the cell that contains a snapped point.
    #[inline(always)]
    pub(crate) fn at(self, [x, y]: [u32; 2]) -> u32 {
        (y >> self.bits[1]) * self.columns + (x >> self.bits[0])
    }

    /// How many columns and rows a box touches.
    #[inline(always)]
    pub(crate) fn under(self, snapped_box: SnappedBox) -> [u32; 2] {
        [0, 1].map(|i| {
            (snapped_box.high[i] >> self.bits[i]) - (snapped_box.low[i] >> self.bits[i]) + 1
        })
    }
}
