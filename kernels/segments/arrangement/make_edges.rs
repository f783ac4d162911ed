//! Joins each split point to the next one on its segment, and lists the crossings. One invocation
//! handles one split point.
//!
//! The first vertices are the event points, and the crossings follow them.

use super::cut::Cut;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/arrangement/make_edges";
    struct Step<'a> {
        split_point_count: u32,
        event_point_count: u32,
        /// The first cut of each split point, in order along each segment.
        split_points: &'a Buffer<Cut>,
        /// The event point of each endpoint, by its id.
        event_point_of: &'a Buffer<u32>,
        /// For a split point at a crossing, the one that stands for that crossing.
        representatives: &'a Buffer<u32>,
        /// For each split point, how many representatives come before it.
        slots: &'a Buffer<u32>,
        /// Output: the left vertex in `high`, the right one in `low`, and the segment in `value`. A
        /// segment's last split point writes a placeholder of all ones.
        edges: &'a mut Buffer<WideKeyed>,
        /// Output: one cut for each crossing.
        crossings: &'a mut Buffer<Cut>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn vertex_of(&self, split_point: u32) -> u32 {
        match self.split_points.get(split_point) {
            Cut { is_crossing: 0, by, .. } => self.event_point_of.get(by),
            _ => self.event_point_count + self.slots.get(self.representatives.get(split_point)),
        }
    }

    fn main(&self, split_point: u32) {
        let cut = self.split_points.get(split_point);
        if cut.is_crossing == 1 && self.representatives.get(split_point) == split_point {
            self.crossings.set(self.slots.get(split_point), cut);
        }
        let edge = match split_point + 1 < self.split_point_count
            && self.split_points.get(split_point + 1).segment == cut.segment
        {
            true => WideKeyed {
                low: self.vertex_of(split_point + 1),
                high: self.vertex_of(split_point),
                value: cut.segment,
            },
            false => WideKeyed::new(u64::MAX, u32::MAX),
        };
        self.edges.set(split_point, edge);
    }
}
