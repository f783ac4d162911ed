//! Sends 32 entries their ways, and keeps their rank blocks.

use super::layer::{GANG_LEN, LEFT, Layer, NodeEntry, RIGHT, RankBlock, WAYS};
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
    fn main(&self, gang: u32) {
        let (layer, half) = (self.layer, (1 << self.layer.height) / 2);
        for way in 0..WAYS {
            let place = way * layer.gang_count + gang;
            let (mut going, mut slot) = (self.masks.get(place), self.slots.get(place));
            self.rank_blocks
                .set(layer.rank_block(way, gang * GANG_LEN), RankBlock { going, before: slot });
            while going != 0 {
                let node_entry @ NodeEntry { item, first, last } =
                    self.node_entries.get(gang * GANG_LEN + going.trailing_zeros());
                match way {
                    LEFT => {
                        self.below.set(slot, NodeEntry { last: last.min(half - 1), ..node_entry })
                    }
                    RIGHT => self.below.set(
                        slot,
                        NodeEntry { item, first: first.max(half) - half, last: last - half },
                    ),
                    _ => self.catalog.set(slot.wrapping_add(layer.catalog_shift), item),
                }
                (going, slot) = (going & (going - 1), slot + 1);
            }
        }
    }
}
