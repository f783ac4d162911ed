//! Gives each edge its line, its two darts, and two endpoints that hold it between the right event points.
//!
//! Shadows are cast only from event points. So an end at a crossing may move along the edge to just short
//! of an event point, and an edge that passes no event point may vanish.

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
        event_points: &'a Buffer<EventPoint>,
        crossings: &'a Buffer<Cut>,
        edges: &'a Buffer<WideKeyed>,
        lines: &'a mut Buffer<Segment>,
        /// For each half-edge, twice its origin, plus one if it runs leftward; and its number.
        darts: &'a mut Buffer<Keyed>,
        endpoints: &'a mut Buffer<Endpoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The first event point that is not before a vertex, for `end` 0, or the last that is not after it.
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
