//! Lists a share of a run of leaves. Every inner node has two children, so after the first leaf each takes O(1).

use super::axis_segment::Version;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::intersect::tasks::Shares;
use crate::kernels::segments::segment::{Segment, touches_first};
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::order::WideKeyed;

const MAX_HEIGHT: usize = 32;

kernel! {
    "segments/intersect/array_of_trees/report_leaves";
    struct Step<'a> {
        segment_count: u32,
        segments: &'a Buffer<Segment>,
        leaves: &'a Buffer<Endpoint>,
        versions: &'a Buffer<Version>,
        shares: Shares<'a>,
        append_buffer: AppendBuffer<'a, WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let run = self.shares.share_of(i);
        let (role, number) = (run.owner / self.segment_count, run.owner % self.segment_count);
        let segment = self.segments.get(number);
        let end = if role > 2 { segment.b } else { segment.a };
        // The subtrees that are still to come, and how many leaves to pass over first.
        let (mut stack, mut depth, mut skipped) = ([run.place; MAX_HEIGHT], 1, run.start);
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
            if role == 0 || touches_first(segment, self.segments.get(other / 2), end) {
                self.append_buffer.emit(i, pair_of(2 * number, other));
            }
        }
    }
}
