//! Fills the top table. An invocation takes a square of 4 × 4 of its cells, which are the children of
//! one cell, and goes down to that cell from the root. If it is not split, they all get its word.

use crate::kernels::locate::method::grid::cell::{SPLIT, SPLIT_BITS, child_at, offset_of, tag_of};
use crate::kernels::locate::method::grid::tables::GridLayout;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/fill_top";
    struct Step<'a> {
        top: GridLayout,
        /// The root cell, whose word is the first, is two to this power units wide.
        root_bits: u32,
        words: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, square: u32) {
        let GridLayout { columns, rows, top_bits, top_start, .. } = self.top;
        let [left, bottom] = [square % columns.div_ceil(4) * 4, square / columns.div_ceil(4) * 4];
        let (mut word, mut bits) = (self.words.get(0), self.root_bits);
        while tag_of(word) == SPLIT && bits > top_bits + SPLIT_BITS {
            bits -= SPLIT_BITS;
            word = self.words.get(offset_of(word) + child_at([left, bottom], bits - top_bits));
        }
        for row in bottom..rows.min(bottom + 4) {
            for column in left..columns.min(left + 4) {
                let own = match tag_of(word) {
                    SPLIT => self.words.get(offset_of(word) + child_at([column, row], 0)),
                    _ => word,
                };
                self.words.set(top_start + row * columns + column, own);
            }
        }
    }
}
