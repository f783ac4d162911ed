//! The search of a nested tree, which finds the items directly below and above a point.
//!
//! On each level the point is in one region. Three binary searches find its slab, its cell in that
//! slab, and its place among the pieces that span the cell's trapezoid. That place is its region on
//! the next level. Whatever a search finds is nearer to the point than all that was found before.
//! The last region is a leaf, whose few fragments are all tested.

use std::ops::Range;

use super::fragment::END_BITS;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::order::WideKeyed;

/// The table of each leaf region's fragments.
const LEAVES: u32 = 0;
/// The table of each other region's walls.
const WALLS: u32 = 1;
/// The table of the sample's fragments in each slab.
const ENTRIES: u32 = 2;
/// The trapezoid of each cell. It has no entries, and stands where a table's starts would.
const TRAPEZOIDS: u32 = 3;
/// The table of the pieces that span each trapezoid.
const SPANNING: u32 = 4;
/// The length of a level's directory. For each of the five tables it has two words: where the
/// entries are in `nest_lists`, and where the starts of the lists are in `nest_words`.
const LEVEL_WORDS: u32 = 10;

bindings! {
    /// A nested tree, ready to search.
    struct Nest<'a> as NestTwin in "segments/nested/nest" {
        /// Where the first level's directory starts in `nest_words`. Those of the other levels
        /// follow it.
        nest_start: u32,
        /// The entries of every table.
        nest_lists: &'a Buffer<WideKeyed>,
        /// The starts of every table's lists, and the directories.
        nest_words: &'a Buffer<u32>,
    }
}

/// The query point, as the tests that a search makes on it. In WGSL, the kernel defines a struct
/// `Seeker` and three functions of these names.
pub(crate) trait Seeker {
    /// Whether the point's position is within the span that has this index.
    fn is_present(&self, span: u32) -> bool;
    /// Whether an item that is present at the point's position lies under the point.
    fn lies_under(&self, item: u32) -> bool;
    /// Whether the item `first` is below the item `second`. Both are present at the point's
    /// position.
    fn is_beneath(&self, first: u32, second: u32) -> bool;
}

impl<W: Watch> NestTwin<'_, W> {
    /// Where a table starts in `nest_lists`, and one list's range within that table. `level` is
    /// where the level's directory starts.
    #[inline(always)]
    fn list_of(&self, level: u32, table: u32, list: u32) -> (u32, Range<u32>) {
        let starts = self.nest_words.get(level + 2 * table + 1) + list;
        (
            self.nest_words.get(level + 2 * table),
            self.nest_words.get(starts)..self.nest_words.get(starts + 1),
        )
    }

    /// The number of the cell that holds the point, in a list that is sorted from bottom to top.
    /// The items on either side of that cell replace those in `found`.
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

    /// The highest item that lies under the point, and the lowest that does not. Where there is
    /// none, it gives the greatest `u32`.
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
