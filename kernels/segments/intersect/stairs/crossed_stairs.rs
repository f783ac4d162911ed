//! Pairs a segment with those of a node's list that it may cross there. Of stairs, those are the
//! ones between its ranks at the two ends of its stretch in the node.
//!
//! There is an invocation for each endpoint, and then for each entry that was no stair.

use std::ops::Range;

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::segments::intersect::leaves::crossing_filter::{ENDPOINTS, STAIRS, SlabFilter};
use crate::kernels::segments::segment_tree::endpoint::DOT;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/crossed_stairs";
    struct Step<'a> {
        sieve: SlabFilter<'a>,
        height: u32,
        list: &'a Buffer<Keyed>,
        /// Where each node's part of the list starts.
        starts: &'a Buffer<u32>,
        rest: &'a Buffer<Keyed>,
        runs: &'a mut Buffer<Run>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Its id, its node, and the positions between which it is present.
    fn visitor(&self, i: u32) -> Option<(u32, u32, Range<u32>)> {
        let slabs = &self.sieve.slabs;
        if i >= slabs.endpoint_count {
            let Keyed { key: node, value: id } = self.rest.get(i - slabs.endpoint_count);
            return Some((id, node, 0..u32::MAX));
        }
        let endpoint = slabs.endpoints.get(i);
        let visitor = (
            endpoint.id,
            slabs.node_at(i, self.height),
            i.min(endpoint.other)..i.max(endpoint.other),
        );
        (endpoint.phase != DOT && !endpoint.is_repeat(i, self.height)).then_some(visitor)
    }

    fn main(&self, i: u32) {
        let (slabs, listing) = (&self.sieve.slabs, self.sieve.search.listing);
        let Some((owner, node, span)) = self.visitor(i) else { return };
        let walls = slabs.walls_of(node);
        let mut range = match listing {
            ENDPOINTS => i + 1..walls.end.min(slabs.endpoint_count),
            _ => self.starts.get(node)..self.starts.get(node + 1),
        };
        if listing == STAIRS && !range.is_empty() {
            let [left, right] =
                [walls.start.max(span.start), walls.end.min(span.end)].map(|position| {
                    let wall = slabs.endpoints.get(position);
                    partition_point(range.clone(), |k| {
                        slabs.is_below(self.list.get(k).value, owner, wall)
                    })
                });
            range = left.min(right)..left.max(right);
        }
        self.runs.set(i, Run { owner, place: i, start: range.start, len: range.end - range.start });
    }
}
