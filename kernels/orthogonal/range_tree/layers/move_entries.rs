//! Moves the entries of a layer to the left child, the right child or the catalog. One invocation
//! takes a block of 32 entries. For each destination it also records a bit mask and a prefix count,
//! so that a query can follow them.

use super::layer::{DESTINATIONS, LEFT, Layer, NodeEntry, RANK_BLOCK_LEN, RIGHT, RankBlock};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/range_tree/layers/move_entries";
    struct Step<'a> {
        layer: Layer,
        /// The entries of the layer.
        node_entries: &'a Buffer<NodeEntry>,
        /// The masks that `choose_destinations` wrote.
        masks: &'a Buffer<u32>,
        /// The exclusive prefix sums of its counts.
        slots: &'a Buffer<u32>,
        /// The bridges of all the layers.
        rank_blocks: &'a mut Buffer<RankBlock>,
        /// The entries of the next layer.
        below: &'a mut Buffer<NodeEntry>,
        /// The catalogs of all the nodes.
        catalog: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let (layer, half) = (self.layer, (1 << self.layer.height) / 2);
        for destination in 0..DESTINATIONS {
            let position = destination * layer.block_count + block;
            let (mut mask, mut slot) = (self.masks.get(position), self.slots.get(position));
            self.rank_blocks.set(
                layer.rank_block(destination, block * RANK_BLOCK_LEN),
                RankBlock { mask, before: slot },
            );
            while mask != 0 {
                let node_entry @ NodeEntry { item, first, last } =
                    self.node_entries.get(block * RANK_BLOCK_LEN + mask.trailing_zeros());
                match destination {
                    LEFT => {
                        self.below.set(slot, NodeEntry { last: last.min(half - 1), ..node_entry })
                    }
                    RIGHT => self.below.set(
                        slot,
                        NodeEntry { item, first: first.max(half) - half, last: last - half },
                    ),
                    _ => self.catalog.set(slot.wrapping_add(layer.catalog_shift), item),
                }
                (mask, slot) = (mask & (mask - 1), slot + 1);
            }
        }
    }
}
