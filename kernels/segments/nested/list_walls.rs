//! Lists the left walls of the slabs into which the samples divide their regions.
//!
//! One invocation stands for one fragment of a sample, and writes three walls: its region's own
//! left wall, which counts as position 0, and one at each of its ends. An end that is outside the
//! region gives position 0 again. The host sorts the walls and drops the repeats.

use super::fragment::Fragments;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/list_walls";
    struct Step<'a> {
        sample: Fragments<'a>,
        /// Output: each wall has its position in `low`, and its region in `high`.
        walls: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let fragment = self.sample.fragments.get(i);
        let span = self.sample.span_of(fragment);
        for (slot, low) in
            (3 * i..).zip([0, span.start, if span.end == u32::MAX { 0 } else { span.end }])
        {
            self.walls.set(slot, WideKeyed { low, high: fragment.high, value: 0 });
        }
    }
}
