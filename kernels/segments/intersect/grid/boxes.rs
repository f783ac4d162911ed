//! A uniform grid of which only the cells in use exist, and the boxes of segments on it.

use crate::backend::step::record;

record! {
    struct Cells {
        /// A cell is two to these powers wide and high, in units of the lattice.
        bits: [u32; 2],
        columns: u32,
        rows: u32,
    }
}

record! {
    /// The snapped corners of a segment's box. Snapping keeps order, so boxes that meet still do.
    struct Extent {
        low: [u32; 2],
        high: [u32; 2],
    }
}

impl Cells {
    #[inline(always)]
    pub(crate) fn at(self, [x, y]: [u32; 2]) -> u32 {
        (y >> self.bits[1]) * self.columns + (x >> self.bits[0])
    }

    /// How many columns and rows a box touches.
    #[inline(always)]
    pub(crate) fn under(self, extent: Extent) -> [u32; 2] {
        [0, 1].map(|i| (extent.high[i] >> self.bits[i]) - (extent.low[i] >> self.bits[i]) + 1)
    }
}
