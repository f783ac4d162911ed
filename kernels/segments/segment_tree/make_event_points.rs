//! Makes an event point of each run of endpoints at one point.

use super::endpoint::{Endpoint, EventPoint};
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/make_event_points";
    struct Step<'a> {
        endpoint_count: u32,
        endpoints: &'a Buffer<Endpoint>,
        /// For each position, how many event points begin before it.
        slots: &'a Buffer<u32>,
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
