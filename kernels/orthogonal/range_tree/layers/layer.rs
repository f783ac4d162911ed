//! A tree over the last axis whose levels are bridged, so that one search at the root serves them all.
//!
//! Each level is one list, with every node's entries together and in root_list. The next level is the
//! entries that go left, and then those that go right. So a position in one list gives the position in
//! either child, and in the node's catalog, by counting the entries before it that go there.

use crate::backend::step::record;

record! {
    /// An item, and the first and last leaf of its span within its node.
    struct NodeEntry {
        item: u32,
        first: u32,
        last: u32,
    }
}

record! {
    /// Of 32 entries, which go one destination; and where the first of those goes.
    struct RankBlock {
        mask: u32,
        before: u32,
    }
}

/// The destinations. A level has a plane of rank blocks for each.
pub(crate) const LEFT: u32 = 0;
pub(crate) const RIGHT: u32 = 1;
pub(crate) const CATALOG: u32 = 2;
pub(crate) const DESTINATIONS: u32 = 3;

pub(crate) const RANK_BLOCK_LEN: u32 = 32;

record! {
    struct Layer {
        /// Its nodes have two to this power leaves.
        height: u32,
        len: u32,
        /// Where its rank blocks start, and how many there are in each plane.
        rank_blocks_start: u32,
        block_count: u32,
        /// What to add to a position from the plane [`CATALOG`], modulo 2³², for the true one.
        catalog_shift: u32,
    }
}

impl Layer {
    /// Where the rank block of an entry is.
    #[inline(always)]
    pub(crate) fn rank_block(self, destination: u32, position: u32) -> u32 {
        self.rank_blocks_start + destination * self.block_count + position / RANK_BLOCK_LEN
    }
}
