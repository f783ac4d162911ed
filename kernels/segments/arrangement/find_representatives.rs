//! Finds the representative of each crossing: its split point on the lowest-numbered segment
//! through it. One invocation handles one split point, and does nothing if that is at an endpoint.
//!
//! A split point's first cut names the lowest-numbered segment that crosses there. So the
//! representative is one step away, or two if it is on this segment or on one that overlaps it.

use super::cut::Cut;
use crate::kernels::prelude::*;

kernel! {
    "segments/arrangement/find_representatives";
    struct Step<'a> {
        /// The first cut of each split point.
        split_points: &'a Buffer<Cut>,
        /// Each cut's split point, by its slot.
        split_point_of: &'a Buffer<u32>,
        /// Output: each split point's representative.
        representatives: &'a mut Buffer<u32>,
        /// Output: 1 for a split point that is its own representative. It must start zeroed.
        is_representative: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The split point at the same crossing on the segment that this one's first cut names.
    fn across(&self, split_point: u32) -> u32 {
        self.split_point_of.get(self.split_points.get(split_point).slot ^ 1)
    }

    fn main(&self, split_point: u32) {
        if self.split_points.get(split_point).is_crossing == 1 {
            let next = self.across(split_point);
            let representative = next.min(self.across(next));
            self.representatives.set(split_point, representative);
            self.is_representative.set(split_point, (representative == split_point).into());
        }
    }
}
