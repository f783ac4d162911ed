//! The trapezoids of one level's samples, and the cutting of other fragments into them.
//!
//! The paper finds a segment's trapezoids in tables that take n¹³ processors to make. Here a sample of
//! √n has a sorted list for each of its slabs, which is O(n) entries in all, and a fragment is cut by
//! searching at its middle and halving. That takes O(log n) rounds, and O(log n) work for each piece.

use super::{MAX_ENTRIES, NESTED, Table};
use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::{Result, within_limit};
use crate::kernels::segments::nested::fragment::Fragments;
use crate::kernels::segments::nested::{
    cut_fragments, enter_sample, key_cells, list_walls, make_trapezoids, middle_slabs, slab_ranges,
};
use crate::kernels::shared::order::{Natural, Order, WideKeyed};
use crate::kernels::shared::span::Span;
use crate::primitives::arrange::{Concatenation, Selection, distinct};
use crate::primitives::scan::offsets_from_counts;

pub(super) struct Samples {
    /// By region, and by slab.
    pub(super) walls: Table,
    pub(super) entries: Table,
    pub(super) trapezoid_of: Buffer<u32>,
    bounds: Buffer<u32>,
}

/// The slabs that each fragment reaches, and how many those are.
fn stretches(
    backend: &Backend,
    all: Fragments,
    walls: &Table,
) -> Result<(Buffer<WideKeyed>, Buffer<u32>)> {
    let len = all.fragments.len();
    let mut made = (backend.zeroed(len)?, backend.zeroed(len)?);
    let (stretches, lens) = &mut made;
    backend.run(
        len,
        slab_ranges::Step {
            all,
            walls: &walls.entries,
            wall_starts: &walls.starts,
            stretches,
            lens,
        },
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
            Table::new(backend, distinct(backend, Natural::new(), &walls)?.0, region_count)?;

        let (stretches, lens) = &stretches(backend, sample, &walls)?;
        let (ref slots, len) = offsets_from_counts(backend, lens, MAX_ENTRIES, NESTED)?;
        let mut entries = backend.zeroed(len)?;
        backend.run(
            len,
            enter_sample::Step {
                sample_len,
                sample: sample.fragments,
                stretches,
                slots,
                entries: &mut entries,
            },
        )?;
        let entries = Table::sorted(backend, order, entries, walls.entries.len())?;
        let (trapezoid_of, bounds) = trapezoids(backend, &walls.entries, &entries)?;
        Ok(Self { walls, entries, trapezoid_of, bounds })
    }

    pub(super) fn trapezoid_count(&self) -> u32 {
        self.bounds.len() / 2
    }

    /// The pieces of fragments, each with a trapezoid for its list.
    pub(super) fn cut(
        &self,
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        fragments: &Buffer<WideKeyed>,
        spans: &Buffer<Span>,
    ) -> Result<Concatenation<WideKeyed>> {
        let (Self { trapezoid_of, bounds, .. }, walls) = (self, &self.walls.entries);
        let (mut open, mut all) = (
            stretches(backend, Fragments { fragments, spans }, &self.walls)?.0,
            Concatenation::default(),
        );
        while let len @ 1.. = open.len() {
            within_limit(all.len() as usize + len as usize, MAX_ENTRIES, NESTED)?;
            let (mut pieces, sides, mut flags) =
                (backend.zeroed(len)?, &mut backend.zeroed(2 * len)?, backend.zeroed(2 * len)?);
            backend.run(
                len,
                middle_slabs::Step { fragments, stretches: &open, pieces: &mut pieces },
            )?;
            self.entries.rank(backend, order, &mut pieces)?;
            let (all_open, slab_count) = (Fragments { fragments: &open, spans }, walls.len());
            let step = cut_fragments::Step {
                all: all_open,
                slab_count,
                walls,
                trapezoid_of,
                bounds,
                pieces: &mut pieces,
                sides,
                flags: &mut flags,
            };
            backend.run(len, step)?;
            all.append(pieces)?;
            open = Selection::new(backend, flags)?.take(backend, sides, 0, 0)?;
        }
        Ok(all)
    }
}

/// Each cell's trapezoid, and each trapezoid's bounds.
fn trapezoids(
    backend: &Backend,
    walls: &Buffer<WideKeyed>,
    entries: &Table,
) -> Result<(Buffer<u32>, Buffer<u32>)> {
    let (Table { entries, starts: entry_starts }, slab_count) = (entries, walls.len());
    let cell_count = entries.len() + slab_count;
    let (mut cells, slab_of) = (backend.zeroed(cell_count)?, &mut backend.zeroed(cell_count)?);
    backend.run(
        cell_count,
        key_cells::Step { slab_count, entries, entry_starts, cells: &mut cells, slab_of },
    )?;
    let cells = &merge_sorted(backend, Natural::new(), cells, Schedule::LevelByLevel)?;

    let mut trapezoid_of = backend.zeroed(cell_count)?;
    let mut run = |is_counted, heads: &mut _, bounds: &mut _| {
        let step = make_trapezoids::Step {
            is_counted,
            cell_count,
            cells,
            slab_of,
            walls,
            heads,
            trapezoid_of: &mut trapezoid_of,
            bounds,
        };
        backend.run(cell_count, step)
    };
    let mut flags = backend.zeroed(cell_count)?;
    run(0, &mut flags, &mut backend.zeroed(0)?)?;
    let mut heads = Selection::new(backend, flags)?;
    let mut bounds = backend.zeroed(2 * heads.len)?;
    run(1, &mut heads.slots, &mut bounds)?;
    Ok((trapezoid_of, bounds))
}
