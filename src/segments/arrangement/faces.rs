//! The cycles, shadows and faces of an arrangement's graph.

use super::graph::Graph;
use crate::backend::{Backend, Buffer};
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::primitives::list_link::Jump;
use crate::kernels::primitives::scan::combine::MIN;
use crate::kernels::segments::arrangement::dart::DartOrder;
use crate::kernels::segments::arrangement::{
    find_faces, link_cycles, link_half_edges, make_pieces,
};
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::primitives::arrange::{Selection, gathered};
use crate::primitives::list::jumped;
use crate::primitives::sort::runs;
use crate::segments::segment_tree::SegmentTree;
use crate::segments::segment_tree::shadows::ShadowIndex;

pub(super) struct Faces {
    pub(super) count: u32,
    /// For each half-edge, the next as its successor, and its face.
    pub(super) links: Vec<Jump>,
    pub(super) of_half_edge: Vec<u32>,
    /// For each event point, among the half-edges that run rightward.
    pub(super) shadows: Vec<Shadow>,
}

impl Faces {
    /// It leaves the event points placed among the edges, and no longer among the segments.
    pub(super) fn new(sweep: &mut SegmentTree, graph: &Graph) -> Result<Self> {
        let (
            SegmentTree { backend, segments, event_points, schedule, .. },
            Graph { crossings, edges },
        ) = (&mut *sweep, graph);
        let (event_point_count, len) = (event_points.len(), 2 * edges.len());
        let mut pieces = (backend.zeroed(edges.len())?, backend.zeroed(len)?, backend.zeroed(len)?);
        let (lines, darts, endpoints) = &mut pieces;
        backend.run(
            edges.len(),
            make_pieces::Step {
                event_point_count,
                segments,
                event_points,
                crossings,
                edges,
                lines,
                darts,
                endpoints,
            },
        )?;
        let (lines, darts, endpoints) = pieces;

        let darts = &merge_sorted(backend, DartOrder { lines: &lines }, darts, *schedule)?;
        let (starts, mut links) = (
            &runs(backend, darts, 2 * (event_point_count + crossings.len()))?.starts,
            backend.zeroed(len)?,
        );
        backend.run(
            len,
            link_half_edges::Step { event_point_count, darts, starts, links: &mut links },
        )?;

        let covers = ShadowIndex::new(
            SegmentTree::of_endpoints(backend, lines, endpoints, *schedule)?,
            Default::default(),
        )?;
        covers.tree.rank_points(event_points)?;
        let shadows = &covers.shadows(event_points)?;
        let next = backend.read(&links, 0..len)?;
        let (count, of_name) =
            faces(backend, event_point_count, shadows, &jumped(backend, MIN, links)?)?;
        Ok(Self {
            count,
            links: next,
            of_half_edge: backend.read(&of_name, 1 + event_point_count..of_name.len())?,
            shadows: backend.read(shadows, 0..event_point_count)?,
        })
    }
}

/// The number of faces, and the face of each of the names that [`graph_next`] explains.
fn faces(
    backend: &Backend,
    event_point_count: u32,
    shadows: &Buffer<Shadow>,
    cycles: &Buffer<Jump>,
) -> Result<(u32, Buffer<u32>)> {
    let len = 1 + event_point_count + cycles.len();
    let mut links = backend.zeroed(len)?;
    backend
        .run(len, link_cycles::Step { event_point_count, shadows, cycles, links: &mut links })?;
    let (loops, leaders, mut flags) =
        (&jumped(backend, MIN, links)?, &mut backend.zeroed(len)?, backend.zeroed(len)?);
    backend.run(len, find_faces::Step { loops, leaders, is_leader: &mut flags })?;
    let faces = Selection::new(backend, flags)?;
    Ok((faces.len, gathered(backend, &faces.slots, leaders)?))
}
