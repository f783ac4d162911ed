//! One level of the grid while it is built: the children of the cells that the last level split.
//!
//! A cell has *entries*, for the runs that come near it, and *covers*, for the parts that hold all
//! of it but not all of its parent. Both are in the order of their parts.
//!
//! All the parts that hold a whole cell are known by one word, its *cover list*. That is the
//! `Location` that they give if there is at most one. Otherwise it has the tag `LEAF` and the number
//! of a [`Link`]. A child's list goes on with its parent's, so deep overlaps take linear space.

use crate::geometry::location::{OUTSIDE, lower_of};
use crate::kernels::locate::method::grid::cell::*;
use crate::kernels::locate::method::grid::run::SnappedRun;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use std::ops::Range;

record! {
    /// An entry of a cell, or a cover.
    struct Entry {
        /// An `edges_word`. A cover has no edges.
        edges: u32,
        /// Four times the cell's number within the level, plus [`HOLDS_CORNER`] and [`CROSSES_CORNER_RAY`].
        cell_and_flags: u32,
        part: u32,
        polygon: u32,
    }
}

/// The entry's part holds the cell's lower left corner.
pub(crate) const HOLDS_CORNER: u32 = 1;
/// The entry's run crosses the ray that goes left from that corner an odd number of times.
pub(crate) const CROSSES_CORNER_RAY: u32 = 2;

impl Entry {
    #[inline(always)]
    pub(crate) fn cell(self) -> u32 {
        self.cell_and_flags / 4
    }

    /// Whether both belong to one part and one cell.
    #[inline(always)]
    pub(crate) fn is_beside(self, other: Self) -> bool {
        self.cell() == other.cell() && self.part == other.part
    }
}

/// The flags of a leaf's entry, from those that it had while the grid was built.
///
/// Whatever the count of crossings takes from the corner is the same for all points of the cell, so
/// it is worked out here, once.
#[inline(always)]
pub(crate) fn leaf_flags(run: &SnappedRun, flags: u32, [x, y]: [i32; 2], ends_part: bool) -> u32 {
    let ends_left = run.ends_left_of(x);
    let crossings = (ends_left & run.ends_not_above(y)).count_ones()
        + u32::from(flags & CROSSES_CORNER_RAY != 0)
        + u32::from(ends_part && flags & HOLDS_CORNER != 0);
    ends_left | (crossings % 2 * FLIPS) | (u32::from(ends_part) * ENDS_PART)
}

/// One item of a cover list. Its key is a polygon, and its value is the list of the other parts.
pub(crate) type Link = Keyed;

record! {
    /// What a split cell hands down to its 16 children.
    struct Block {
        /// Its lower left corner.
        x: i32,
        y: i32,
        growth: u32,
        /// The `Location` given by the lowest polygon that covers it, and its cover list.
        lowest: u32,
        cover_list: u32,
    }
}

bindings! {
    struct Level<'a> as LevelTwin in "locate/method/grid/build/level" {
        /// The cells are two to this power units wide.
        cell_bits: u32,
        /// How many of `entries` are entries. The covers follow them.
        entry_total: u32,
        /// Cell `i` is child `i % 16` of block `i / 16`.
        blocks: &'a Buffer<Block>,
        /// Four words for each cell: where its entries start and end, and where its covers do.
        ranges: &'a Buffer<u32>,
        entries: &'a Buffer<Entry>,
    }
}

impl<W: Watch> LevelTwin<'_, W> {
    pub(crate) fn block_of(&self, cell: u32) -> Block {
        self.blocks.get(cell / CHILDREN)
    }

    pub(crate) fn corner_of(&self, cell: u32) -> [i32; 2] {
        let (Block { x, y, .. }, child) = (self.block_of(cell), (cell % CHILDREN) as i32);
        [x + ((child % 4) << self.cell_bits), y + ((child / 4) << self.cell_bits)]
    }

    pub(crate) fn entries_of(&self, cell: u32) -> Range<u32> {
        self.ranges.get(4 * cell)..self.ranges.get(4 * cell + 1)
    }

    pub(crate) fn covers_of(&self, cell: u32) -> Range<u32> {
        self.ranges.get(4 * cell + 2)..self.ranges.get(4 * cell + 3)
    }

    /// The `Location` given by the lowest polygon that covers a cell.
    pub(crate) fn lowest_cover(&self, cell: u32) -> u32 {
        let own = self.covers_of(cell).next().map(|i| inside(self.entries.get(i).polygon));
        lower_of(self.block_of(cell).lowest, own.unwrap_or(OUTSIDE))
    }

    /// How many links a cell adds. The very first part of a list needs none.
    pub(crate) fn link_count(&self, cell: u32) -> u32 {
        let starts_list = self.block_of(cell).cover_list == OUTSIDE;
        (self.covers_of(cell).len() as u32).saturating_sub(starts_list.into())
    }
}
