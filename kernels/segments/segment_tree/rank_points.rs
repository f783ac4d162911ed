//! Finds the place of any point among the tips of one group.

use super::endpoint::{DOT, LEAVES, Stop, Tip};
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/rank_points";
    struct Step<'a> {
        tip_count: u32,
        tips: &'a Buffer<Tip>,
        /// Only their points are given.
        stops: &'a mut Buffer<Stop>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn count_before(&self, point: Xy, phase: u32) -> u32 {
        partition_point(0..self.tip_count, |position| {
            let tip = self.tips.get(position);
            (sweep_key(tip.at), tip.phase) < (sweep_key(point), phase)
        })
    }

    fn main(&self, i: u32) {
        let at = self.stops.get(i).at;
        let [first, gap, end] = [0, DOT, LEAVES + 1].map(|phase| self.count_before(at, phase));
        self.stops.set(i, Stop { at, group: 0, first, gap, end });
    }
}
