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
use crate::kernels::segments::segment_tree::endpoint::{Endpoint, EventPoint, SLAB_LEN};
use crate::kernels::segments::segment_tree::enter_covers::Nodes;
use crate::kernels::segments::segment_tree::slab::{Entry, Slabs, WallOrder};
use crate::kernels::segments::segment_tree::{
    enter_covers, flag_event_points, link_endpoints, make_endpoints, make_event_points,
    rank_points, unzip_entries,
};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::primitives::arrange::Selection;
use crate::primitives::scan::offsets_from_counts;

const MAX_ENTRIES: u32 = 1 << 28;

pub(crate) struct SegmentTree {
    pub(crate) backend: Backend,
    /// How it sorts.
    pub(crate) schedule: Schedule,
    pub(crate) segments: Buffer<Segment>,
    endpoints: Buffer<Endpoint>,
    /// The distinct points, and the number of each endpoint's by its id.
    pub(crate) event_points: Buffer<EventPoint>,
    pub(crate) event_point_of: Buffer<u32>,
}

/// Sorted entries, taken apart as [`slab_columns`] explains.
pub(crate) struct Columns {
    pub(crate) entries: Buffer<Entry>,
    pub(crate) members: Buffer<Keyed>,
    pub(crate) ranks: Buffer<u32>,
    pub(crate) weights: Buffer<u32>,
}

impl SegmentTree {
    pub(crate) fn new(backend: &Backend, lines: Uploaded, schedule: Schedule) -> Result<Self> {
        let Uploaded { segments, tags } = lines;
        let mut endpoints = backend.zeroed(2 * segments.len())?;
        backend.run(
            segments.len(),
            make_endpoints::Step { segments: &segments, tags: &tags, endpoints: &mut endpoints },
        )?;
        Self::of_endpoints(backend, segments, endpoints, schedule)
    }

    /// For pieces of `segments`, whose two endpoints are given.
    pub(crate) fn of_endpoints(
        backend: &Backend,
        segments: Buffer<Segment>,
        endpoints: Buffer<Endpoint>,
        schedule: Schedule,
    ) -> Result<Self> {
        let mut endpoints = merge_sorted(backend, Natural::new(), endpoints, schedule)?;
        let endpoint_count = endpoints.len();
        let (positions, mut flags) =
            (&mut backend.zeroed(endpoint_count)?, backend.zeroed(endpoint_count)?);
        backend.run(
            endpoint_count,
            flag_event_points::Step { endpoints: &endpoints, positions, flags: &mut flags },
        )?;
        let Selection { slots, len, .. } = &Selection::new(backend, flags)?;

        let (mut event_point_of, mut event_points) =
            (backend.zeroed(endpoint_count)?, backend.zeroed(*len)?);
        backend.run(
            endpoint_count,
            link_endpoints::Step {
                positions,
                slots,
                endpoints: &mut endpoints,
                event_point_of: &mut event_point_of,
            },
        )?;
        backend.run(
            endpoint_count,
            make_event_points::Step {
                endpoint_count,
                endpoints: &endpoints,
                slots,
                event_points: &mut event_points,
            },
        )?;
        Ok(Self {
            backend: backend.clone(),
            schedule,
            segments,
            endpoints,
            event_points,
            event_point_of,
        })
    }

    pub(crate) fn slabs(&self) -> Slabs<'_> {
        let Self { segments, endpoints, .. } = self;
        let width = endpoints.len().div_ceil(SLAB_LEN).next_power_of_two();
        Slabs { width, endpoint_count: endpoints.len(), segments, endpoints }
    }

    /// Finds the places among the endpoints of event points that may be anywhere.
    pub(crate) fn rank_points(&self, event_points: &mut Buffer<EventPoint>) -> Result<()> {
        let endpoints = &self.endpoints;
        self.backend.run(
            event_points.len(),
            rank_points::Step { endpoint_count: endpoints.len(), endpoints, event_points },
        )
    }

    /// The unsorted Cover lists of some nodes, and then `room` blank entries.
    pub(crate) fn covers(&self, wanted: Nodes, room: u32) -> Result<Buffer<Entry>> {
        let (backend, slabs) = (&self.backend, self.slabs());
        let enter = |counting, slots: &mut _, entries: &mut _| {
            backend.run(
                slabs.endpoint_count,
                enter_covers::Step { slabs, wanted, counting, slots, entries },
            )
        };
        let mut counts = backend.zeroed(slabs.endpoint_count)?;
        enter(1, &mut counts, &mut backend.zeroed(0)?)?;
        let (mut slots, len) =
            offsets_from_counts(backend, &counts, MAX_ENTRIES, "entries in the tree of slabs")?;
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
        self.segments.bytes()
            + self.endpoints.bytes()
            + self.event_points.bytes()
            + self.event_point_of.bytes()
    }
}
