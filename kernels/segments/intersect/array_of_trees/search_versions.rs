//! Finds the range of leaves that a query meets, in the version of the tree at the query's time.
//! One invocation handles one query.
//!
//! Invocation `i` belongs to segment `i % segment_count`, and the quotient is the kind of query:
//!
//! - 0 asks which horizontal segments it crosses, if it is vertical.
//! - 1 and 2 ask which vertical and which horizontal segments have its first endpoint inside them.
//! - 3 and 4 ask the same for its second endpoint.

use super::axis_segment::{Version, axis_of, coordinate_key};
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::{DOT, ENDS, Endpoint, STARTS};
use crate::kernels::shared::order::Sortable;

kernel! {
    "segments/intersect/array_of_trees/search_versions";
    struct Step<'a> {
        segment_count: u32,
        /// Where the root's events start in `events`.
        first_event: u32,
        /// Where the root's versions start in `versions`.
        first_version: u32,
        segments: &'a Buffer<Segment>,
        /// The sorted leaves.
        leaves: &'a Buffer<Endpoint>,
        events: &'a Buffer<Endpoint>,
        versions: &'a Buffer<Version>,
        /// Output: a range of the leaves that are present in one version. The owner is the query's
        /// number, and the context is that version's index. It must start zeroed.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// How many of the leaves that are present in version `root` come before `key`.
    fn rank(&self, root: u32, key: Endpoint) -> u32 {
        let bound =
            partition_point(0..self.segment_count, |leaf| self.leaves.get(leaf).precedes(key));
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
        let (query_kind, segment) =
            (i / self.segment_count, self.segments.get(i % self.segment_count));
        // A crossing excludes the ends of the query's range, and a touch includes its one point.
        let (axis, bounds) = match query_kind {
            0 if axis_of(segment) == 1 => (0, [(segment.a, STARTS), (segment.b, ENDS)]),
            1 | 2 => (query_kind % 2, [(segment.a, ENDS), (segment.a, STARTS)]),
            3 | 4 if segment.a != segment.b => {
                (query_kind % 2, [(segment.b, ENDS), (segment.b, STARTS)])
            }
            _ => return,
        };
        let now = coordinate_key(bounds[0].0, axis, 0, DOT);
        let past = partition_point(0..2 * self.segment_count, |it| {
            self.events.get(self.first_event + it).precedes(now)
        });
        if past > 0 {
            let root = self.first_version + past - 1;
            let [start, end] =
                bounds.map(|(point, phase)| self.rank(root, coordinate_key(point, axis, 1, phase)));
            self.runs.set(i, CandidateRun { owner: i, context: root, start, len: end - start });
        }
    }
}
