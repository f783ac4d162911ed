//! The tables of cooperative search: a tree of catalogs, cut into blocks that a team crosses in one
//! hop each.
//!
//! A block's *members* are the catalogs of its nodes, followed by the guides of the blocks directly
//! under it. The block's own *guide* is a sorted list of every `stride`-th key of each member. For
//! each key of the guide the block keeps a *row*, the paper's skeleton tree, with the number of
//! keys of each member that are not above it.
//!
//! A search key's *rank* in a list is the number of keys that are less than it. Its rank in the
//! guide selects a row, and the row leaves a *window* of fewer than `stride` keys to search in each
//! member.

use crate::kernels::prelude::*;

record! {
    /// Where each table starts in `hops_words`. The table of blocks starts at 0, and has parents
    /// before their children.
    struct HopsLayout {
        /// The number of catalogs. Lists are numbered with the catalogs first, block by block, and
        /// then the guide of each block.
        catalog_count: u32,
        /// For each list, the position of its first key among the keys.
        starts: u32,
        /// The keys of all the lists, end to end.
        keys: u32,
        /// The rows of all the blocks.
        rows: u32,
        /// A table that the structure's owner adds for its own kernels.
        extras: u32,
    }
}

/// The table of blocks stores the first four fields of each [`Block`]. It has one extra entry, so
/// that the other fields are differences between neighbours.
pub(crate) const BLOCK_WORDS: u32 = 4;

#[derive(Clone, Copy)]
pub(crate) struct Block {
    /// The number of its first catalog.
    pub(crate) catalogs: u32,
    /// The number of its first child block.
    pub(crate) children: u32,
    /// Where its rows start within the table of rows.
    pub(crate) rows: u32,
    /// Its guide takes one in this many keys of each member.
    pub(crate) stride: u32,
    pub(crate) catalog_count: u32,
    /// The number of its members, which is the length of a row.
    pub(crate) width: u32,
}

bindings! {
    struct Hops<'a> as HopsTwin in "cascade/cooperative/hops" {
        hops_layout: HopsLayout,
        /// All the tables, end to end.
        hops_words: &'a Buffer<u32>,
    }
}

impl<W: Watch> HopsTwin<'_, W> {
    #[inline(always)]
    pub(crate) fn block_at(&self, number: u32) -> Block {
        let [catalogs, children, rows, stride, catalogs_end, children_end] =
            std::array::from_fn(|i| self.hops_words.get(BLOCK_WORDS * number + i as u32));
        let catalog_count = catalogs_end - catalogs;
        Block {
            catalogs,
            children,
            rows,
            stride,
            catalog_count,
            width: catalog_count + children_end - children,
        }
    }

    #[inline(always)]
    pub(crate) fn key_at(&self, position: u32) -> u32 {
        self.hops_words.get(self.hops_layout.keys + position)
    }

    /// A word of the owner's own table.
    #[inline(always)]
    pub(crate) fn extra(&self, index: u32) -> u32 {
        self.hops_words.get(self.hops_layout.extras + index)
    }

    #[inline(always)]
    pub(crate) fn list_start(&self, list: u32) -> u32 {
        self.hops_words.get(self.hops_layout.starts + list)
    }

    /// The start and end of a list among the keys.
    #[inline(always)]
    pub(crate) fn list_at(&self, list: u32) -> [u32; 2] {
        [self.list_start(list), self.list_start(list + 1)]
    }

    /// The list number of a block's guide.
    #[inline(always)]
    pub(crate) fn guide_of(&self, block: u32) -> u32 {
        self.hops_layout.catalog_count + block
    }

    /// The list number of one of a block's members.
    #[inline(always)]
    pub(crate) fn list_of(&self, block: Block, member: u32) -> u32 {
        match member.checked_sub(block.catalog_count) {
            Some(child) => self.guide_of(block.children + child),
            None => block.catalogs + member,
        }
    }

    /// The first and last position at which a key can fall in a member's list, given the key's rank
    /// in the block's guide.
    #[inline(always)]
    pub(crate) fn window_of(&self, block: Block, rank: u32, member: u32) -> [u32; 2] {
        let [mut low, end] = self.list_at(self.list_of(block, member));
        if rank > 0 {
            low += self
                .hops_words
                .get(self.hops_layout.rows + block.rows + (rank - 1) * block.width + member);
        }
        [low, end.min(low + block.stride - 1)]
    }

    /// The first position in a range whose key is not below `key`, or the end of the range. It is
    /// found by binary search.
    #[inline(always)]
    pub(crate) fn place_in(&self, [low, high]: [u32; 2], key: u32) -> u32 {
        partition_point(low..high, |position| self.key_at(position) < key)
    }
}
