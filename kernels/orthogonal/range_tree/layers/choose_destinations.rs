//! Decides where 32 entries go. A span that fills its node stays in the catalog, and any other goes to
//! the children that it reaches. A point does both.

use super::layer::{GANG_LEN, Layer, NodeEntry};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/range_tree/layers/choose_destinations";
    struct Step<'a> {
        layer: Layer,
        has_extent: u32,
        node_entries: &'a Buffer<NodeEntry>,
        /// For each way, a bit for each entry; and how many that makes.
        masks: &'a mut Buffer<u32>,
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, gang: u32) {
        let Layer { height, len, gang_count, .. } = self.layer;
        let (half, mut masks) = ((1 << height) / 2, [0_u32; 3]);
        for (bit, node_entry) in self
            .node_entries
            .slice(gang * GANG_LEN..len.min((gang + 1) * GANG_LEN))
            .iter()
            .enumerate()
        {
            let fills = node_entry.last - node_entry.first == (1 << height) - 1;
            let ways = [
                !fills & (node_entry.first < half),
                !fills & (node_entry.last >= half),
                fills | (self.has_extent == 0),
            ];
            masks.iter_mut().zip(ways).for_each(|(mask, goes)| *mask |= u32::from(goes) << bit);
        }
        for (way, mask) in (0..).zip(masks) {
            self.masks.set(way * gang_count + gang, mask);
            self.counts.set(way * gang_count + gang, mask.count_ones());
        }
    }
}
