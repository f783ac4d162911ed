//! Finds where query points fall among the sorted endpoints, which must all be in group 0. One
//! invocation makes three binary searches for one point.

use super::endpoint::{DOT, Endpoint, EventPoint, LEAVES};
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/rank_points";
    struct Step<'a> {
        endpoint_count: u32,
        /// The sorted endpoints.
        endpoints: &'a Buffer<Endpoint>,
        /// The queries. Only `at` is read, and the other fields are filled in.
        event_points: &'a mut Buffer<EventPoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The number of endpoints that sort before one with this point and phase.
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
