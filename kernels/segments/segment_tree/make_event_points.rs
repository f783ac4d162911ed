//! Makes a stop of each run of tips at one point.

use super::endpoint::{Stop, Tip};
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/make_event_points";
    struct Step<'a> {
        tip_count: u32,
        tips: &'a Buffer<Tip>,
        /// For each position, how many stops begin before it.
        slots: &'a Buffer<u32>,
        stops: &'a mut Buffer<Stop>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, first: u32) {
        let stop = self.slots.get(first);
        let is_here = |position| self.slots.get(position + 1) == stop + 1;
        if is_here(first) {
            let end = gallop(first + 1..self.tip_count, is_here);
            let gap = partition_point(first..end, |position| !self.tips.get(position).is_after());
            let Tip { at, group, .. } = self.tips.get(first);
            self.stops.set(stop, Stop { at, group, first, gap, end });
        }
    }
}
