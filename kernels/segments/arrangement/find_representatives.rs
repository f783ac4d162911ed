//! Finds, for each knot at a crossing, the one on the lowest-numbered segment through that point.
//!
//! A knot's first cut names the lowest segment that crosses there. So the lowest of all is one such
//! step away, or two from a segment that runs along it.

use super::cut::Cut;
use crate::kernels::prelude::*;

kernel! {
    "segments/arrangement/find_representatives";
    struct Step<'a> {
        /// The first cut of each.
        knots: &'a Buffer<Cut>,
        knot_of: &'a Buffer<u32>,
        leaders: &'a mut Buffer<u32>,
        is_leader: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn across(&self, knot: u32) -> u32 {
        self.knot_of.get(self.knots.get(knot).slot ^ 1)
    }

    fn main(&self, knot: u32) {
        if self.knots.get(knot).is_crossing == 1 {
            let next = self.across(knot);
            let leader = next.min(self.across(next));
            self.leaders.set(knot, leader);
            self.is_leader.set(knot, (leader == knot).into());
        }
    }
}
