//! Cuts from each stretch the piece in the trapezoid at its middle, and leaves the stretches on both
//! sides. So a fragment is cut in O(log n) rounds, however many trapezoids it passes.

use super::fragment::{Fragments, HAS_END, HAS_START};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/cut_fragments";
    struct Step<'a> {
        /// Its fragments are the stretches.
        all: Fragments<'a>,
        slab_count: u32,
        walls: &'a Buffer<WideKeyed>,
        trapezoid_of: &'a Buffer<u32>,
        bounds: &'a Buffer<u32>,
        /// Each is in a cell, and goes to its trapezoid.
        pieces: &'a mut Buffer<WideKeyed>,
        sides: &'a mut Buffer<WideKeyed>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (stretch, piece) = (self.all.fragments.get(i), self.pieces.get(i));
        let (span, trapezoid) = (self.all.span_of(piece), self.trapezoid_of.get(piece.high));
        let (first, past) = (self.bounds.get(2 * trapezoid), self.bounds.get(2 * trapezoid + 1));
        // After a region's last slab comes the first of the next, whose wall is at 0.
        let last_position = self.walls.get(past % self.slab_count).low.wrapping_sub(1);
        let has_start = span.start > self.walls.get(first).low;
        let has_end = span.end != u32::MAX && span.end <= last_position;
        let ends = u32::from(has_start) * HAS_START + u32::from(has_end) * HAS_END;
        self.pieces.set(
            i,
            WideKeyed {
                high: trapezoid,
                value: piece.value & !(HAS_START | HAS_END) | ends,
                ..piece
            },
        );
        for (slot, side) in (2 * i..)
            .zip([WideKeyed { high: first, ..stretch }, WideKeyed { low: past, ..stretch }])
        {
            self.sides.set(slot, side);
            self.flags.set(slot, (side.low < side.high).into());
        }
    }
}
