//! Makes the leaves of the tree, unsorted. One invocation handles one segment.

use super::axis_segment::{axis_of, coordinate_key};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Endpoint};

kernel! {
    "segments/intersect/array_of_trees/make_leaves";
    struct Step<'a> {
        segments: &'a Buffer<Segment>,
        /// Output: a key with the y of a horizontal segment or the x of a vertical one. Its id is
        /// twice the segment's number.
        leaves: &'a mut Buffer<Endpoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let segment = self.segments.get(i);
        self.leaves
            .set(i, Endpoint { id: 2 * i, ..coordinate_key(segment.a, axis_of(segment), 1, DOT) });
    }
}
