//! Takes a probe's list_range down the tree by the bridges, and notes the ranges of catalogs that it finds.
//!
//! A point among spans goes down its own path. A span among points goes down the paths of the two
//! leaves beside it, and below their fork takes each child that lies on the inner side.

use super::layer::{CATALOG, Layer, RANK_BLOCK_LEN, RankBlock};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

record! {
    struct LayerSearch {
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
        /// By height.
        layers: &'a Buffer<Layer>,
        rank_blocks: &'a Buffer<RankBlock>,
        /// The probes' numbers, in the order to take them.
        queue: &'a Buffer<Keyed>,
        root_ranges: &'a Buffer<Span>,
        /// Of the probes, on the last axis.
        spans: &'a Buffer<Span>,
        slots: &'a mut Buffer<u32>,
        sizes: &'a mut Buffer<u32>,
        ranges: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn follow(&self, layer: Layer, destination: u32, list_range: Span) -> Span {
        let follow_bridge = |position| {
            let RankBlock { mask, before } =
                self.rank_blocks.get(layer.rank_block(destination, position));
            before + (mask & ((1 << (position % RANK_BLOCK_LEN)) - 1)).count_ones()
        };
        Span { start: follow_bridge(list_range.start), end: follow_bridge(list_range.end) }
    }

    /// Notes the part of a node's catalog that a list_range stands for. `found` is a slot and a size.
    #[inline(always)]
    fn report(&self, height: u32, list_range: Span, found: &mut [u32; 2]) {
        let layer = self.layers.get(height);
        let Span { start, end } = self.follow(layer, CATALOG, list_range);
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
            let mut list_range = self.root_ranges.get(i);
            for height in (0..root_height).rev() {
                let (layer, destination) = (self.layers.get(height + 1), leaf >> height & 1);
                if has_extent == 0 && destination == side && (leaves[0] ^ leaves[1]) >> height > 1 {
                    self.report(
                        height,
                        self.follow(layer, 1 - destination, list_range),
                        &mut found,
                    );
                }
                list_range = self.follow(layer, destination, list_range);
                if list_range.start == list_range.end {
                    break;
                }
                if has_extent == 1 {
                    self.report(height, list_range, &mut found);
                }
            }
        }
        if counting == 1 {
            self.slots.set(i, found[0]);
            self.sizes.set(i, found[1]);
        }
    }
}
