//! Fills the rows of all the blocks. One invocation takes one pair of a guide's key and a member of
//! its block, and counts by binary search the member's keys that are not above that key.

use super::hops::{BLOCK_WORDS, Hops};
use crate::kernels::prelude::*;

kernel! {
    "cascade/cooperative/fill_rows";
    struct Step<'a> {
        /// The tables, complete except for the rows.
        hops: Hops<'a>,
        /// The rows of all the blocks, which the host then copies into the tables.
        rows: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let hops = &self.hops;
        let has_begun = |block| hops.hops_words.get(BLOCK_WORDS * block + 2) <= i;
        let number = partition_point(1..hops.hops_layout.starts / BLOCK_WORDS, has_begun) - 1;
        let block = hops.block_at(number);
        let key =
            hops.key_at(hops.list_start(hops.guide_of(number)) + (i - block.rows) / block.width);
        let list = hops.list_at(hops.list_of(block, (i - block.rows) % block.width));
        self.rows.set(i, hops.place_in(list, key + 1) - list[0]);
    }
}
