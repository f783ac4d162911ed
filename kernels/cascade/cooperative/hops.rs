//! A tree of catalogs, cut into blocks that are each crossed in one hop.
//!
//! A block's *members* are its nodes' catalogs, and then the guides of the blocks just under it. Its own
//! *guide* has every `stride`-th key of each member. For each of those keys it keeps a *row*, the paper's
//! skeleton tree, with that key's rank in every member. A rank counts the keys that are less.

use crate::kernels::prelude::*;

record! {
    /// Where each table starts in `hops_words`. The blocks come first, parents before children.
    struct HopsLayout {
        /// The lists are so many catalogs, block by block, and then each block's guide.
        catalog_count: u32,
        /// For each list, its first position among the keys.
        starts: u32,
        keys: u32,
        rows: u32,
        /// Whatever else a search needs.
        extras: u32,
    }
}

/// The first four fields of [`Block`] are stored, for each block and for one more.
pub(crate) const BLOCK_WORDS: u32 = 4;

#[derive(Clone, Copy)]
pub(crate) struct Block {
    /// Its first catalog, its first child, and the start of its rows.
    pub(crate) catalogs: u32,
    pub(crate) children: u32,
    pub(crate) rows: u32,
    pub(crate) stride: u32,
    pub(crate) catalog_count: u32,
    /// The number of its members.
    pub(crate) width: u32,
}

bindings! {
    struct Hops<'a> as HopsTwin in "cascade/cooperative/hops" {
        hops_layout: HopsLayout,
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

    #[inline(always)]
    pub(crate) fn extra(&self, index: u32) -> u32 {
        self.hops_words.get(self.hops_layout.extras + index)
    }

    #[inline(always)]
    pub(crate) fn list_start(&self, list: u32) -> u32 {
        self.hops_words.get(self.hops_layout.starts + list)
    }

    #[inline(always)]
    pub(crate) fn list_at(&self, list: u32) -> [u32; 2] {
        [self.list_start(list), self.list_start(list + 1)]
    }

    #[inline(always)]
    pub(crate) fn guide_of(&self, block: u32) -> u32 {
        self.hops_layout.catalog_count + block
    }

    #[inline(always)]
    pub(crate) fn list_of(&self, block: Block, member: u32) -> u32 {
        match member.checked_sub(block.catalog_count) {
            Some(child) => self.guide_of(block.children + child),
            None => block.catalogs + member,
        }
    }

    /// The first and last position in a member's list at which a key can fall, given its rank in the block's guide.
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

    /// The first position in a range whose key is not below the given one.
    #[inline(always)]
    pub(crate) fn place_in(&self, [low, high]: [u32; 2], key: u32) -> u32 {
        partition_point(low..high, |position| self.key_at(position) < key)
    }
}
