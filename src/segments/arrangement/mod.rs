//! The arrangement of segments as a planar graph (Goodrich, *Intersecting Line Segments in Parallel
//! with an Output-Sensitive Number of Processors*, Theorem 5.3).

mod faces;
mod graph;

use rayon::prelude::*;

use super::lines::Lines;
use super::segment_tree::SegmentTree;
use super::trapezoids::number;
use super::{Options, intersect};
use crate::backend::Backend;
use crate::cascade::Schedule;
use crate::error::Result;
use crate::geometry::crossing::Crossing;
use crate::geometry::{Point, Xy};
use crate::kernels::segments::arrangement::cut::Cut;
use crate::kernels::segments::segment::OVERLAP;
use faces::Faces;
use graph::Graph;

/// The planar graph that segments make: a vertex wherever one ends or they cross, an edge between
/// each two vertices that follow on a segment, and the faces that the edges enclose.
///
/// The graph is exact. Only the positions of crossings are rounded, so two may look the same.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Arrangement, Options};
///
/// let triangle = [[[-1.0, 0.0], [5.0, 0.0]], [[0.0, -1.0], [0.0, 4.0]], [[0.0, 4.0], [4.0, 0.0]]];
/// let graph = Arrangement::new(&Backend::cpu(), &triangle, Options::new())?;
/// assert_eq!((graph.vertices().len(), graph.half_edges().len() / 2, graph.face_count()), (6, 6, 2));
///
/// let around = graph.half_edges().iter().filter(|half| half.face() == 1);
/// let corners: Vec<_> = around.map(|half| graph.vertices()[half.origin()]).collect();
/// assert!(corners.len() == 3 && corners.contains(&[0.0, 0.0]));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Arrangement {
    vertices: Vec<Xy>,
    half_edges: Vec<HalfEdge>,
    shadows: Vec<[u32; 2]>,
    face_count: u32,
}

/// One side of an edge of an [`Arrangement`]. Its face is on its left.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct HalfEdge {
    origin: u32,
    next: u32,
    face: u32,
    segment: u32,
}

impl HalfEdge {
    /// The vertex that it leaves.
    pub fn origin(self) -> usize {
        self.origin as usize
    }

    /// The half-edge that follows it around its face.
    pub fn next(self) -> usize {
        self.next as usize
    }

    /// Its face. A face with holes has a cycle of half-edges for each, and the unbounded face is 0.
    pub fn face(self) -> usize {
        self.face as usize
    }

    /// The lowest-numbered segment that it lies on.
    pub fn segment(self) -> usize {
        self.segment as usize
    }
}

impl Arrangement {
    /// Builds it, in O((n + k) log² n) work for k pairs that meet beyond their endpoints. The host
    /// rounds the crossings.
    ///
    /// # Errors
    /// As for [`intersections`](super::intersections), which finds those pairs.
    pub fn new(backend: &Backend, segments: &[[impl Point; 2]], options: Options) -> Result<Self> {
        backend.attempt(|backend| {
            let mut lines = Lines::new(segments)?;
            // So that the id of an endpoint says whether it is a left or a right end.
            lines.tags.fill(0);
            let pairs = intersect::list(backend, lines.clone(), OVERLAP, options.method)?;
            let mut sweep =
                SegmentTree::new(backend, lines.clone().upload(backend)?, Schedule::LevelByLevel)?;
            let graph = Graph::new(&sweep, &pairs)?;
            let Faces { count, links, of_half_edge, shadows } = Faces::new(&mut sweep, &graph)?;

            let mut vertices: Vec<Xy> = backend
                .download(sweep.event_points)?
                .iter()
                .map(|event_point| event_point.at)
                .collect();
            let ends = |segment: u32| lines.segments[segment as usize].ends();
            let rounded = |cut: Cut| Crossing::of(ends(cut.segment), ends(cut.by / 2)).nearest;
            vertices.par_extend(backend.download(graph.crossings)?.into_par_iter().map(rounded));

            let halves = backend
                .download(graph.edges)?
                .into_iter()
                .flat_map(|it| [(it.high, it.value), (it.low, it.value)]);
            let half_edges =
                halves.zip(links).zip(of_half_edge).map(|(((origin, segment), link), face)| {
                    HalfEdge { origin, next: link.successor, face, segment }
                });
            let shadows = shadows.iter().map(|shadow| shadow.nearest).collect();
            Ok(Self { vertices, half_edges: half_edges.collect(), shadows, face_count: count })
        })
    }

    /// The distinct endpoints, by x and then by y, and after them the other crossings.
    pub fn vertices(&self) -> &[[f64; 2]] {
        &self.vertices
    }

    /// Half-edges `2i` and `2i + 1` are twins. The first runs toward greater x, or else greater y.
    pub fn half_edges(&self) -> &[HalfEdge] {
        &self.half_edges
    }

    /// The number of faces, the unbounded one included.
    pub fn face_count(&self) -> usize {
        self.face_count as usize
    }

    /// The vertical shadows of each vertex that is an endpoint: the half-edges that face it from
    /// directly below and from directly above, if there are any.
    ///
    /// A ray that grazes a vertex passes just right of it on the way down, and just left of it on the
    /// way up. So it always ends within an edge.
    pub fn shadows(&self) -> impl ExactSizeIterator<Item = [Option<usize>; 2]> {
        self.shadows
            .iter()
            .map(|&[below, above]| [number(below), number(above).map(|half| half + 1)])
    }
}
