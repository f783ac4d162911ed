//! Writes each cell's word, the header of its leaf if it has one, and the block that it hands down if
//! it is split. An invocation takes one cell.

use super::level::{Block, Level};
use super::part_totals::STARTS_PART;
use super::rule::grown;
use super::sizes::Sizes;
use crate::kernels::locate::method::grid::cell::*;
use crate::kernels::prelude::*;

record! {
    struct Starts {
        /// Where the words of this level and of the next will start among all the grid's words.
        words: u32,
        next_words: u32,
        /// Where the leaves start among the words of this level.
        leaves: u32,
        /// The number of this level's first link.
        links: u32,
    }
}

kernel! {
    "locate/method/grid/build/write_cells";
    struct Step<'a> {
        starts: Starts,
        level: Level<'a>,
        /// The scans of the cells' sizes, and of the entries' `PartTotals`.
        offsets: &'a Buffer<Sizes>,
        prefixes: &'a Buffer<[u32; 2]>,
        /// The words of this level: those of its cells, and then its leaves.
        words: &'a mut Buffer<u32>,
        next_blocks: &'a mut Buffer<Block>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, cell: u32) {
        let (level, block) = (&self.level, self.level.block_of(cell));
        let (before, after) = (self.offsets.get(cell), self.offsets.get(cell + 1));
        let (range, lowest) = (level.entries_of(cell), level.lowest_cover(cell));
        let count = range.len() as u32;
        let cover_list = match (after.links > before.links, is_answer(block.cover_list)) {
            (true, _) => tagged(LEAF, self.starts.links + after.links - 1),
            (false, true) => lowest,
            (false, false) => block.cover_list,
        };

        let mut word = lowest;
        if after.splits > before.splits {
            let [first, end] =
                [range.start, range.end].map(|i| self.prefixes.get(i)[1] % STARTS_PART);
            let ([x, y], growth) = (level.corner_of(cell), grown(block.growth, count, end - first));
            self.next_blocks.set(before.splits, Block { x, y, growth, lowest, cover_list });
            word = tagged(SPLIT, self.starts.next_words + before.splits * CHILDREN);
        } else if after.leaf_words > before.leaf_words {
            let leaf = self.starts.leaves + before.leaf_words;
            let mut flags = if after.crowded > before.crowded { IS_CROWDED } else { count };
            if !is_answer(cover_list) {
                flags |= HAS_COVER_LIST;
                self.words.set(self.starts.leaves + after.leaf_words - 1, cover_list);
            }
            self.words.set(leaf, lowest);
            self.words.set(leaf + 1, flags);
            word = tagged(LEAF, self.starts.words + leaf);
        }
        self.words.set(cell, word);
    }
}
