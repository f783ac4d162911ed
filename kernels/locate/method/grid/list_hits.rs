//! Lists all that the grid knows of a point, for `locate_all`. An invocation takes one point.
//!
//! It emits pairs of the point's number and a word. The first word is the cell's list of covers (see
//! `build/level.rs`). Then comes [`ASK_THE_TREE`] if the cell is crowded, or else the point's
//! `Location` in each part of the leaf that has it.

use super::cell::*;
use super::tables::Tables;
use crate::geometry::Xy;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::shared::keyed::Keyed;

pub(crate) const ASK_THE_TREE: u32 = 0;

kernel! {
    "locate/method/grid/list_hits";
    struct Step<'a> {
        tables: Tables<'a>,
        points: &'a Buffer<Xy>,
        hits: AppendBuffer<'a, Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let emit = |value| _ = self.hits.emit(i, Keyed { key: i, value });
        let (point, words) = (self.points.get(i), &self.tables.grid_words);
        let snapped = self.tables.snapped_point(point);
        let word = self.tables.cell_at(snapped);
        if is_answer(word) {
            return emit(word);
        }
        let (leaf, flags) = (offset_of(word), words.get(offset_of(word) + 1));
        let end = leaf + LEAF_HEADER_WORDS + entry_count(flags) * ENTRY_WORDS;
        emit(words.get(if flags & HAS_COVER_LIST != 0 { end } else { leaf }));
        if flags & IS_CROWDED != 0 {
            emit(ASK_THE_TREE);
        }
        self.tables.for_each_hit(leaf, snapped, point, emit);
    }
}
