//! Makes the two events of each leaf: its segment's insertion and its deletion. One invocation
//! handles one leaf.

use super::axis_segment::{NO_AXIS, Version, coordinate_key};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::{ENDS, Endpoint, STARTS};

kernel! {
    "segments/intersect/array_of_trees/make_events";
    struct Step<'a> {
        segments: &'a Buffer<Segment>,
        /// The sorted leaves.
        leaves: &'a Buffer<Endpoint>,
        /// Output: two events for each leaf.
        events: &'a mut Buffer<Endpoint>,
        /// Output: the leaf's version after each event. It must start zeroed, since the version
        /// after the deletion is the empty one, which is all zeros.
        versions: &'a mut Buffer<Version>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Endpoint { group: axis, id, .. } = self.leaves.get(i);
        let Segment { a, b } = self.segments.get(id / 2);
        self.events.set(2 * i, coordinate_key(a, axis, 0, STARTS));
        self.events.set(
            2 * i + 1,
            coordinate_key(b, axis, 0, if axis == NO_AXIS { STARTS } else { ENDS }),
        );
        self.versions.set(2 * i, Version { count: 1, first: i, left: 0, right: 0 });
    }
}
