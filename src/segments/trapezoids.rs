//! The trapezoidal decomposition (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*,
//! §4.1).
//!
//! The input is segments that do not cross. The output is, for each endpoint or query point, the
//! segments directly below and above it. Those define the trapezoids, which are never listed.
//!
//! A segment tree checks that no segments cross, and finds each point's shadow, in O(log n) time
//! and O(log² n) work a point. With [`Method::Nested`], a nested plane-sweep tree finds the
//! shadows. The paper assumes that no two points share an x. Here they may, so [`shoot_rays`]
//! corrects each shadow for the endpoints that lie exactly below or above the point.

use std::fmt;
use std::sync::Arc;

use super::lines::{LineSource, Lines};
use super::nested::of_segments::NestedSegments;
use super::options::{Method, Options};
use super::segment_tree::shadows::ShadowIndex;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::{Point, is_finite, plain};
use crate::kernels::primitives::scan::combine::MAX;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::trapezoids::shoot_rays::Rays;
use crate::kernels::segments::trapezoids::{mark_ray_blockers, shoot_rays};
use crate::primitives::scan::prefixes;

/// The most query points that are searched at once.
const BATCH_LEN: usize = 1 << 19;

/// The segments that vertical rays from a point meet first, going down and going up.
///
/// A ray ignores the segments that contain the point itself. It stops at the first other segment
/// that it touches, even if it only touches an endpoint.
///
/// If it meets several in one place, these rules choose among them in turn. They are the same for every
/// backend and method, and for [`Hypercube::next_elements`](crate::Hypercube::next_elements).
///
/// 1. The segment that the ray would meet first if it were moved a little to its own left. That is
///    towards lower x for a ray that goes up, and towards higher x for one that goes down.
/// 2. If the moved ray would miss them all, a segment of zero length.
/// 3. The lowest number for a ray that goes up, and the highest for one that goes down.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Neighbours {
    below: u32,
    above: u32,
    on: u32,
}

/// A segment's number as the public calls give it.
pub(super) fn number(word: u32) -> Option<usize> {
    (word != NONE).then_some(word as usize)
}

impl Neighbours {
    const NOTHING: Self = Self { below: NONE, above: NONE, on: NONE };

    /// The segment directly below.
    pub fn below(self) -> Option<usize> {
        number(self.below)
    }

    /// The segment directly above.
    pub fn above(self) -> Option<usize> {
        number(self.above)
    }

    /// One of the segments that contain the point, if any does.
    pub fn on(self) -> Option<usize> {
        number(self.on)
    }
}

/// The trapezoidal decomposition of segments that do not cross: the plane is cut by a vertical line
/// from each endpoint to the segments below and above it. The segments may touch, overlap, repeat,
/// be vertical or have zero length. Clones share it.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Options, Trapezoids};
///
/// let (floor, shelf) = ([[0.0, 0.0], [9.0, 0.0]], [[2.0, 3.0], [9.0, 4.0]]);
/// let trapezoids = Trapezoids::new(&Backend::cpu(), &[floor, shelf], Options::new())?;
/// assert_eq!(trapezoids.endpoints()[1].map(|end| end.below()), [Some(0), Some(0)]);
///
/// let found = trapezoids.neighbours(&[[5.0, 1.0], [1.0, 1.0]])?;
/// assert_eq!((found[0].above(), found[1].above()), (Some(1), None));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct Trapezoids {
    index: Arc<ShadowIndex>,
    /// The tree of [`Method::Nested`], which finds the shadows in place of `index`.
    nested: Option<Arc<NestedSegments>>,
    /// The prefix maxima of the marks of [`mark_ray_blockers`].
    ray_blockers: Arc<Buffer<u32>>,
    endpoints: Arc<[[Neighbours; 2]]>,
}

impl Trapezoids {
    /// Builds the decomposition, in O(log n) time and O(n log² n) work.
    ///
    /// # Errors
    /// [`Error::SegmentsCross`](crate::Error::SegmentsCross), which names a pair, or
    /// [`Error::NonFinite`](crate::Error::NonFinite).
    pub fn new(backend: &Backend, segments: &[[impl Point; 2]], options: Options) -> Result<Self> {
        Self::of_lines(backend, &|| Lines::new(segments), options)
    }

    fn of_lines(backend: &Backend, source: LineSource<'_>, options: Options) -> Result<Self> {
        backend.attempt(|backend| {
            let (index, shadows) =
                ShadowIndex::uncrossed(backend, source()?.upload(backend)?, options.method)?;
            let slabs = index.tree.slabs();
            let (endpoint_count, marks) =
                (slabs.endpoint_count, &mut backend.zeroed(2 * slabs.endpoint_count)?);
            backend.run(
                endpoint_count,
                mark_ray_blockers::Step { endpoint_count, endpoints: slabs.endpoints, marks },
            )?;
            let nested = (options.method == Method::Nested)
                .then(|| NestedSegments::of_tree(&index.tree, options.seed));
            let ray_blockers = prefixes(backend, MAX, marks)?;
            let mut built = Self {
                index: index.into(),
                nested: nested.transpose()?.map(Arc::new),
                ray_blockers: ray_blockers.into(),
                endpoints: Arc::default(),
            };
            let shadows = if built.nested.is_some() {
                built.shadows(&built.index.tree.event_points)?
            } else {
                shadows
            };

            let tree = &built.index.tree;
            let (of_event_point, event_point_of) = (
                built.rays(&tree.event_points, &shadows)?,
                backend.read(&tree.event_point_of, 0..endpoint_count)?,
            );
            let ends = event_point_of.as_chunks().0.iter();
            built.endpoints = ends
                .map(|ends: &[u32; 2]| ends.map(|event_point| of_event_point[event_point as usize]))
                .collect();
            Ok(built)
        })
    }

    /// For each segment, the neighbours of its two endpoints, in the order in which those were
    /// given.
    pub fn endpoints(&self) -> &[[Neighbours; 2]] {
        &self.endpoints
    }

    /// The neighbours of each point, in O(log² n) work a point. A point that is not finite has
    /// none.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn neighbours(&self, points: &[impl Point]) -> Result<Vec<Neighbours>> {
        let (tree, mut all) = (&self.index.tree, Vec::with_capacity(points.len()));
        for batch in points.chunks(BATCH_LEN) {
            // The origin is searched in place of a point that is not finite, and its answer is
            // dropped below.
            let finite = batch
                .iter()
                .map(plain)
                .map(|point| if is_finite(point) { point } else { [0.0; 2] });
            let mut event_points = tree
                .backend
                .upload(finite.map(|at| EventPoint { at, ..EventPoint::default() }).collect())?;
            let found = tree.backend.guarded(|_| {
                tree.rank_points(&mut event_points)?;
                self.rays(&event_points, &self.shadows(&event_points)?)
            })?;
            let checked =
                |(found, point)| if is_finite(plain(point)) { found } else { Neighbours::NOTHING };
            all.extend(found.into_iter().zip(batch).map(checked));
        }
        Ok(all)
    }

    /// The bytes of memory that the decomposition holds, on the host and the device together.
    pub fn index_bytes(&self) -> usize {
        self.nested.as_deref().map_or(0, NestedSegments::bytes)
            + self.index.bytes()
            + self.ray_blockers.bytes()
            + size_of_val(&self.endpoints[..])
    }

    fn shadows(&self, event_points: &Buffer<EventPoint>) -> Result<Buffer<Shadow>> {
        let tree = &self.index.tree;
        match &self.nested {
            Some(nested) => {
                nested.shadows(&tree.backend, &tree.segments, event_points, event_points.len())
            }
            None => self.index.shadows(event_points),
        }
    }

    fn rays(
        &self,
        event_points: &Buffer<EventPoint>,
        shadows: &Buffer<Shadow>,
    ) -> Result<Vec<Neighbours>> {
        let (backend, slabs) = (&self.index.tree.backend, self.index.tree.slabs());
        let mut rays = backend.zeroed(event_points.len())?;
        backend.run(
            event_points.len(),
            shoot_rays::Step {
                slabs,
                event_points,
                shadows,
                ray_blockers: &self.ray_blockers,
                rays: &mut rays,
            },
        )?;
        let rays = backend.download(rays)?.into_iter();
        Ok(rays.map(|Rays { below, above, on }| Neighbours { below, above, on }).collect())
    }
}

impl fmt::Debug for Trapezoids {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trapezoids")
            .field("segments", &self.endpoints.len())
            .finish_non_exhaustive()
    }
}
