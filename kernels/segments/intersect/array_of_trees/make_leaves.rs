//! Gives each segment a leaf, which sorts by its place across its axis.

use super::axis_segment::{axis_of, mark_of};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Endpoint};

kernel! {
    "segments/intersect/array_of_trees/make_leaves";
    struct Step<'a> {
        segments: &'a Buffer<Segment>,
        leaves: &'a mut Buffer<Endpoint>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let segment = self.segments.get(i);
        self.leaves.set(i, Endpoint { id: 2 * i, ..mark_of(segment.a, axis_of(segment), 1, DOT) });
    }
}
