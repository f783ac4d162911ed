//! Tags each cell, and writes the leaves after the cells.

use super::cell::{CROWDED, LEAF, LEAF_HEADER_WORDS, SPLIT, UNIFORM, cell_word};
use super::level::Level;
use super::stroke::{STROKE_WORDS, Stroke};
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/fill";
    struct Step<'a> {
        level: Level<'a>,
        /// Where `words` will be in the grid.
        offset: u32,
        cell_count: u32,
        strokes: &'a Buffer<Stroke>,
        members: &'a Buffer<u32>,
        starts: &'a Buffer<u32>,
        splits: &'a Buffer<u32>,
        leaf_starts: &'a Buffer<u32>,
        words: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, cell: u32) {
        let start = self.starts.get(cell);
        let count = self.starts.get(cell + 1) - start;
        let payload = self.words.get(cell);
        if count == 0 {
            self.words.set(cell, cell_word(UNIFORM, payload));
        } else if self.splits.get(cell) != 0 {
            self.words.set(cell, cell_word(SPLIT, payload));
        } else if self.leaf_starts.get(cell) == self.leaf_starts.get(cell + 1) {
            self.words.set(cell, cell_word(CROWDED, 0));
        } else {
            let leaf = self.cell_count + self.leaf_starts.get(cell);
            self.words.set(cell, cell_word(LEAF, self.offset + leaf));
            self.write_leaf(leaf, self.level.cell_at(cell).corner, payload, start, count);
        }
    }

    /// The base is such that it and the strokes' weights add up to the label, anywhere in the cell.
    fn write_leaf(&self, leaf: u32, corner: [i32; 2], label: u32, start: u32, count: u32) {
        let mut base = label;
        for i in 0..count {
            let stroke = self.strokes.get(self.members.get(start + i));
            base = base.wrapping_sub(stroke.weight_at(corner[0], corner));
            let words: [u32; STROKE_WORDS as usize] = bytemuck::cast(stroke);
            for (slot, word) in (leaf + LEAF_HEADER_WORDS + i * STROKE_WORDS..).zip(words) {
                self.words.set(slot, word);
            }
        }
        self.words.set(leaf, count);
        self.words.set(leaf + 1, base);
    }
}
