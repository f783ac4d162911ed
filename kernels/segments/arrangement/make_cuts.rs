//! Makes the cuts, unsorted. Each invocation writes two.
//!
//! Each of the first `pair_count` invocations handles one pair of segments, and repeats a cut if
//! the pair needs only one. Each later one cuts one segment at its own two ends.

use super::cut::Cut;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{CROSS, Segment, sides_of};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/arrangement/make_cuts";
    struct Step<'a> {
        pair_count: u32,
        segments: &'a Buffer<Segment>,
        /// The pairs that meet other than at an endpoint of both, with the kind of meeting as the
        /// value.
        pairs: &'a Buffer<WideKeyed>,
        /// Output: two cuts for each invocation.
        cuts: &'a mut Buffer<Cut>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn put(&self, slot: u32, segment: u32, by: u32, is_crossing: u32) {
        self.cuts.set(slot, Cut { segment, by, is_crossing, slot });
    }

    fn main(&self, i: u32) {
        if let Some(segment) = i.checked_sub(self.pair_count) {
            return (0..2).for_each(|end| self.put(2 * i + end, segment, 2 * segment + end, 0));
        }
        let pair = self.pairs.get(i);
        let numbers = [pair.high, pair.low];
        let both @ [s, t] = numbers.map(|number| self.segments.get(number));
        let sides = sides_of(s, t);
        // Each of the four endpoints is tested against the other segment. The first one that lies
        // inside fills both slots, and a later one replaces the second.
        let mut first_open = 0;
        for (k, side) in sides.into_iter().enumerate() {
            let (cut, other, end) = (k / 2, 1 - k / 2, k % 2);
            if pair.value == CROSS && end == 1 {
                self.put(
                    2 * i + cut as u32,
                    numbers[cut],
                    2 * numbers[other] + u32::from(side > 0),
                    1,
                );
            } else if side == 0 && both[cut].has_inside(both[other].ends()[end]) {
                (first_open..2).for_each(|slot| {
                    self.put(2 * i + slot, numbers[cut], 2 * numbers[other] + end as u32, 0)
                });
                first_open = 1;
            }
        }
    }
}
