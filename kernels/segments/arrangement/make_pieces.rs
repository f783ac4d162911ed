//! Prepares the edges for sorting around their vertices, and for the search for shadows. One
//! invocation handles one edge.
//!
//! The segment tree needs endpoints with float coordinates, which a crossing lacks. But shadows are
//! cast only from event points. So an end at a crossing is moved along the edge to the nearest
//! event point in sweep order, and an edge that passes no event point is given no length.

use super::cut::Cut;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{Segment, compare_crossing};
use crate::kernels::segments::segment_tree::endpoint::{
    ARRIVES, DOT, ENDS, Endpoint, EventPoint, LEAVES, STARTS,
};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/arrangement/make_pieces";
    struct Step<'a> {
        event_point_count: u32,
        segments: &'a Buffer<Segment>,
        /// The distinct endpoints, in sweep order.
        event_points: &'a Buffer<EventPoint>,
        /// One cut for each vertex that is not an event point.
        crossings: &'a Buffer<Cut>,
        /// The left vertex in `high`, the right one in `low`, and the segment in `value`.
        edges: &'a Buffer<WideKeyed>,
        /// Output: the segment that each edge lies on.
        lines: &'a mut Buffer<Segment>,
        /// Output: for each half-edge, its number as the value. The key is twice its origin, plus
        /// one if it runs leftward.
        darts: &'a mut Buffer<Keyed>,
        /// Output: the two ends of each edge, for the segment tree.
        endpoints: &'a mut Buffer<Endpoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// For a left end (`end` is 0), the first event point that is not before the vertex. For a
    /// right end, the last one that is not after it.
    fn event_point_within(&self, vertex: u32, end: u32) -> u32 {
        let Some(crossing) = vertex.checked_sub(self.event_point_count) else { return vertex };
        let cut = self.crossings.get(crossing);
        let (s, t) = (self.segments.get(cut.segment), self.segments.get(cut.by / 2));
        partition_point(0..self.event_point_count, |event_point| {
            compare_crossing(s, t, cut.rise(), self.event_points.get(event_point).at) > 0
        }) - end
    }

    fn main(&self, i: u32) {
        let edge = self.edges.get(i);
        self.lines.set(i, self.segments.get(edge.value));
        let within = [self.event_point_within(edge.high, 0), self.event_point_within(edge.low, 1)];
        for (end, vertex, phases) in
            [(0, edge.high, [STARTS, ARRIVES]), (1, edge.low, [ENDS, LEAVES])]
        {
            let (event_point, phase) = match within[0] <= within[1] {
                true => {
                    (within[end as usize], phases[usize::from(vertex >= self.event_point_count)])
                }
                false => (within[0], DOT),
            };
            let id = 2 * i + end;
            self.darts.set(id, Keyed { key: 2 * vertex + end, value: id });
            self.endpoints.set(
                id,
                Endpoint {
                    at: self.event_points.get(event_point).at,
                    group: 0,
                    phase,
                    id,
                    other: 0,
                },
            );
        }
    }
}
