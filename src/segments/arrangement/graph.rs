//! Finds the vertices and edges of an arrangement, from the pairs of segments that meet.
//!
//! 1. Each pair gives a *cut* on each of its segments, and each segment has a cut at both ends.
//! 2. The cuts are sorted along each segment. Those at the same point form one *split point*.
//! 3. A crossing is a split point on each segment through it. The one on the lowest-numbered
//!    segment is its *representative*, and gets a vertex number.
//! 4. Each two consecutive split points on a segment give an edge.
//!
//! The first vertices are the event points, which are the distinct endpoints. The crossings follow.

use crate::backend::Buffer;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::segments::arrangement::cut::{Cut, CutOrder};
use crate::kernels::segments::arrangement::{
    find_representatives, make_cuts, make_edges, mark_split_points,
};
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::primitives::arrange::{Selection, copied, distinct};
use crate::segments::segment_tree::SegmentTree;

pub(super) struct Graph {
    /// One cut for each vertex that is not an event point.
    pub(super) crossings: Buffer<Cut>,
    /// The left vertex in `high`, the right one in `low`, and in `value` the lowest-numbered
    /// segment that the edge lies on.
    pub(super) edges: Buffer<WideKeyed>,
}

impl Graph {
    pub(super) fn new(tree: &SegmentTree, pairs: &Buffer<WideKeyed>) -> Result<Self> {
        let SegmentTree { backend, event_points, event_point_of, schedule, .. } = tree;
        let (split_points, split_point_of) = &split_points(tree, pairs)?;
        let (split_point_count, event_point_count) = (split_points.len(), event_points.len());
        let (representatives, mut flags) =
            (&mut backend.zeroed(split_point_count)?, backend.zeroed(split_point_count)?);
        backend.run(
            split_point_count,
            find_representatives::Step {
                split_points,
                split_point_of,
                representatives,
                is_representative: &mut flags,
            },
        )?;
        let Selection { slots, len, .. } = &Selection::new(backend, flags)?;

        let mut graph =
            Self { crossings: backend.zeroed(*len)?, edges: backend.zeroed(split_point_count)? };
        let Self { crossings, edges } = &mut graph;
        backend.run(
            split_point_count,
            make_edges::Step {
                split_point_count,
                event_point_count,
                split_points,
                event_point_of,
                representatives,
                slots,
                edges,
                crossings,
            },
        )?;

        // Overlapping segments give the same edge several times, and only the first is kept. The
        // placeholders sort to the end and become one item, which is dropped.
        let order = Natural::new();
        let (edges, _) =
            distinct(backend, order, &merge_sorted(backend, order, graph.edges, *schedule)?)?;
        let len = edges.len().saturating_sub(1);
        Ok(Self { edges: copied(backend, order, &edges, 0..len, len)?, ..graph })
    }
}

/// Returns the first cut of each split point, and each cut's split point by its slot.
fn split_points(
    tree: &SegmentTree,
    pairs: &Buffer<WideKeyed>,
) -> Result<(Buffer<Cut>, Buffer<u32>)> {
    let SegmentTree { backend, segments, schedule, .. } = tree;
    let (pair_count, len) = (pairs.len(), 2 * (pairs.len() + segments.len()));
    let mut cuts = backend.zeroed(len)?;
    backend.run(len / 2, make_cuts::Step { pair_count, segments, pairs, cuts: &mut cuts })?;
    let cuts = &merge_sorted(backend, CutOrder { breaks_ties: 1, segments }, cuts, *schedule)?;
    let (split_points, heads) = distinct(backend, CutOrder { breaks_ties: 0, segments }, cuts)?;
    let mut split_point_of = backend.zeroed(len)?;
    backend.run(
        len,
        mark_split_points::Step { cuts, slots: &heads.slots, split_point_of: &mut split_point_of },
    )?;
    Ok((split_points, split_point_of))
}
