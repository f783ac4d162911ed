//! Finds the place of any point among the endpoints of one group.

use super::endpoint::{DOT, Endpoint, EventPoint, LEAVES};
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/rank_points";
    struct Step<'a> {
        endpoint_count: u32,
        endpoints: &'a Buffer<Endpoint>,
        /// Only their points are given.
        event_points: &'a mut Buffer<EventPoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn count_before(&self, point: Xy, phase: u32) -> u32 {
        partition_point(0..self.endpoint_count, |position| {
            let endpoint = self.endpoints.get(position);
            (sweep_key(endpoint.at), endpoint.phase) < (sweep_key(point), phase)
        })
    }

    fn main(&self, i: u32) {
        let at = self.event_points.get(i).at;
        let [first, gap, end] = [0, DOT, LEAVES + 1].map(|phase| self.count_before(at, phase));
        self.event_points.set(i, EventPoint { at, group: 0, first, gap, end });
    }
}
