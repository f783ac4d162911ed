//! The arrangement of segments, as a doubly connected edge list (Goodrich, *Intersecting Line
//! Segments in Parallel with an Output-Sensitive Number of Processors*, Theorem 5.3).
//!
//! The input is the segments and the k pairs of them that meet. [`graph`] sorts the meeting points
//! along each segment, to get the vertices and edges. [`faces`] sorts the edges around each vertex,
//! to get the cycles, and groups those into faces. The work is O((n + k) log² n).
//!
//! A crossing is always stored as two segments and compared by exact predicates. Its coordinates
//! are computed only for the output. Unlike the paper, this allows any number of segments to
//! overlap or to meet in one point.

mod faces;
mod graph;

use super::lines::{LineSource, Lines};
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
use crate::parallel;
use faces::Faces;
use graph::Graph;

/// The planar graph that segments make. It has a vertex at every endpoint and every crossing, an
/// edge between each two consecutive vertices on a segment, and the faces that the edges enclose.
///
/// The graph is exact. Only the coordinates of crossings are rounded, so two different vertices may
/// have the same coordinates, and edges drawn between them may cross. For edges that are safe to pass
/// on, give the segments to [`snap_round`](super::snap_round()) first.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Arrangement, Options};
///
/// let triangle = [[[-1.0, 0.0], [5.0, 0.0]], [[0.0, -1.0], [0.0, 4.0]], [[0.0, 4.0], [4.0, 0.0]]];
/// let graph = Arrangement::new(&Backend::cpu(), &triangle, Options::new())?;
/// let edge_count = graph.half_edges().len() / 2;
/// assert_eq!((graph.vertices().len(), edge_count, graph.face_count()), (6, 6, 2));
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
    /// The vertex at which it starts, as an index into [`Arrangement::vertices`].
    pub fn origin(self) -> usize {
        self.origin as usize
    }

    /// The half-edge that follows it around its face, as an index into [`Arrangement::half_edges`].
    pub fn next(self) -> usize {
        self.next as usize
    }

    /// The number of the face on its left. The unbounded face is 0. A face with holes has one more
    /// cycle of half-edges for each hole.
    pub fn face(self) -> usize {
        self.face as usize
    }

    /// The lowest-numbered segment that it lies on.
    pub fn segment(self) -> usize {
        self.segment as usize
    }
}

impl Arrangement {
    /// Builds the arrangement of n segments. It takes O((n + k) log² n) work, where k pairs meet
    /// other than at an endpoint of both. The crossings are rounded on the host.
    ///
    /// # Errors
    /// As for [`intersections`](super::intersections), which finds those pairs.
    pub fn new(backend: &Backend, segments: &[[impl Point; 2]], options: Options) -> Result<Self> {
        Self::of_lines(backend, &|| Lines::new(segments), options)
    }

    fn of_lines(backend: &Backend, source: LineSource<'_>, options: Options) -> Result<Self> {
        backend.attempt(|backend| {
            let mut lines = source()?;
            // Forget which way each segment was given, so that the id of an endpoint says whether
            // it is the left or the right end.
            lines.tags.fill(0);
            let pairs = intersect::list(backend, lines.clone(), OVERLAP, options.method)?;
            let mut tree =
                SegmentTree::new(backend, lines.clone().upload(backend)?, Schedule::LevelByLevel)?;
            let graph = Graph::new(&tree, &pairs)?;
            let Faces { count, links, of_half_edge, shadows } = Faces::new(&mut tree, &graph)?;

            let mut vertices: Vec<Xy> = backend
                .download(tree.event_points)?
                .iter()
                .map(|event_point| event_point.at)
                .collect();
            let ends = |segment: u32| lines.segments[segment as usize].ends();
            let rounded = |cut: Cut| Crossing::of(ends(cut.segment), ends(cut.by / 2)).nearest;
            let crossings = backend.download(graph.crossings)?;
            vertices.extend(parallel::tabulate(crossings.len(), |i| rounded(crossings[i])));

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

    /// The distinct endpoints, sorted by x and then by y, followed by the crossings that are not at
    /// an endpoint.
    pub fn vertices(&self) -> &[[f64; 2]] {
        &self.vertices
    }

    /// All the half-edges. Those at `2i` and `2i + 1` are the two sides of one edge. The first runs
    /// toward greater x or, on a vertical edge, toward greater y.
    pub fn half_edges(&self) -> &[HalfEdge] {
        &self.half_edges
    }

    /// The number of faces, the unbounded one included.
    pub fn face_count(&self) -> usize {
        self.face_count as usize
    }

    /// For each vertex that is an endpoint, its vertical shadows: the half-edges that face it from
    /// directly below and from directly above, if there are any.
    ///
    /// A ray that would hit another vertex passes just right of it on the way down, and just left
    /// of it on the way up. So a ray always ends within an edge.
    pub fn shadows(&self) -> impl ExactSizeIterator<Item = [Option<usize>; 2]> {
        self.shadows
            .iter()
            .map(|&[below, above]| [number(below), number(above).map(|half| half + 1)])
    }
}
