//! Finds the run of bars that a probe meets, in the version of its time. Each segment is a probe for the bars that
//! it crosses. After those, each of its ends is one in each sweep, for the bars that it lies inside.

use super::axis_segment::{Version, axis_of, mark_of};
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::{DOT, ENDS, Endpoint, STARTS};
use crate::kernels::shared::order::Sortable;

kernel! {
    "segments/intersect/array_of_trees/search_versions";
    struct Step<'a> {
        segment_count: u32,
        /// Where the root's events start, and its versions.
        first_event: u32,
        first_version: u32,
        segments: &'a Buffer<Segment>,
        leaves: &'a Buffer<Endpoint>,
        events: &'a Buffer<Endpoint>,
        versions: &'a Buffer<Version>,
        /// The owner is the probe's number, and the place a version. It counts among that version's leaves.
        runs: &'a mut Buffer<Run>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// How many leaves of a version come before a mark.
    fn rank(&self, root: u32, mark: Endpoint) -> u32 {
        let bound =
            partition_point(0..self.segment_count, |leaf| self.leaves.get(leaf).precedes(mark));
        let (mut version, mut rank) = (self.versions.get(root), 0);
        while version.count > 1 {
            let right = self.versions.get(version.right);
            (version, rank) = match right.first < bound {
                true => (right, rank + version.count - right.count),
                false => (self.versions.get(version.left), rank),
            };
        }
        rank + if version.first < bound { version.count } else { 0 }
    }

    fn main(&self, i: u32) {
        let (role, segment) = (i / self.segment_count, self.segments.get(i % self.segment_count));
        let (axis, bounds) = match role {
            0 if axis_of(segment) == 1 => (0, [(segment.a, STARTS), (segment.b, ENDS)]),
            1 | 2 => (role % 2, [(segment.a, ENDS), (segment.a, STARTS)]),
            3 | 4 if segment.a != segment.b => (role % 2, [(segment.b, ENDS), (segment.b, STARTS)]),
            _ => return,
        };
        let now = mark_of(bounds[0].0, axis, 0, DOT);
        let past = partition_point(0..2 * self.segment_count, |it| {
            self.events.get(self.first_event + it).precedes(now)
        });
        if past > 0 {
            let place = self.first_version + past - 1;
            let [start, end] =
                bounds.map(|(point, phase)| self.rank(place, mark_of(point, axis, 1, phase)));
            self.runs.set(i, Run { owner: i, place, start, len: end - start });
        }
    }
}
