//! A complete binary tree, cut into blocks of one height under a top block that may be lower.

use crate::backend::step::record;

record! {
    struct Tiers {
        /// At least one.
        levels: u32,
        hop_height: u32,
    }
}

impl Tiers {
    /// The depth of the roots of the blocks that hold the nodes at a depth.
    #[inline]
    pub(crate) fn tier_depth(self, depth: u32) -> u32 {
        self.levels
            .saturating_sub(((self.levels - 1 - depth) / self.hop_height + 1) * self.hop_height)
    }

    /// A node's number when they are counted block by block. Node 1 is the root.
    #[inline]
    pub(crate) fn number_of(self, node: u32) -> u32 {
        let (depth, top) = (node.ilog2(), self.tier_depth(node.ilog2()));
        let root = node >> (depth - top);
        let earlier = (1 << top) - 1 + (root - (1 << top)) * ((1 << self.hop_height) - 1);
        earlier + node - ((root - 1) << (depth - top)) - 1
    }

    /// For a tree in which each node keeps the catalogs of its two children.
    #[inline]
    pub(crate) fn catalog_of(self, child: u32) -> u32 {
        2 * self.number_of(child / 2) + child % 2
    }
}
