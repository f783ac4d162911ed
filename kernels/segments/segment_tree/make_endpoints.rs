//! Makes the unsorted endpoints. One invocation reads a segment and its tag, and writes its two
//! endpoints.

use super::endpoint::{DOT, ENDS, Endpoint, STARTS};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;

kernel! {
    "segments/segment_tree/make_endpoints";
    struct Step<'a> {
        segments: &'a Buffer<Segment>,
        /// For each segment, twice the number of its group, plus one if it was given from right to
        /// left.
        tags: &'a Buffer<u32>,
        /// Output: the left and the right end of each segment in turn.
        endpoints: &'a mut Buffer<Endpoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Segment { a, b }, tag) = (self.segments.get(i), self.tags.get(i));
        let (group, id) = (tag / 2, 2 * i + tag % 2);
        let [left, right] = if a == b { [DOT, DOT] } else { [STARTS, ENDS] };
        self.endpoints.set(2 * i, Endpoint { at: a, group, phase: left, id, other: 0 });
        self.endpoints
            .set(2 * i + 1, Endpoint { at: b, group, phase: right, id: id ^ 1, other: 0 });
    }
}
