//! The tables of a finished grid, and the search of one point in them.

use super::cell::*;
use super::run::{RUN_QUADS, Run, SnappedRun};
use crate::geometry::Xy;
use crate::geometry::location::{OUTSIDE, lower_of};
use crate::kernels::locate::location::left_to_tree;
use crate::kernels::prelude::*;
use crate::kernels::shared::lattice::Lattice;

record! {
    /// The shape of the top table, which has a word for each cell of one size, row by row. It saves
    /// a query the way down from the root.
    struct GridLayout {
        columns: u32,
        rows: u32,
        /// Its cells are two to this power units wide.
        top_bits: u32,
        /// Where it starts in `grid_words`.
        top_start: u32,
        /// Where the first run starts in `grid_snapped`. On rayon that is at a cache line.
        snapped_start: u32,
    }
}

impl GridLayout {
    /// The last lattice point of the top table. Points beyond the table are moved to its border,
    /// which is clear of every edge.
    #[inline(always)]
    pub(crate) fn last_point(self) -> [u32; 2] {
        [self.columns, self.rows].map(|cells| (cells << self.top_bits) - 1)
    }

    /// Where the word of a lattice point's cell is in the top table.
    #[inline(always)]
    pub(crate) fn top_cell(self, [x, y]: [u32; 2]) -> u32 {
        (y >> self.top_bits) * self.columns + (x >> self.top_bits)
    }
}

bindings! {
    /// A grid, ready to search.
    struct Tables<'a> as TablesTwin in "locate/method/grid/tables" {
        grid_lattice: Lattice,
        grid_layout: GridLayout,
        /// The cells and the leaves, as `cell.rs` lays them out.
        grid_words: &'a Buffer<u32>,
        grid_snapped: &'a Buffer<[u32; 4]>,
        /// Only a point that is very near an edge needs these two.
        grid_runs: &'a Buffer<Run>,
        grid_vertices: &'a Buffer<Xy>,
    }
}

/// The answer for a point that may be in several polygons, if all of them are wanted.
pub(crate) const SEVERAL: u32 = u32::MAX;

impl<W: Watch> TablesTwin<'_, W> {
    #[inline(always)]
    pub(crate) fn snapped_point(&self, point: Xy) -> [u32; 2] {
        let ([x, y], [last_x, last_y]) =
            (self.grid_lattice.snap(point), self.grid_layout.last_point());
        [x.min(last_x), y.min(last_y)]
    }

    /// The word of the smallest cell that has a lattice point.
    #[inline(always)]
    pub(crate) fn cell_at(&self, snapped: [u32; 2]) -> u32 {
        let layout = self.grid_layout;
        let mut word = self.grid_words.get(layout.top_start + layout.top_cell(snapped));
        let mut bits = layout.top_bits;
        while tag_of(word) == SPLIT {
            bits -= SPLIT_BITS;
            word = self.grid_words.get(offset_of(word) + child_at(snapped, bits));
        }
        word
    }

    /// Whether an entry of a leaf adds an odd number of crossings to its part's count, and whether
    /// the point is on one of its edges.
    pub(crate) fn test_entry(
        &self,
        [edges, flags]: [u32; 2],
        snapped: [u32; 2],
        point: Xy,
    ) -> (bool, bool) {
        let (number, snapped) = (run_of(edges), snapped.map(|it| it as i32));
        let start = self.grid_layout.snapped_start + number * RUN_QUADS;
        let run = SnappedRun::of(self.grid_snapped.slice(start..start + RUN_QUADS));
        let constant = (run.ends_not_above(snapped[1]) | FLIPS) & flags;
        let (mut is_odd, mut is_on) = (constant.count_ones() % 2 == 1, false);
        for k in 0..RUN_EDGES {
            let edge = run.edge(k as usize);
            let (mut crosses, is_near) = edge.test(snapped);
            if is_near && edges >> k & 1 == 1 {
                let run = self.grid_runs.get(number);
                let ends = [k, k + 1].map(|k| self.grid_vertices.get(run.vertex(k)));
                let exactly = edge.crosses_exactly(snapped, ends, point);
                (crosses, is_on) = (exactly == Some(true), is_on || exactly.is_none());
            }
            is_odd ^= crosses;
        }
        (is_odd, is_on)
    }

    /// Calls `visit` with the `Location` of the point in each part of a leaf that has it.
    #[inline(always)]
    pub(crate) fn for_each_hit(
        &self,
        leaf: u32,
        snapped: [u32; 2],
        point: Xy,
        mut visit: impl FnMut(u32),
    ) {
        let (mut is_inside, mut is_on) = (false, false);
        for i in 0..entry_count(self.grid_words.get(leaf + 1)) {
            let at = leaf + LEAF_HEADER_WORDS + i * ENTRY_WORDS;
            let entry @ [_, flags] = [at, at + 1].map(|at| self.grid_words.get(at));
            let (is_odd, touches) = self.test_entry(entry, snapped, point);
            (is_inside, is_on) = (is_inside ^ is_odd, is_on | touches);
            if flags & ENDS_PART != 0 {
                match (is_on, is_inside) {
                    (true, _) => visit(on_boundary(flags >> FLAG_BITS)),
                    (false, true) => visit(inside(flags >> FLAG_BITS)),
                    (false, false) => {}
                }
                (is_inside, is_on) = (false, false);
            }
        }
    }

    /// The `Location` of a point, or [`left_to_tree`] if its cell is crowded. If `wants_all`, it is
    /// [`SEVERAL`] for such a point, and for one that is in more than one part.
    pub(crate) fn answer(&self, point: Xy, wants_all: bool) -> u32 {
        let snapped = self.snapped_point(point);
        let word = self.cell_at(snapped);
        if is_answer(word) {
            return word;
        }
        let leaf = offset_of(word);
        let [mut lowest, flags] = [leaf, leaf + 1].map(|at| self.grid_words.get(at));
        let mut has_several = flags >= IS_CROWDED;
        self.for_each_hit(leaf, snapped, point, |hit| {
            has_several |= lowest != OUTSIDE;
            lowest = lower_of(lowest, hit);
        });
        match (wants_all && has_several, flags & IS_CROWDED != 0) {
            (true, _) => SEVERAL,
            (false, true) => left_to_tree(lowest),
            (false, false) => lowest,
        }
    }
}
