//! Takes a probe's stretch down the tree by the bridges, and notes the ranges of catalogs that it finds.
//!
//! A point among spans goes down its own path. A span among points goes down the paths of the two
//! leaves beside it, and below their fork takes each child that lies on the inner side.

use super::layer::{CATALOG, GANG_LEN, Layer, RankBlock};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

record! {
    struct Walk {
        has_extent: u32,
        root_height: u32,
        /// If 1, it only counts each probe's ranges into `slots`, and its items into `sizes`.
        counting: u32,
    }
}

kernel! {
    "orthogonal/range_tree/layers/collect_ranges";
    struct Step<'a> {
        walk: Walk,
        /// By height.
        layers: &'a Buffer<Layer>,
        rank_blocks: &'a Buffer<RankBlock>,
        /// The probes' numbers, in the order to take them.
        queue: &'a Buffer<Keyed>,
        stretches: &'a Buffer<Span>,
        /// Of the probes, on the last axis.
        spans: &'a Buffer<Span>,
        slots: &'a mut Buffer<u32>,
        sizes: &'a mut Buffer<u32>,
        ranges: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn across(&self, layer: Layer, way: u32, stretch: Span) -> Span {
        let place_across = |place| {
            let RankBlock { going, before } = self.rank_blocks.get(layer.rank_block(way, place));
            before + (going & ((1 << (place % GANG_LEN)) - 1)).count_ones()
        };
        Span { start: place_across(stretch.start), end: place_across(stretch.end) }
    }

    /// Notes the part of a node's catalog that a stretch stands for. `found` is a slot and a size.
    #[inline(always)]
    fn note(&self, height: u32, stretch: Span, found: &mut [u32; 2]) {
        let layer = self.layers.get(height);
        let Span { start, end } = self.across(layer, CATALOG, stretch);
        if start < end {
            if self.walk.counting == 0 {
                let [start, end] =
                    [start, end].map(|place| place.wrapping_add(layer.catalog_shift));
                self.ranges.set(found[0], Span { start, end });
            }
            *found = [found[0] + 1, found[1] + end - start];
        }
    }

    fn main(&self, turn: u32) {
        let Walk { has_extent, root_height, counting } = self.walk;
        let i = self.queue.get(turn).value;
        let span = self.spans.get(i);
        let leaves = [span.start + has_extent - 1, span.end];
        let mut found = [self.slots.get(i), 0];
        for (side, leaf) in (0..2 - has_extent).zip(leaves) {
            let mut stretch = self.stretches.get(i);
            for height in (0..root_height).rev() {
                let (layer, way) = (self.layers.get(height + 1), leaf >> height & 1);
                if has_extent == 0 && way == side && (leaves[0] ^ leaves[1]) >> height > 1 {
                    self.note(height, self.across(layer, 1 - way, stretch), &mut found);
                }
                stretch = self.across(layer, way, stretch);
                if stretch.start == stretch.end {
                    break;
                }
                if has_extent == 1 {
                    self.note(height, stretch, &mut found);
                }
            }
        }
        if counting == 1 {
            self.slots.set(i, found[0]);
            self.sizes.set(i, found[1]);
        }
    }
}
