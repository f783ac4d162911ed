//! The vertices and edges of an arrangement, from the pairs of segments that meet.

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
    /// One cut at each vertex that is no event point.
    pub(super) crossings: Buffer<Cut>,
    /// The right vertex, the left, and the lowest-numbered segment that it lies on.
    pub(super) edges: Buffer<WideKeyed>,
}

impl Graph {
    pub(super) fn new(sweep: &SegmentTree, pairs: &Buffer<WideKeyed>) -> Result<Self> {
        let SegmentTree { backend, event_points, event_point_of, schedule, .. } = sweep;
        let (knots, knot_of) = &knots(sweep, pairs)?;
        let (knot_count, event_point_count) = (knots.len(), event_points.len());
        let (leaders, mut flags) = (&mut backend.zeroed(knot_count)?, backend.zeroed(knot_count)?);
        backend.run(
            knot_count,
            find_representatives::Step { knots, knot_of, leaders, is_leader: &mut flags },
        )?;
        let Selection { slots, len, .. } = &Selection::new(backend, flags)?;

        let mut graph =
            Self { crossings: backend.zeroed(*len)?, edges: backend.zeroed(knot_count)? };
        let Self { crossings, edges } = &mut graph;
        backend.run(
            knot_count,
            make_edges::Step {
                knot_count,
                event_point_count,
                knots,
                event_point_of,
                leaders,
                slots,
                edges,
                crossings,
            },
        )?;

        // Segments that overlap give one edge between them. The last of all is the one of all ones.
        let order = Natural::new();
        let (edges, _) =
            distinct(backend, order, &merge_sorted(backend, order, graph.edges, *schedule)?)?;
        let len = edges.len().saturating_sub(1);
        Ok(Self { edges: copied(backend, order, &edges, 0..len, len)?, ..graph })
    }
}

/// The first cut in each place on each segment, and each cut's place by its slot.
fn knots(sweep: &SegmentTree, pairs: &Buffer<WideKeyed>) -> Result<(Buffer<Cut>, Buffer<u32>)> {
    let SegmentTree { backend, segments, schedule, .. } = sweep;
    let (pair_count, len) = (pairs.len(), 2 * (pairs.len() + segments.len()));
    let mut cuts = backend.zeroed(len)?;
    backend.run(len / 2, make_cuts::Step { pair_count, segments, pairs, cuts: &mut cuts })?;
    let cuts = &merge_sorted(backend, CutOrder { breaks_ties: 1, segments }, cuts, *schedule)?;
    let (knots, heads) = distinct(backend, CutOrder { breaks_ties: 0, segments }, cuts)?;
    let mut knot_of = backend.zeroed(len)?;
    backend
        .run(len, mark_split_points::Step { cuts, slots: &heads.slots, knot_of: &mut knot_of })?;
    Ok((knots, knot_of))
}
