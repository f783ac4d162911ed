//! Lists the leaves in the ranges that `search_versions` found, and emits a pair for each. For a
//! query from an endpoint, it keeps only the pairs that touch first at that endpoint.
//!
//! One invocation handles one task of at most 32 leaves, by an in-order traversal. Every inner node
//! has two children, so each leaf after the first takes O(1) amortized time.

use super::axis_segment::Version;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::intersect::tasks::Tasks;
use crate::kernels::segments::segment::{Segment, touches_first};
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::order::WideKeyed;

/// A bound on the tree's height, and so on the depth of the stack.
const MAX_HEIGHT: usize = 32;

kernel! {
    "segments/intersect/array_of_trees/report_leaves";
    struct Step<'a> {
        segment_count: u32,
        segments: &'a Buffer<Segment>,
        /// The sorted leaves.
        leaves: &'a Buffer<Endpoint>,
        versions: &'a Buffer<Version>,
        tasks: Tasks<'a>,
        /// Output: the pairs.
        append_buffer: AppendBuffer<'a, WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let run = self.tasks.run_of_task(i);
        let (query_kind, number) = (run.owner / self.segment_count, run.owner % self.segment_count);
        let segment = self.segments.get(number);
        let end = if query_kind > 2 { segment.b } else { segment.a };
        // The stack holds the subtrees still to visit. The first descent skips `run.start` leaves.
        let (mut stack, mut depth, mut skipped) = ([run.context; MAX_HEIGHT], 1, run.start);
        for _ in 0..run.len {
            depth -= 1;
            let mut version = self.versions.get(stack[depth]);
            while version.count > 1 {
                let left = self.versions.get(version.left);
                if skipped < left.count {
                    (stack[depth], depth, version) = (version.right, depth + 1, left);
                } else {
                    (skipped, version) = (skipped - left.count, self.versions.get(version.right));
                }
            }
            let other = self.leaves.get(version.first).id;
            if query_kind == 0 || touches_first(segment, self.segments.get(other / 2), end) {
                self.append_buffer.emit(i, pair_of(2 * number, other));
            }
        }
    }
}
