//! Finds the levels that pass through each tip's point. There is an invocation for each height and tip.

use super::levels::Hammock;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Stop};

kernel! {
    "segments/intersect/hammock/levels_through";
    struct Step<'a> {
        hammock: Hammock<'a>,
        stop_of: &'a Buffer<u32>,
        stops: &'a Buffer<Stop>,
        /// Of levels. The place is a position just before or just after the point.
        runs: &'a mut Buffer<Run>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (hammock, slabs) = (&self.hammock, &self.hammock.slabs);
        let tip = slabs.tips.get(i % slabs.tip_count);
        if tip.phase == DOT && tip.id % 2 == 1 {
            return;
        }
        let stop = self.stops.get(self.stop_of.get(tip.id));
        let (gap, place) = (stop.gap.max(1) - 1, stop.gap.min(stop.end - 1));
        let levels = hammock.levels_of(slabs.node_at(gap, i / slabs.tip_count));
        let side = |level| slabs.segment_of(hammock.id_at(level, place)).side(tip.at);
        let start = partition_point(levels.clone(), |level| side(level) > 0);
        let len = gallop(start..levels.end, |level| side(level) == 0) - start;
        self.runs.set(i, Run { owner: tip.id, place, start, len });
    }
}
