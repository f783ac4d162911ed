//! Makes an event point from each run of sorted endpoints that lie at one point. There is an
//! invocation for each position. The one at the start of a run searches for the run's end and its
//! gap, and the others do nothing.

use super::endpoint::{Endpoint, EventPoint};
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/make_event_points";
    struct Step<'a> {
        endpoint_count: u32,
        /// The sorted endpoints.
        endpoints: &'a Buffer<Endpoint>,
        /// For each position and for the end, how many event points begin before it.
        slots: &'a Buffer<u32>,
        /// Output: the event points, in order.
        event_points: &'a mut Buffer<EventPoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, first: u32) {
        let event_point = self.slots.get(first);
        let is_here = |position| self.slots.get(position + 1) == event_point + 1;
        if is_here(first) {
            let end = gallop(first + 1..self.endpoint_count, is_here);
            let gap =
                partition_point(first..end, |position| !self.endpoints.get(position).is_after());
            let Endpoint { at, group, .. } = self.endpoints.get(first);
            self.event_points.set(event_point, EventPoint { at, group, first, gap, end });
        }
    }
}
