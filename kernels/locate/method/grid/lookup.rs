//! Looks a point up in the grid, which gives its exact label or else none.

use super::cell::{
    LEAF, LEAF_HEADER_WORDS, SPLIT, SPLIT_BITS, SPLIT_SIDE, UNIFORM, payload_of, tag_of,
};
use super::stroke::{MARGIN, STROKE_WORDS, Stroke};
use crate::geometry::Xy;
use crate::kernels::prelude::*;
use crate::kernels::shared::lattice::Lattice;

record! {
    /// The top level, whose cells come first in `grid_words`, row by row.
    struct GridLayout {
        columns: u32,
        rows: u32,
        cell_bits: u32,
    }
}

/// Stands for the label of a point that is too near an edge, or in too crowded a cell.
pub(crate) const UNSETTLED: u32 = u32::MAX;

bindings! {
    /// A grid, ready to search.
    struct Grid<'a> as GridTwin in "locate/method/grid/lookup" {
        grid_lattice: Lattice,
        grid_layout: GridLayout,
        grid_words: &'a Buffer<u32>,
    }
}

impl<W: Watch> GridTwin<'_, W> {
    /// The word of the part of a split cell that holds the point, given that part's size.
    #[inline(always)]
    pub(crate) fn child(&self, word: u32, bits: u32, snapped: [u32; 2]) -> u32 {
        let [column, row] = snapped.map(|coordinate| (coordinate >> bits) % SPLIT_SIDE);
        self.grid_words.get(payload_of(word) + row * SPLIT_SIDE + column)
    }

    #[inline(always)]
    pub(crate) fn leaf_label(&self, leaf: u32, bits: u32, snapped: [u32; 2]) -> u32 {
        let point @ [x, y] = snapped.map(u32::cast_signed);
        let wall = x >> bits << bits;
        let mut label = self.grid_words.get(leaf + 1);
        let mut is_near = false;
        let first = leaf + LEAF_HEADER_WORDS;
        let words = self.grid_words.slice(first..first + self.grid_words.get(leaf) * STROKE_WORDS);
        for stroke in bytemuck::cast_slice::<u32, Stroke>(words) {
            let offset = stroke.side(point);
            is_near |= (offset.abs() <= i64::from(MARGIN) * stroke.slack())
                & (stroke.ay - MARGIN <= y)
                & (y <= stroke.by + MARGIN);
            label = label.wrapping_add(stroke.weight(wall, y, offset < 0));
        }
        if is_near { UNSETTLED } else { label }
    }

    pub(crate) fn grid_label(&self, point: Xy) -> u32 {
        let snapped @ [x, y] = self.grid_lattice.snap(point);
        let GridLayout { columns, rows, cell_bits: mut bits } = self.grid_layout;
        if x >> bits >= columns || y >> bits >= rows {
            return 0;
        }
        let mut word = self.grid_words.get((y >> bits) * columns + (x >> bits));
        while tag_of(word) == SPLIT {
            bits -= SPLIT_BITS;
            word = self.child(word, bits, snapped);
        }
        match tag_of(word) {
            UNIFORM => payload_of(word),
            LEAF => self.leaf_label(payload_of(word), bits, snapped),
            _ => UNSETTLED,
        }
    }
}
