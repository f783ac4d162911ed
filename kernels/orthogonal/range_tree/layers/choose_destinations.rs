//! Decides where 32 entries go. A span that fills its node stays in the catalog, and any other goes to
//! the children that it reaches. A point does both.

use super::layer::{Layer, NodeEntry, RANK_BLOCK_LEN};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/range_tree/layers/choose_destinations";
    struct Step<'a> {
        layer: Layer,
        has_extent: u32,
        node_entries: &'a Buffer<NodeEntry>,
        /// For each destination, a bit for each entry; and how many that makes.
        masks: &'a mut Buffer<u32>,
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let Layer { height, len, block_count, .. } = self.layer;
        let (half, mut masks) = ((1 << height) / 2, [0_u32; 3]);
        for (bit, node_entry) in self
            .node_entries
            .slice(block * RANK_BLOCK_LEN..len.min((block + 1) * RANK_BLOCK_LEN))
            .iter()
            .enumerate()
        {
            let fills = node_entry.last - node_entry.first == (1 << height) - 1;
            let destinations = [
                !fills & (node_entry.first < half),
                !fills & (node_entry.last >= half),
                fills | (self.has_extent == 0),
            ];
            masks
                .iter_mut()
                .zip(destinations)
                .for_each(|(mask, goes)| *mask |= u32::from(goes) << bit);
        }
        for (destination, mask) in (0..).zip(masks) {
            self.masks.set(destination * block_count + block, mask);
            self.counts.set(destination * block_count + block, mask.count_ones());
        }
    }
}
