//! Finds what each entry of a split cell means to that cell's children. An invocation takes one entry.
//! An entry of any other cell comes near no child.

use super::level::{HOLDS_CORNER, Level};
use super::part_totals::STARTS_PART;
use super::sizes::Sizes;
use super::split::{CROSSES_RAY, Split, split_run};
use crate::kernels::locate::method::grid::cell::{SPLIT_BITS, edges_of, run_of};
use crate::kernels::locate::method::grid::run::{RUN_QUADS, SnappedRun};
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/split_entries";
    struct Step<'a> {
        level: Level<'a>,
        sizes: &'a Buffer<Sizes>,
        snapped: &'a Buffer<[u32; 4]>,
        /// For each entry, a byte for each child as [`CROSSES_RAY`] describes it, and its term of `PartTotals`.
        child_bytes: &'a mut Buffer<[u32; 4]>,
        terms: &'a mut Buffer<[u32; 2]>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (level, entry) = (&self.level, self.level.entries.get(i));
        if self.sizes.get(entry.cell()).splits == 0 {
            return self.terms.set(i, [0, STARTS_PART]);
        }
        let start = run_of(entry.edges) * RUN_QUADS;
        let run = SnappedRun::of(self.snapped.slice(start..start + RUN_QUADS));
        let (corner, bits) = (level.corner_of(entry.cell()), level.cell_bits - SPLIT_BITS);
        let Split { edges, touched, crossings, toggles } =
            split_run(run, edges_of(entry.edges), corner, bits);
        let byte = |child: usize| edges[child] | ((crossings >> child & 1) * CROSSES_RAY) as u8;
        let rows: [[u8; 4]; 4] = bytemuck::cast(std::array::from_fn::<_, 16, _>(byte));
        self.child_bytes.set(i, rows.map(u32::from_le_bytes));

        // The children's corners start out like their parent's, which only the first entry counts.
        let starts_part = i == 0 || !entry.is_beside(level.entries.get(i - 1));
        let held = if starts_part && entry.cell_and_flags & HOLDS_CORNER != 0 { 0xffff } else { 0 };
        let count = touched.count_ones() | (u32::from(starts_part) * STARTS_PART);
        self.terms.set(i, [touched << 16 | (toggles ^ held), count]);
    }
}
