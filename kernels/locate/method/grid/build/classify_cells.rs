//! Decides what becomes of each cell, and notes the room that it needs. An invocation takes one cell.

use super::level::Level;
use super::rule::{Fate, Rule};
use super::sizes::Sizes;
use crate::kernels::locate::method::grid::cell::*;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/classify_cells";
    struct Step<'a> {
        rule: Rule,
        level: Level<'a>,
        sizes: &'a mut Buffer<Sizes>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, cell: u32) {
        let (level, block) = (&self.level, self.level.block_of(cell));
        let range = level.entries_of(cell);
        let count = range.len() as u32;
        // Each entry has an edge, so a long list is known to be crowded without being read.
        let edges = match count > self.rule.max_edges {
            true => count,
            false => range.map(|i| edges_of(level.entries.get(i).edges).count_ones()).sum(),
        };
        let mut sizes = Sizes { links: level.link_count(cell), ..Sizes::default() };
        let has_cover_list = sizes.links > 0 || !is_answer(block.cover_list);
        let header_words = LEAF_HEADER_WORDS + u32::from(has_cover_list);
        match self.rule.fate(level.cell_bits, block.growth, count, edges) {
            Fate::Split => sizes.splits = 1,
            Fate::Crowded => (sizes.leaf_words, sizes.crowded) = (header_words, count),
            Fate::Leaf if count == 0 && !has_cover_list => {}
            Fate::Leaf => {
                sizes.leaf_words = header_words + count * ENTRY_WORDS;
                sizes.leaf_entries = count;
            }
        }
        self.sizes.set(cell, sizes);
    }
}
