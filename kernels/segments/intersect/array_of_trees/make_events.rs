//! Gives each leaf the times at which it comes and goes, and its version from the first. That from the second is
//! empty, which is all zeros.

use super::axis_segment::{NO_AXIS, Version, mark_of};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::{ENDS, Endpoint, STARTS};

kernel! {
    "segments/intersect/array_of_trees/make_events";
    struct Step<'a> {
        segments: &'a Buffer<Segment>,
        leaves: &'a Buffer<Endpoint>,
        events: &'a mut Buffer<Endpoint>,
        versions: &'a mut Buffer<Version>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Endpoint { group: axis, id, .. } = self.leaves.get(i);
        let Segment { a, b } = self.segments.get(id / 2);
        self.events.set(2 * i, mark_of(a, axis, 0, STARTS));
        self.events
            .set(2 * i + 1, mark_of(b, axis, 0, if axis == NO_AXIS { STARTS } else { ENDS }));
        self.versions.set(2 * i, Version { count: 1, first: i, left: 0, right: 0 });
    }
}
