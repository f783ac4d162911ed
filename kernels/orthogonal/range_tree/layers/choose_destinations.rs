//! Decides where the entries of a layer go. One invocation takes a block of 32 entries, and writes
//! a bit mask and a count for each destination.
//!
//! An interval that covers its node goes to the node's catalog, and any other goes to the children
//! that it overlaps. A point goes to the catalog of every node that it reaches, and also on to one
//! child.

use super::layer::{Layer, NodeEntry, RANK_BLOCK_LEN};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/range_tree/layers/choose_destinations";
    struct Step<'a> {
        layer: Layer,
        /// 1 if the items are intervals, and 0 if they are points.
        has_extent: u32,
        /// The entries of the layer.
        node_entries: &'a Buffer<NodeEntry>,
        /// One row for each destination. For each block, it has a bit for each entry that goes
        /// there.
        masks: &'a mut Buffer<u32>,
        /// The number of bits in each mask.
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
