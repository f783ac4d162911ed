//! Divides a complete binary tree into the blocks of cooperative search. A *tier* is the blocks at
//! one depth. Every tier has `hop_height` levels, except that the top one may have fewer. Node 1 is
//! the root, and node i has the children 2i and 2i + 1.

use crate::backend::step::record;

record! {
    struct Tiers {
        /// The number of levels of the tree, which is at least one.
        levels: u32,
        /// The number of levels in a block.
        hop_height: u32,
    }
}

impl Tiers {
    /// The depth at which the tier that contains `depth` begins.
    #[inline]
    pub(crate) fn tier_depth(self, depth: u32) -> u32 {
        self.levels
            .saturating_sub(((self.levels - 1 - depth) / self.hop_height + 1) * self.hop_height)
    }

    /// A node's index, from 0, when the nodes are listed block by block.
    #[inline]
    pub(crate) fn number_of(self, node: u32) -> u32 {
        let (depth, top) = (node.ilog2(), self.tier_depth(node.ilog2()));
        let root = node >> (depth - top);
        let earlier = (1 << top) - 1 + (root - (1 << top)) * ((1 << self.hop_height) - 1);
        earlier + node - ((root - 1) << (depth - top)) - 1
    }

    /// The number of a node's catalog, in a tree where each node stores the catalogs of its two
    /// children.
    #[inline]
    pub(crate) fn catalog_of(self, child: u32) -> u32 {
        2 * self.number_of(child / 2) + child % 2
    }
}
