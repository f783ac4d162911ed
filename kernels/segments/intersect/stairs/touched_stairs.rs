//! Pairs each endpoint's segment with those of a list that may have the endpoint's point.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::segments::intersect::leaves::crossing_filter::{
    ENDPOINTS, JOINED, STAIRS, SlabFilter,
};
use crate::kernels::segments::segment_tree::endpoint::{DOT, EventPoint};
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/touched_stairs";
    struct Step<'a> {
        sieve: SlabFilter<'a>,
        height: u32,
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        list: &'a Buffer<Keyed>,
        /// Where each node's part of the list starts.
        starts: &'a Buffer<u32>,
        runs: &'a mut Buffer<Run>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, search) = (&self.sieve.slabs, self.sieve.search);
        let endpoint = slabs.endpoints.get(i);
        if endpoint.phase == DOT && endpoint.id % 2 == 1 {
            return;
        }
        let event_point = self.event_points.get(self.event_point_of.get(endpoint.id));
        let node = slabs.node_at(event_point.gap.max(1) - 1, self.height);
        let mut range = match search.listing {
            _ if search.rule == JOINED => i + 1..event_point.end,
            ENDPOINTS => {
                slabs.walls_of(node).start..slabs.walls_of(node).end.min(slabs.endpoint_count)
            }
            _ => self.starts.get(node)..self.starts.get(node + 1),
        };
        if search.listing == STAIRS {
            let side = |k| slabs.segment_of(self.list.get(k).value).side(endpoint.at);
            range.start = partition_point(range.clone(), |k| side(k) > 0);
            range.end = gallop(range.clone(), |k| side(k) == 0);
        }
        self.runs.set(
            i,
            Run { owner: endpoint.id, place: i, start: range.start, len: range.end - range.start },
        );
    }
}
