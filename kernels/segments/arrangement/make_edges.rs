//! Joins each knot to the next on its segment, and lists the crossings. The event points are the first
//! vertices, and the crossings follow.

use super::cut::Cut;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/arrangement/make_edges";
    struct Step<'a> {
        knot_count: u32,
        event_point_count: u32,
        knots: &'a Buffer<Cut>,
        event_point_of: &'a Buffer<u32>,
        leaders: &'a Buffer<u32>,
        /// For each knot, how many leaders are before it.
        slots: &'a Buffer<u32>,
        /// The right vertex, the left, and the segment. A segment's last knot gives all ones.
        edges: &'a mut Buffer<WideKeyed>,
        crossings: &'a mut Buffer<Cut>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn vertex_of(&self, knot: u32) -> u32 {
        match self.knots.get(knot) {
            Cut { is_crossing: 0, by, .. } => self.event_point_of.get(by),
            _ => self.event_point_count + self.slots.get(self.leaders.get(knot)),
        }
    }

    fn main(&self, knot: u32) {
        let cut = self.knots.get(knot);
        if cut.is_crossing == 1 && self.leaders.get(knot) == knot {
            self.crossings.set(self.slots.get(knot), cut);
        }
        let edge =
            match knot + 1 < self.knot_count && self.knots.get(knot + 1).segment == cut.segment {
                true => WideKeyed {
                    low: self.vertex_of(knot + 1),
                    high: self.vertex_of(knot),
                    value: cut.segment,
                },
                false => WideKeyed::new(u64::MAX, u32::MAX),
            };
        self.edges.set(knot, edge);
    }
}
