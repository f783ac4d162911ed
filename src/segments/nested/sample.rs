//! The trapezoidal decomposition of each region's sample, and the cutting of other fragments at the
//! walls of its trapezoids.
//!
//! A wall through each endpoint of the sample divides a region into slabs, and the sample's
//! fragments divide each slab into cells. Cells in consecutive slabs that lie between the same two
//! fragments form one trapezoid.
//!
//! The paper finds a segment's trapezoids in tables that take n¹³ processors to make (§3.4). Here
//! each slab has a sorted list, which for a sample of √n makes O(n) entries in all. A fragment is
//! cut by finding the trapezoid at its middle slab, and then doing the same on both sides of that.
//! This takes O(log n) rounds, and O(log n) work for each piece.

use super::table::ListTable;
use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::{Result, within_limit};
use crate::kernels::segments::nested::cells::SortedCells;
use crate::kernels::segments::nested::fragment::Fragments;
use crate::kernels::segments::nested::{
    cut_fragments, enter_sample, flag_trapezoids, key_cells, list_walls, make_trapezoids,
    middle_slabs, slab_ranges,
};
use crate::kernels::shared::order::{Natural, Order, WideKeyed};
use crate::kernels::shared::span::Span;
use crate::primitives::arrange::{Concatenation, Selection, distinct};
use crate::primitives::scan::offsets_from_counts;

/// The most entries or pieces on one level, and what an error calls them.
const MAX_ENTRIES: u32 = 1 << 28;
const ENTRIES_NAME: &str = "entries at one level of the nested tree";

/// The trapezoidal decompositions of the samples of all the regions on one level.
pub(super) struct Samples {
    /// For each region, the left walls of its slabs, from left to right. A slab's number is the
    /// index of its wall in this table.
    pub(super) walls: ListTable,
    /// For each slab, the sample's fragments that span it, from bottom to top.
    pub(super) entries: ListTable,
    /// The trapezoid of each cell.
    pub(super) trapezoid_of: Buffer<u32>,
    /// For each trapezoid, its first slab and the one after its last.
    bounds: Buffer<u32>,
}

/// The range of slabs that each fragment reaches, and the length of each range.
fn ranges_of(
    backend: &Backend,
    all: Fragments,
    walls: &ListTable,
) -> Result<(Buffer<WideKeyed>, Buffer<u32>)> {
    let len = all.fragments.len();
    let mut made = (backend.zeroed(len)?, backend.zeroed(len)?);
    let (ranges, lens) = &mut made;
    backend.run(
        len,
        slab_ranges::Step { all, walls: &walls.entries, wall_starts: &walls.starts, ranges, lens },
    )?;
    Ok(made)
}

impl Samples {
    pub(super) fn new(
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        sample: Fragments,
        region_count: u32,
    ) -> Result<Self> {
        let sample_len = sample.fragments.len();
        let mut walls = backend.zeroed(3 * sample_len)?;
        backend.run(sample_len, list_walls::Step { sample, walls: &mut walls })?;
        let walls = merge_sorted(backend, Natural::new(), walls, Schedule::LevelByLevel)?;
        let walls =
            ListTable::new(backend, distinct(backend, Natural::new(), &walls)?.0, region_count)?;

        let (ranges, lens) = &ranges_of(backend, sample, &walls)?;
        let (ref slots, len) = offsets_from_counts(backend, lens, MAX_ENTRIES, ENTRIES_NAME)?;
        let mut entries = backend.zeroed(len)?;
        backend.run(
            len,
            enter_sample::Step {
                sample_len,
                sample: sample.fragments,
                ranges,
                slots,
                entries: &mut entries,
            },
        )?;
        let entries = ListTable::sorted(backend, order, entries, walls.entries.len())?;
        let (trapezoid_of, bounds) = trapezoids(backend, &walls.entries, &entries)?;
        Ok(Self { walls, entries, trapezoid_of, bounds })
    }

    pub(super) fn trapezoid_count(&self) -> u32 {
        self.bounds.len() / 2
    }

    /// Cuts fragments at the walls of the trapezoids. Each piece has its trapezoid's number in
    /// `high`.
    pub(super) fn cut(
        &self,
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        fragments: &Buffer<WideKeyed>,
        spans: &Buffer<Span>,
    ) -> Result<Concatenation<WideKeyed>> {
        let (Self { trapezoid_of, bounds, .. }, walls) = (self, &self.walls.entries);
        // `open` holds the ranges of slabs in which the fragments have yet to be cut.
        let (mut open, mut all) = (
            ranges_of(backend, Fragments { fragments, spans }, &self.walls)?.0,
            Concatenation::default(),
        );
        while let len @ 1.. = open.len() {
            within_limit(all.len() as usize + len as usize, MAX_ENTRIES, ENTRIES_NAME)?;
            let (mut pieces, remainders, mut flags) =
                (backend.zeroed(len)?, &mut backend.zeroed(2 * len)?, backend.zeroed(2 * len)?);
            backend
                .run(len, middle_slabs::Step { fragments, ranges: &open, pieces: &mut pieces })?;
            self.entries.rank(backend, order, &mut pieces)?;
            let (all_open, slab_count) = (Fragments { fragments: &open, spans }, walls.len());
            let step = cut_fragments::Step {
                all: all_open,
                slab_count,
                walls,
                trapezoid_of,
                bounds,
                pieces: &mut pieces,
                remainders,
                flags: &mut flags,
            };
            backend.run(len, step)?;
            all.append(pieces)?;
            open = Selection::new(backend, flags)?.take(backend, remainders, 0, 0)?;
        }
        Ok(all)
    }
}

/// Merges cells into trapezoids. It returns the trapezoid of each cell, and the bounds of each
/// trapezoid.
fn trapezoids(
    backend: &Backend,
    walls: &Buffer<WideKeyed>,
    entries: &ListTable,
) -> Result<(Buffer<u32>, Buffer<u32>)> {
    let (ListTable { entries, starts: entry_starts }, slab_count) = (entries, walls.len());
    let cell_count = entries.len() + slab_count;
    let (mut cells, slab_of) = (backend.zeroed(cell_count)?, &mut backend.zeroed(cell_count)?);
    backend.run(
        cell_count,
        key_cells::Step { slab_count, entries, entry_starts, cells: &mut cells, slab_of },
    )?;
    let cells = &merge_sorted(backend, Natural::new(), cells, Schedule::LevelByLevel)?;

    let sorted = SortedCells { cell_count, cells, slab_of, walls };

    let mut flags = backend.zeroed(cell_count)?;
    backend.run(cell_count, flag_trapezoids::Step { sorted, flags: &mut flags })?;
    let Selection { slots, len, .. } = &Selection::new(backend, flags)?;
    let (mut trapezoid_of, mut bounds) = (backend.zeroed(cell_count)?, backend.zeroed(2 * len)?);
    let step = make_trapezoids::Step {
        sorted,
        slots,
        trapezoid_of: &mut trapezoid_of,
        bounds: &mut bounds,
    };
    backend.run(cell_count, step)?;
    Ok((trapezoid_of, bounds))
}
