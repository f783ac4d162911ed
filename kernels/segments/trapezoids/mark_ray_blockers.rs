//! Marks the tips that can stop a vertical ray which the sweep line misses: from the left those
//! that stop a ray going down, and then from the right those that stop one going up.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Tip};

kernel! {
    "segments/trapezoids/mark_ray_blockers";
    struct Step<'a> {
        tip_count: u32,
        tips: &'a Buffer<Tip>,
        /// One more than its own index, or zero.
        marks: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let (phase, mirrored) = (self.tips.get(position).phase, 2 * self.tip_count - 1 - position);
        self.marks.set(position, u32::from(phase <= DOT) * (position + 1));
        self.marks.set(mirrored, u32::from(phase >= DOT) * (mirrored + 1));
    }
}
