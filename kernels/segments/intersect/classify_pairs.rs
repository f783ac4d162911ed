//! Records how the two segments of each pair meet. One invocation handles one pair.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{Segment, meeting};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/classify_pairs";
    struct Step<'a> {
        /// All the segments, by number.
        segments: &'a Buffer<Segment>,
        /// Two segment numbers each. This step sets `value` to the kind of meeting.
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let pair = self.pairs.get(i);
        let value = meeting(self.segments.get(pair.high), self.segments.get(pair.low));
        self.pairs.set(i, WideKeyed { value, ..pair });
    }
}
