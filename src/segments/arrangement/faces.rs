//! Finds the cycles, the vertical shadows and the faces of an arrangement.
//!
//! Sorting the half-edges around each vertex links them into cycles. A face with holes has several
//! cycles, and the shadow of a hole's leftmost vertex falls on another cycle of the same face.
//! Following those shadows groups the cycles into faces.
//!
//! Both stages use pointer jumping to find the least *label* on a cycle. Label 0 stands for the
//! unbounded face, the next labels for the event points, and the rest for the half-edges.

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
    /// For each half-edge, the next one around its face, as the link's successor.
    pub(super) links: Vec<Jump>,
    /// Each half-edge's face.
    pub(super) of_half_edge: Vec<u32>,
    /// Each event point's shadows, as the half-edges that run rightward.
    pub(super) shadows: Vec<Shadow>,
}

impl Faces {
    /// Finds the faces. Afterwards the event points of `tree` are ranked among the edges' endpoints
    /// instead of the segments', so only their coordinates remain of use.
    pub(super) fn new(tree: &mut SegmentTree, graph: &Graph) -> Result<Self> {
        let (
            SegmentTree { backend, segments, event_points, schedule, .. },
            Graph { crossings, edges },
        ) = (&mut *tree, graph);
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

        // The shadows must fall on edges, not on whole segments, so the edges get a tree too.
        let shadow_index = ShadowIndex::new(
            SegmentTree::of_endpoints(backend, lines, endpoints, *schedule)?,
            Default::default(),
        )?;
        shadow_index.tree.rank_points(event_points)?;
        let shadows = &shadow_index.shadows(event_points)?;
        // Pointer jumping overwrites the links, so they are read first.
        let next = backend.read(&links, 0..len)?;
        let (count, of_label) =
            faces(backend, event_point_count, shadows, &jumped(backend, MIN, links)?)?;
        Ok(Self {
            count,
            links: next,
            of_half_edge: backend.read(&of_label, 1 + event_point_count..of_label.len())?,
            shadows: backend.read(shadows, 0..event_point_count)?,
        })
    }
}

/// Returns the number of faces, and the face of each label.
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
    let (loops, representatives, mut flags) =
        (&jumped(backend, MIN, links)?, &mut backend.zeroed(len)?, backend.zeroed(len)?);
    backend.run(len, find_faces::Step { loops, representatives, is_representative: &mut flags })?;
    let faces = Selection::new(backend, flags)?;
    Ok((faces.len, gathered(backend, &faces.slots, representatives)?))
}
