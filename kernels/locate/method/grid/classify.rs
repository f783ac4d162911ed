//! Decides which cells to split, and which to make leaves.

use super::cell::LEAF_HEADER_WORDS;
use super::stroke::STROKE_WORDS;
use crate::kernels::prelude::*;

/// Past this many strokes, the tree is as fast.
pub(crate) const MAX_LEAF_STROKES: u32 = 32;

kernel! {
    "locate/method/grid/classify";
    struct Step<'a> {
        split_above: u32,
        /// Where each cell's members start.
        starts: &'a Buffer<u32>,
        endpoint_sums: &'a Buffer<u32>,
        splits: &'a mut Buffer<u32>,
        leaf_sizes: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, cell: u32) {
        let (start, end) = (self.starts.get(cell), self.starts.get(cell + 1));
        let count = end - start;
        // Splitting multiplies the strokes that only pass through. Each stroke has just two endpoints,
        // so asking for endpoints keeps every level linear in size.
        let endpoints = || self.endpoint_sums.get(end) - self.endpoint_sums.get(start);
        if count > self.split_above && 2 * endpoints() >= count {
            self.splits.set(cell, 1);
        } else if count > 0 && count <= MAX_LEAF_STROKES {
            self.leaf_sizes.set(cell, LEAF_HEADER_WORDS + count * STROKE_WORDS);
        }
    }
}
