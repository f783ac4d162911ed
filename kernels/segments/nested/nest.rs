//! The search of a nested tree. What it finds at each level is nearer than all before.

use std::ops::Range;

use super::fragment::END_BITS;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::order::WideKeyed;

/// A level has these tables, and for each, two words: where it starts in `nest_lists`, and where the
/// starts of its lists do in `nest_words`. For the trapezoids of the cells, only the second.
pub(crate) const LEAVES: u32 = 0;
pub(crate) const WALLS: u32 = 1;
pub(crate) const ENTRIES: u32 = 2;
pub(crate) const TRAPEZOIDS: u32 = 3;
pub(crate) const SPANNING: u32 = 4;
pub(crate) const LEVEL_WORDS: u32 = 10;

bindings! {
    struct Nest<'a> as NestTwin in "segments/nested/nest" {
        /// Where the first level's words are.
        nest_start: u32,
        nest_lists: &'a Buffer<WideKeyed>,
        nest_words: &'a Buffer<u32>,
    }
}

/// What a search must know of its point. In WGSL, these are functions that take a `Seeker`.
pub(crate) trait Seeker {
    fn is_present(&self, span: u32) -> bool;
    fn lies_under(&self, item: u32) -> bool;
    fn is_beneath(&self, first: u32, second: u32) -> bool;
}

impl<W: Watch> NestTwin<'_, W> {
    /// Where a table starts, and one list's range within it.
    #[inline(always)]
    fn list_of(&self, level: u32, table: u32, list: u32) -> (u32, Range<u32>) {
        let starts = self.nest_words.get(level + 2 * table + 1) + list;
        (
            self.nest_words.get(level + 2 * table),
            self.nest_words.get(starts)..self.nest_words.get(starts + 1),
        )
    }

    /// The cell of a sorted list that has the point.
    #[inline(always)]
    fn cell_in(
        &self,
        level: u32,
        table: u32,
        list: u32,
        seeker: &impl Seeker,
        found: &mut [u32; 2],
    ) -> u32 {
        let (base, entries) = self.list_of(level, table, list);
        list + partition_point(entries, |k| {
            let item = self.nest_lists.get(base + k).low;
            let is_under = seeker.lies_under(item);
            found[usize::from(!is_under)] = item;
            is_under
        })
    }

    /// The highest item under the point, and the lowest that is not, or [`NONE`].
    pub(crate) fn neighbours_at(&self, position: u32, seeker: &impl Seeker) -> [u32; 2] {
        let (mut level, mut region, mut found) = (self.nest_start, 0, [NONE; 2]);
        while let (base, walls) = self.list_of(level, WALLS, region)
            && !walls.is_empty()
        {
            let slab =
                partition_point(walls, |k| self.nest_lists.get(base + k).low <= position) - 1;
            let cell = self.cell_in(level, ENTRIES, slab, seeker, &mut found);
            let trapezoid =
                self.nest_words.get(self.nest_words.get(level + 2 * TRAPEZOIDS + 1) + cell);
            region = self.cell_in(level, SPANNING, trapezoid, seeker, &mut found);
            level += LEVEL_WORDS;
        }
        let (base, leaves) = self.list_of(level, LEAVES, region);
        for leaf in self.nest_lists.slice(base + leaves.start..base + leaves.end) {
            if seeker.is_present(leaf.value >> END_BITS) {
                let is_under = seeker.lies_under(leaf.low);
                let nearest = &mut found[usize::from(!is_under)];
                if *nearest == NONE || seeker.is_beneath(*nearest, leaf.low) == is_under {
                    *nearest = leaf.low;
                }
            }
        }
        found
    }
}
