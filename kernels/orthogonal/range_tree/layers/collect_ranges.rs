//! Searches the layered tree. One invocation takes one probe, follows its range of the root list
//! down the bridges, and reports the ranges of catalogs that match. It runs once to count them and,
//! if they are wanted, again to write them.
//!
//! A point among intervals follows the path to its leaf, and reports every node on it. An interval
//! among points follows the paths to the two leaves just outside it. Below the node where those
//! paths split, it reports each sibling that lies between them.

use super::layer::{CATALOG, Layer, RANK_BLOCK_LEN, RankBlock};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

record! {
    struct LayerSearch {
        /// 1 if the items are intervals and the queries are points, and 0 for the reverse.
        has_extent: u32,
        root_height: u32,
        /// If 1, it only counts each probe's ranges into `slots`, and its items into `sizes`.
        counting: u32,
    }
}

kernel! {
    "orthogonal/range_tree/layers/collect_ranges";
    struct Step<'a> {
        search: LayerSearch,
        /// One for each height, from the leaves up.
        layers: &'a Buffer<Layer>,
        rank_blocks: &'a Buffer<RankBlock>,
        /// The values are the probes' indexes, in the order in which to take them.
        queue: &'a Buffer<Keyed>,
        /// Each probe's range of the root list.
        root_ranges: &'a Buffer<Span>,
        /// Each probe's span on the last axis.
        spans: &'a Buffer<Span>,
        /// Each probe's number of ranges after counting, and its first output slot when writing.
        slots: &'a mut Buffer<u32>,
        /// Each probe's number of items.
        sizes: &'a mut Buffer<u32>,
        /// The ranges of the catalog that were found.
        ranges: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Maps a range of a layer to the range of those of its entries that go to a destination.
    #[inline(always)]
    fn follow(&self, layer: Layer, destination: u32, matching: Span) -> Span {
        let follow_bridge = |position| {
            let RankBlock { mask, before } =
                self.rank_blocks.get(layer.rank_block(destination, position));
            before + (mask & ((1 << (position % RANK_BLOCK_LEN)) - 1)).count_ones()
        };
        Span { start: follow_bridge(matching.start), end: follow_bridge(matching.end) }
    }

    /// Reports the part of a node's catalog that a range of its layer maps to, unless that is
    /// empty. `found` is the probe's next output slot and its number of items so far.
    #[inline(always)]
    fn report(&self, height: u32, matching: Span, found: &mut [u32; 2]) {
        let layer = self.layers.get(height);
        let Span { start, end } = self.follow(layer, CATALOG, matching);
        if start < end {
            if self.search.counting == 0 {
                let [start, end] =
                    [start, end].map(|position| position.wrapping_add(layer.catalog_shift));
                self.ranges.set(found[0], Span { start, end });
            }
            *found = [found[0] + 1, found[1] + end - start];
        }
    }

    fn main(&self, turn: u32) {
        let LayerSearch { has_extent, root_height, counting } = self.search;
        let i = self.queue.get(turn).value;
        let span = self.spans.get(i);
        let leaves = [span.start + has_extent - 1, span.end];
        let mut found = [self.slots.get(i), 0];
        for (side, leaf) in (0..2 - has_extent).zip(leaves) {
            let mut matching = self.root_ranges.get(i);
            for height in (0..root_height).rev() {
                let (layer, destination) = (self.layers.get(height + 1), leaf >> height & 1);
                if has_extent == 0 && destination == side && (leaves[0] ^ leaves[1]) >> height > 1 {
                    self.report(height, self.follow(layer, 1 - destination, matching), &mut found);
                }
                matching = self.follow(layer, destination, matching);
                if matching.start == matching.end {
                    break;
                }
                if has_extent == 1 {
                    self.report(height, matching, &mut found);
                }
            }
        }
        if counting == 1 {
            self.slots.set(i, found[0]);
            self.sizes.set(i, found[1]);
        }
    }
}
