//! Ends a round of cutting. One invocation stands for one range of slabs, whose fragment has been
//! located in a cell of the middle slab. It cuts out the piece that lies in that cell's trapezoid,
//! and leaves the ranges on either side for the next round.
//!
//! Each of those is at most half as long, so a fragment is cut in O(log n) rounds, however many
//! trapezoids it passes through. The ranges are bound as `fragments`, in the format of
//! `slab_ranges`.

use super::fragment::{Fragments, HAS_END, HAS_START};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/cut_fragments";
    struct Step<'a> {
        /// The ranges, and the spans of the segments.
        all: Fragments<'a>,
        slab_count: u32,
        /// The left wall of each slab, with its position in `low`.
        walls: &'a Buffer<WideKeyed>,
        /// The trapezoid of each cell.
        trapezoid_of: &'a Buffer<u32>,
        /// For each trapezoid, its first slab and the one after its last.
        bounds: &'a Buffer<u32>,
        /// For each range, its fragment. The cell in `high` is replaced by the trapezoid, and the
        /// bits in `value` are set to say which ends lie within that trapezoid.
        pieces: &'a mut Buffer<WideKeyed>,
        /// Output: for each range, what is left of it to the left and to the right of the
        /// trapezoid.
        remainders: &'a mut Buffer<WideKeyed>,
        /// Output: 1 for each remainder that is not empty, and otherwise 0.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (range, piece) = (self.all.fragments.get(i), self.pieces.get(i));
        let (span, trapezoid) = (self.all.span_of(piece), self.trapezoid_of.get(piece.high));
        let (first, past) = (self.bounds.get(2 * trapezoid), self.bounds.get(2 * trapezoid + 1));
        // A region's last slab is followed by the first of the next region, whose wall is at 0. The
        // subtraction then wraps round, so every end counts as within the trapezoid.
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
        for (slot, remainder) in
            (2 * i..).zip([WideKeyed { high: first, ..range }, WideKeyed { low: past, ..range }])
        {
            self.remainders.set(slot, remainder);
            self.flags.set(slot, (remainder.low < remainder.high).into());
        }
    }
}
