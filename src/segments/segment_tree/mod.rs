//! The endpoints of segments in sweep order, and the tree of slabs between them.
//!
//! This is the segment tree of Goodrich, *Intersecting Line Segments in Parallel with an
//! Output-Sensitive Number of Processors*, §3. Each Cover list is sorted on its own, by the height at
//! a wall of its slab. Unlike "above", that is an order even among segments that cross.

pub(crate) mod shadows;

use super::lines::Uploaded;
use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::{SLAB_LEN, Stop, Tip};
use crate::kernels::segments::segment_tree::enter_covers::Nodes;
use crate::kernels::segments::segment_tree::slab::{Entry, Slabs, WallOrder};
use crate::kernels::segments::segment_tree::{
    enter_covers, flag_event_points, link_endpoints, make_endpoints, make_event_points,
    rank_points, unzip_entries,
};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::primitives::arrange::Selection;
use crate::primitives::scan::allot;

const MAX_ENTRIES: u32 = 1 << 28;

pub(crate) struct Sweep {
    pub(crate) backend: Backend,
    /// How it sorts.
    pub(crate) schedule: Schedule,
    pub(crate) segments: Buffer<Segment>,
    tips: Buffer<Tip>,
    /// The distinct points, and the number of each tip's by its id.
    pub(crate) stops: Buffer<Stop>,
    pub(crate) stop_of: Buffer<u32>,
}

/// Sorted entries, taken apart as [`slab_columns`] explains.
pub(crate) struct Columns {
    pub(crate) entries: Buffer<Entry>,
    pub(crate) members: Buffer<Keyed>,
    pub(crate) ranks: Buffer<u32>,
    pub(crate) weights: Buffer<u32>,
}

impl Sweep {
    pub(crate) fn new(backend: &Backend, lines: Uploaded, schedule: Schedule) -> Result<Self> {
        let Uploaded { segments, tags } = lines;
        let mut tips = backend.zeroed(2 * segments.len())?;
        backend.run(
            segments.len(),
            make_endpoints::Step { segments: &segments, tags: &tags, tips: &mut tips },
        )?;
        Self::of_tips(backend, segments, tips, schedule)
    }

    /// For pieces of `segments`, whose two tips are given.
    pub(crate) fn of_tips(
        backend: &Backend,
        segments: Buffer<Segment>,
        tips: Buffer<Tip>,
        schedule: Schedule,
    ) -> Result<Self> {
        let mut tips = merge_sorted(backend, Natural::new(), tips, schedule)?;
        let tip_count = tips.len();
        let (positions, mut flags) = (&mut backend.zeroed(tip_count)?, backend.zeroed(tip_count)?);
        backend.run(
            tip_count,
            flag_event_points::Step { tips: &tips, positions, flags: &mut flags },
        )?;
        let Selection { slots, len, .. } = &Selection::new(backend, flags)?;

        let (mut stop_of, mut stops) = (backend.zeroed(tip_count)?, backend.zeroed(*len)?);
        backend.run(
            tip_count,
            link_endpoints::Step { positions, slots, tips: &mut tips, stop_of: &mut stop_of },
        )?;
        backend.run(
            tip_count,
            make_event_points::Step { tip_count, tips: &tips, slots, stops: &mut stops },
        )?;
        Ok(Self { backend: backend.clone(), schedule, segments, tips, stops, stop_of })
    }

    pub(crate) fn slabs(&self) -> Slabs<'_> {
        let Self { segments, tips, .. } = self;
        let width = tips.len().div_ceil(SLAB_LEN).next_power_of_two();
        Slabs { width, tip_count: tips.len(), segments, tips }
    }

    /// Finds the places among the tips of stops that may be anywhere.
    pub(crate) fn place(&self, stops: &mut Buffer<Stop>) -> Result<()> {
        let tips = &self.tips;
        self.backend.run(stops.len(), rank_points::Step { tip_count: tips.len(), tips, stops })
    }

    /// The unsorted Cover lists of some nodes, and then `room` blank entries.
    pub(crate) fn covers(&self, wanted: Nodes, room: u32) -> Result<Buffer<Entry>> {
        let (backend, slabs) = (&self.backend, self.slabs());
        let enter = |counting, slots: &mut _, entries: &mut _| {
            backend.run(
                slabs.tip_count,
                enter_covers::Step { slabs, wanted, counting, slots, entries },
            )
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
    pub(crate) fn sorted(&self, entries: Buffer<Entry>, at_right_wall: bool) -> Result<Columns> {
        let (backend, slabs, len) = (&self.backend, self.slabs(), entries.len());
        let order = WallOrder { slabs, at_right_wall: at_right_wall.into() };
        let mut columns = Columns {
            entries: merge_sorted(backend, order, entries, self.schedule)?,
            members: backend.zeroed(len)?,
            ranks: backend.zeroed(len)?,
            weights: backend.zeroed(len)?,
        };
        let Columns { entries, members, ranks, weights } = &mut columns;
        backend.run(len, unzip_entries::Step { slabs, entries, members, ranks, weights })?;
        Ok(columns)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.segments.bytes() + self.tips.bytes() + self.stops.bytes() + self.stop_of.bytes()
    }
}
