//! Pairs each tip's segment with those of a list that may have the tip's point.

use super::slab_filter::{JOINED, STAIRS, SlabSieve, TIPS};
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::segments::segment_tree::endpoint::{DOT, Stop};
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/touching_candidates";
    struct Step<'a> {
        sieve: SlabSieve<'a>,
        height: u32,
        stop_of: &'a Buffer<u32>,
        stops: &'a Buffer<Stop>,
        list: &'a Buffer<Keyed>,
        /// Where each node's part of the list starts.
        starts: &'a Buffer<u32>,
        runs: &'a mut Buffer<Run>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, search) = (&self.sieve.slabs, self.sieve.search);
        let tip = slabs.tips.get(i);
        if tip.phase == DOT && tip.id % 2 == 1 {
            return;
        }
        let stop = self.stops.get(self.stop_of.get(tip.id));
        let node = slabs.node_at(stop.gap.max(1) - 1, self.height);
        let mut range = match search.listing {
            _ if search.rule == JOINED => i + 1..stop.end,
            TIPS => slabs.walls_of(node).start..slabs.walls_of(node).end.min(slabs.tip_count),
            _ => self.starts.get(node)..self.starts.get(node + 1),
        };
        if search.listing == STAIRS {
            let side = |k| slabs.segment_of(self.list.get(k).value).side(tip.at);
            range.start = partition_point(range.clone(), |k| side(k) > 0);
            range.end = gallop(range.clone(), |k| side(k) == 0);
        }
        self.runs.set(
            i,
            Run { owner: tip.id, place: i, start: range.start, len: range.end - range.start },
        );
    }
}
