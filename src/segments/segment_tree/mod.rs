//! The segment tree (Goodrich, *Intersecting Line Segments in Parallel with an Output-Sensitive
//! Number of Processors*, §3).
//!
//! The input is segments, which may cross. Their endpoints are sorted in sweep order, and a
//! complete binary tree is laid over them, so each node stands for a vertical slab of the plane. A
//! segment covers a node if it spans the node's slab but not that of its parent, and a node's Cover
//! list holds the segments that cover it. A segment is in at most two lists on each level. Every
//! segment that passes over or under a point is in a list on the path from that point's leaf to the
//! root, or else has an endpoint in that leaf.
//!
//! [`SegmentTree`] holds only the sorted endpoints. It makes Cover lists on request, since some of
//! its users want only a few nodes at a time. All the lists together have O(n log n) entries, and
//! sorting them takes O(n log² n) work, in O(log n) time if the merges are pipelined.
//!
//! Each list is sorted on its own, by height at one wall of its slab. Unlike the relation "above",
//! that is a total order even among segments that cross. This is how the tree differs from
//! [`super::plane_sweep_tree`], which is faster to build and to search but needs segments that do
//! not cross. It departs from the paper in that a leaf holds 32 endpoints.

pub(super) mod shadows;
mod sorted_lists;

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

/// The most entries in the Cover lists that are made at one time.
const MAX_ENTRIES: u32 = 1 << 28;

/// Segments and their sorted endpoints, which give the tree its shape.
pub(crate) struct SegmentTree {
    pub(crate) backend: Backend,
    /// Whether its merge sorts are pipelined, or run level by level.
    pub(crate) schedule: Schedule,
    pub(crate) segments: Buffer<Segment>,
    /// In sweep order, one group after another.
    endpoints: Buffer<Endpoint>,
    /// The distinct points at which the segments of each group end, in the same order.
    pub(crate) event_points: Buffer<EventPoint>,
    /// The number of each endpoint's event point, by the endpoint's id.
    pub(crate) event_point_of: Buffer<u32>,
}

/// Sorted entries, and the separate arrays that [`unzip_entries`] makes of them.
pub(crate) struct Columns {
    /// The entries, each with its own index as its rank.
    pub(crate) entries: Buffer<Entry>,
    /// Each entry's node as the key, and its segment's id as the value.
    pub(crate) members: Buffer<Keyed>,
    /// The rank that each entry had before this sort.
    pub(crate) ranks: Buffer<u32>,
    /// The weight of each entry's segment.
    pub(crate) weights: Buffer<u32>,
}

impl SegmentTree {
    /// Sorts the endpoints of whole segments, and finds their event points.
    pub(crate) fn new(backend: &Backend, lines: Uploaded, schedule: Schedule) -> Result<Self> {
        let Uploaded { segments, tags } = lines;
        let mut endpoints = backend.zeroed(2 * segments.len())?;
        backend.run(
            segments.len(),
            make_endpoints::Step { segments: &segments, tags: &tags, endpoints: &mut endpoints },
        )?;
        Self::of_endpoints(backend, segments, endpoints, schedule)
    }

    /// Builds the tree from two given endpoints for each segment, in any order. They need not be
    /// the segment's own, so a caller can put just a part of each segment in the tree.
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

    /// The tree as an argument of a step.
    pub(crate) fn slabs(&self) -> Slabs<'_> {
        let Self { segments, endpoints, .. } = self;
        let width = endpoints.len().div_ceil(SLAB_LEN).next_power_of_two();
        Slabs { width, endpoint_count: endpoints.len(), segments, endpoints }
    }

    /// Finds where query points fall among the endpoints, and fills in their positions and gaps.
    /// The tree must have only group 0.
    pub(crate) fn rank_points(&self, event_points: &mut Buffer<EventPoint>) -> Result<()> {
        let endpoints = &self.endpoints;
        self.backend.run(
            event_points.len(),
            rank_points::Step { endpoint_count: endpoints.len(), endpoints, event_points },
        )
    }

    /// The entries of the wanted nodes' Cover lists, unsorted, followed by `room` blank entries for
    /// the caller to fill.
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
            offsets_from_counts(backend, &counts, MAX_ENTRIES, "entries in the segment tree")?;
        let mut entries = backend.zeroed(len + room)?;
        if len > 0 {
            enter(0, &mut slots, &mut entries)?;
        }
        Ok(entries)
    }

    /// Sorts entries by node, and then from bottom to top at the node's left or right wall.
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
