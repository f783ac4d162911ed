//! Lists the left walls of the slabs that a sample makes: that of its region, and one at each end.

use super::fragment::Fragments;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/list_walls";
    struct Step<'a> {
        sample: Fragments<'a>,
        /// A position, and a region.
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
