//! Records the split point of each cut. A split point is all the cuts at one point of one segment.
//! One invocation handles one cut.

use super::cut::Cut;
use crate::kernels::prelude::*;

kernel! {
    "segments/arrangement/mark_split_points";
    struct Step<'a> {
        /// The cuts, in order along each segment.
        cuts: &'a Buffer<Cut>,
        /// For each cut, how many split points begin before it.
        slots: &'a Buffer<u32>,
        /// Output: each cut's split point, by its slot.
        split_point_of: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.split_point_of.set(self.cuts.get(i).slot, self.slots.get(i + 1) - 1);
    }
}
