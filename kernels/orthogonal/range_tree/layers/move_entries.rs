//! Sends 32 entries their destinations, and keeps their rank blocks.

use super::layer::{DESTINATIONS, LEFT, Layer, NodeEntry, RANK_BLOCK_LEN, RIGHT, RankBlock};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/range_tree/layers/move_entries";
    struct Step<'a> {
        layer: Layer,
        node_entries: &'a Buffer<NodeEntry>,
        masks: &'a Buffer<u32>,
        slots: &'a Buffer<u32>,
        rank_blocks: &'a mut Buffer<RankBlock>,
        below: &'a mut Buffer<NodeEntry>,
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
