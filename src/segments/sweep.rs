//! The endpoints of segments in sweep order, and the tree of slabs between them.
//!
//! This is the segment tree of Goodrich, *Intersecting Line Segments in Parallel with an
//! Output-Sensitive Number of Processors*, §3. Each Cover list is sorted on its own, by the height at
//! a wall of its slab. Unlike "above", that is an order even among segments that cross.

use super::lines::Uploaded;
use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::lib::keyed::Keyed;
use crate::kernels::lib::order::Natural;
use crate::kernels::lib::segment::Segment;
use crate::kernels::lib::slab::{Entry, Slabs, WallOrder};
use crate::kernels::lib::tip::{SLAB_LEN, Stop, Tip};
use crate::kernels::slab_covers::{self, Nodes};
use crate::kernels::{slab_columns, sweep_heads, sweep_link, sweep_probe, sweep_stops, sweep_tips};
use crate::primitives::arrange::Selection;
use crate::primitives::scan::allot;

const MAX_ENTRIES: u32 = 1 << 28;

pub(super) struct Sweep {
    pub(super) backend: Backend,
    /// How it sorts.
    pub(super) schedule: Schedule,
    pub(super) segments: Buffer<Segment>,
    tips: Buffer<Tip>,
    /// The distinct points, and the number of each tip's by its id.
    pub(super) stops: Buffer<Stop>,
    pub(super) stop_of: Buffer<u32>,
}

/// Sorted entries, taken apart as [`slab_columns`] explains.
pub(super) struct Columns {
    pub(super) entries: Buffer<Entry>,
    pub(super) members: Buffer<Keyed>,
    pub(super) ranks: Buffer<u32>,
    pub(super) weights: Buffer<u32>,
}

impl Sweep {
    pub(super) fn new(backend: &Backend, lines: Uploaded, schedule: Schedule) -> Result<Self> {
        let Uploaded { segments, tags } = lines;
        let mut tips = backend.zeroed(2 * segments.len())?;
        backend.run(
            segments.len(),
            sweep_tips::Step { segments: &segments, tags: &tags, tips: &mut tips },
        )?;
        Self::of_tips(backend, segments, tips, schedule)
    }

    /// For pieces of `segments`, whose two tips are given.
    pub(super) fn of_tips(
        backend: &Backend,
        segments: Buffer<Segment>,
        tips: Buffer<Tip>,
        schedule: Schedule,
    ) -> Result<Self> {
        let mut tips = merge_sorted(backend, Natural::new(), tips, schedule)?;
        let tip_count = tips.len();
        let (positions, mut flags) = (&mut backend.zeroed(tip_count)?, backend.zeroed(tip_count)?);
        backend.run(tip_count, sweep_heads::Step { tips: &tips, positions, flags: &mut flags })?;
        let Selection { slots, len, .. } = &Selection::new(backend, flags)?;

        let (mut stop_of, mut stops) = (backend.zeroed(tip_count)?, backend.zeroed(*len)?);
        backend.run(
            tip_count,
            sweep_link::Step { positions, slots, tips: &mut tips, stop_of: &mut stop_of },
        )?;
        backend.run(
            tip_count,
            sweep_stops::Step { tip_count, tips: &tips, slots, stops: &mut stops },
        )?;
        Ok(Self { backend: backend.clone(), schedule, segments, tips, stops, stop_of })
    }

    pub(super) fn slabs(&self) -> Slabs<'_> {
        let Self { segments, tips, .. } = self;
        let width = tips.len().div_ceil(SLAB_LEN).next_power_of_two();
        Slabs { width, tip_count: tips.len(), segments, tips }
    }

    /// Finds the places among the tips of stops that may be anywhere.
    pub(super) fn place(&self, stops: &mut Buffer<Stop>) -> Result<()> {
        let tips = &self.tips;
        self.backend.run(stops.len(), sweep_probe::Step { tip_count: tips.len(), tips, stops })
    }

    /// The unsorted Cover lists of some nodes, and then `room` blank entries.
    pub(super) fn covers(&self, wanted: Nodes, room: u32) -> Result<Buffer<Entry>> {
        let (backend, slabs) = (&self.backend, self.slabs());
        let enter = |counting, slots: &mut _, entries: &mut _| {
            backend
                .run(slabs.tip_count, slab_covers::Step { slabs, wanted, counting, slots, entries })
        };
        let mut counts = backend.zeroed(slabs.tip_count)?;
        enter(1, &mut counts, &mut backend.zeroed(0)?)?;
        let (mut slots, len) =
            allot(backend, &counts, MAX_ENTRIES, "entries in the tree of slabs")?;
        let mut entries = backend.zeroed(len + room)?;
        if len > 0 {
            enter(0, &mut slots, &mut entries)?;
        }
        Ok(entries)
    }

    /// Sorts entries by node, and then from bottom to top at its left or its right wall.
    pub(super) fn sorted(&self, entries: Buffer<Entry>, at_right_wall: bool) -> Result<Columns> {
        let (backend, slabs, len) = (&self.backend, self.slabs(), entries.len());
        let order = WallOrder { slabs, at_right_wall: at_right_wall.into() };
        let mut columns = Columns {
            entries: merge_sorted(backend, order, entries, self.schedule)?,
            members: backend.zeroed(len)?,
            ranks: backend.zeroed(len)?,
            weights: backend.zeroed(len)?,
        };
        let Columns { entries, members, ranks, weights } = &mut columns;
        backend.run(len, slab_columns::Step { slabs, entries, members, ranks, weights })?;
        Ok(columns)
    }

    pub(super) fn bytes(&self) -> usize {
        self.segments.bytes() + self.tips.bytes() + self.stops.bytes() + self.stop_of.bytes()
    }
}
