//! Gives each edge its line, its two darts, and two tips that hold it between the right stops.
//!
//! Shadows are cast only from stops. So an end at a crossing may move along the edge to just short
//! of a stop, and an edge that passes no stop may vanish.

use super::cut::Cut;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{Segment, compare_crossing};
use crate::kernels::segments::segment_tree::endpoint::{
    ARRIVES, DOT, ENDS, LEAVES, STARTS, Stop, Tip,
};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/arrangement/make_pieces";
    struct Step<'a> {
        stop_count: u32,
        segments: &'a Buffer<Segment>,
        stops: &'a Buffer<Stop>,
        crossings: &'a Buffer<Cut>,
        edges: &'a Buffer<WideKeyed>,
        lines: &'a mut Buffer<Segment>,
        /// For each half-edge, twice its origin, plus one if it runs leftward; and its number.
        darts: &'a mut Buffer<Keyed>,
        tips: &'a mut Buffer<Tip>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The first stop that is not before a vertex, for `end` 0, or the last that is not after it.
    fn stop_within(&self, vertex: u32, end: u32) -> u32 {
        let Some(crossing) = vertex.checked_sub(self.stop_count) else { return vertex };
        let cut = self.crossings.get(crossing);
        let (s, t) = (self.segments.get(cut.segment), self.segments.get(cut.by / 2));
        partition_point(0..self.stop_count, |stop| {
            compare_crossing(s, t, cut.rise(), self.stops.get(stop).at) > 0
        }) - end
    }

    fn main(&self, i: u32) {
        let edge = self.edges.get(i);
        self.lines.set(i, self.segments.get(edge.value));
        let within = [self.stop_within(edge.high, 0), self.stop_within(edge.low, 1)];
        for (end, vertex, phases) in
            [(0, edge.high, [STARTS, ARRIVES]), (1, edge.low, [ENDS, LEAVES])]
        {
            let (stop, phase) = match within[0] <= within[1] {
                true => (within[end as usize], phases[usize::from(vertex >= self.stop_count)]),
                false => (within[0], DOT),
            };
            let id = 2 * i + end;
            self.darts.set(id, Keyed { key: 2 * vertex + end, value: id });
            self.tips.set(id, Tip { at: self.stops.get(stop).at, group: 0, phase, id, other: 0 });
        }
    }
}
