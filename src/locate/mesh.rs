//! Point location in a triangle mesh, with barycentric weights.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::builder::LocatorBuilder;
use super::index::get_or_build;
use super::locator::Locator;
use super::nearest::{Feature, check_reach, nearest_features};
use super::query::{Points, Wanted, check_answered, chunk_ranges};
use super::structure::Structure;
use super::waiting::{blocking, download};
use crate::backend::{Backend, BackendKind, Buffer, Pending};
use crate::error::{Result, in_range};
use crate::geometry::location::{Location, Relation};
use crate::geometry::{Map, Orientation, Point, Xy, orientation, widen};
use crate::kernels::locate::barycentric_weights;

/// A [`Locator`] over triangles, which also says where in its triangle each point lies.
///
/// Polygon `i` is triangle `i`. A triangle with no area has no weights, and so has no points.
///
/// ```
/// use geocascade::{Backend, MeshLocator};
///
/// let vertices = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];
/// let mesh = MeshLocator::new(&Backend::auto(), &vertices, &[[0, 1, 2], [0, 2, 3]])?;
///
/// let found = mesh.barycentric(&[[1.0, 2.0], [1.0, 1.0]])?;
/// assert_eq!((found[0].location().polygon(), found[0].weights()), (Some(1), [0.5, 0.25, 0.25]));
/// // On an edge, the opposite corner has no weight at all.
/// assert_eq!((found[1].location().polygon(), found[1].weights()), (Some(0), [0.75, 0.0, 0.25]));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct MeshLocator {
    locator: Locator,
    corners: Arc<Corners>,
}

/// The three corners of each triangle.
struct Corners {
    on_rayon: Buffer<Xy>,
    /// A copy on the locator's backend, which is made when that backend first needs it.
    on_backend: OnceLock<Buffer<Xy>>,
}

/// A point's triangle, and the weights of its corners.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Barycentric {
    location: Location,
    weights: [f32; 3],
}

impl Barycentric {
    /// The weights of a feature's nearest point. Each triangle has three of the map's vertices or
    /// none, so a vertex's number tells which corner it is.
    fn on(feature: &Feature) -> Self {
        // In whole steps of 2^-24, the two weights add up to exactly one.
        let step = f64::from(f32::EPSILON) / 2.0;
        let share = ((feature.share / step).round() * step) as f32;
        let mut weights = [0.0; 3];
        weights[feature.ends[0] as usize % 3] = 1.0 - share;
        weights[feature.ends[1] as usize % 3] += share;
        Self { location: Location::new(feature.polygon, Relation::Boundary), weights }
    }

    /// The lowest-numbered triangle that has the point.
    pub fn location(self) -> Location {
        self.location
    }

    /// The weights of the triangle's corners, in their given order, or zeros if there is none.
    ///
    /// They are never negative and add up to exactly one. Each is within 2⁻²² of the truth, however
    /// thin or far away the triangle is.
    pub fn weights(self) -> [f32; 3] {
        self.weights
    }
}

impl MeshLocator {
    /// Builds the index from vertices, and from triangles as positions among those.
    ///
    /// # Errors
    /// [`Error::OutOfRange`](crate::Error::OutOfRange) for a corner that is no vertex, and otherwise
    /// as for [`Map::from_rings`] and [`Locator::new`].
    pub fn new(backend: &Backend, vertices: &[impl Point], triangles: &[[u32; 3]]) -> Result<Self> {
        Locator::builder().build_mesh(backend, vertices, triangles)
    }
}

impl LocatorBuilder {
    /// Builds a [`MeshLocator`] with these choices.
    ///
    /// # Errors
    /// As for [`MeshLocator::new`].
    pub fn build_mesh(
        &self,
        backend: &Backend,
        vertices: &[impl Point],
        triangles: &[[u32; 3]],
    ) -> Result<MeshLocator> {
        let mut corners = Vec::with_capacity(3 * triangles.len());
        for (i, &vertex) in triangles.as_flattened().iter().enumerate() {
            in_range(vertex as usize, vertices.len(), || format!("triangle {}", i / 3))?;
            corners.push(widen(&vertices[vertex as usize]));
        }
        let is_flat = |it: &[Xy]| orientation(it[0], it[1], it[2]) == Some(Orientation::Collinear);
        let map = Map::from_rings(corners.chunks(3).map(|it| if is_flat(it) { &[] } else { it }))?;
        let corners =
            Corners { on_rayon: backend.rayon().upload(corners)?, on_backend: OnceLock::new() };
        Ok(MeshLocator { locator: self.build(backend, &map)?, corners: Arc::new(corners) })
    }
}

impl MeshLocator {
    /// The locator within, for answers without weights.
    pub fn locator(&self) -> &Locator {
        &self.locator
    }

    /// For each point, its triangle and its weights there.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn barycentric(&self, points: &[impl Point]) -> Result<Vec<Barycentric>> {
        self.locator.index.attempt(points.len(), |it| blocking(self.weigh(it, &points)))
    }

    /// The same, but a point outside the mesh gets its nearest triangle, if that is no farther than
    /// `within`, as for [`Locator::nearest`].
    ///
    /// The answer is then that for the triangle's nearest point: its relation is
    /// [`Relation::Boundary`], and at most two corners have any weight. The host works out those two.
    ///
    /// ```
    /// use geocascade::{Backend, MeshLocator};
    ///
    /// let mesh = MeshLocator::new(&Backend::cpu(), &[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]], &[[0, 1, 2]])?;
    /// let found = mesh.barycentric_within(&[[1.0, -0.1], [1.0, -2.0]], 0.5)?;
    /// assert_eq!((found[0].location().polygon(), found[0].weights()), (Some(0), [0.75, 0.25, 0.0]));
    /// assert_eq!(found[1].location().polygon(), None);
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Locator::nearest`].
    pub fn barycentric_within(
        &self,
        points: &[impl Point],
        within: f64,
    ) -> Result<Vec<Barycentric>> {
        self.weigh_within(&Vec::from_iter(points.iter().map(widen)), within)
    }

    fn weigh_within(&self, points: &[Xy], reach: f64) -> Result<Vec<Barycentric>> {
        check_reach(reach)?;
        let index = &self.locator.index;
        index.attempt(points.len(), |structure| {
            let mut all = blocking(self.weigh(structure, &points))?;
            let is_outside = |i: usize| all[i].location == Location::OUTSIDE;
            for (i, feature) in
                blocking(nearest_features(index, structure, (points, &is_outside), reach))?
            {
                all[i] = feature.as_ref().map_or(all[i], Barycentric::on);
            }
            Ok(all)
        })
    }

    async fn weigh(
        &self,
        structure: &dyn Structure,
        points: &dyn Points,
    ) -> Result<Vec<Barycentric>> {
        weigh(structure, self.corners_on(structure.backend())?, points).await
    }

    /// `backend` is the locator's own, or rayon.
    pub(super) fn corners_on(&self, backend: &Backend) -> Result<&Buffer<Xy>> {
        let Corners { on_rayon, on_backend } = &*self.corners;
        match backend.kind() {
            BackendKind::Cpu => Ok(on_rayon),
            _ => get_or_build(on_backend, || backend.copy_of(on_rayon)),
        }
    }

    /// The async form of [`Self::barycentric`].
    pub fn barycentric_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
    ) -> Pending<Result<Vec<Barycentric>>> {
        let mesh = self.clone();
        self.locator
            .spawn(points, async move |structure, points| mesh.weigh(structure, points).await)
    }
}

async fn weigh(
    structure: &dyn Structure,
    corners: &Buffer<Xy>,
    points: &dyn Points,
) -> Result<Vec<Barycentric>> {
    let (backend, mut all) = (structure.backend(), Vec::with_capacity(points.len()));
    for range in chunk_ranges(backend, points.len()) {
        let mut chunk = structure.answered(points, range, Wanted::Lowest)?;
        let (len, queries) = (chunk.batch.len, chunk.bind());
        let mut weights = backend.zeroed(len.saturating_mul(3))?;
        backend.run(
            len,
            barycentric_weights::Step { queries, weights_start: 0, corners, weights: &mut weights },
        )?;

        let weights = download(backend, weights).await?;
        let found = download(backend, chunk.found).await?;
        check_answered(&found)?;
        let pairs = bytemuck::cast_slice(&found).iter().zip(bytemuck::cast_slice(&weights));
        all.extend(pairs.map(|(&location, &weights)| Barycentric { location, weights }));
    }
    Ok(all)
}

impl fmt::Debug for MeshLocator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MeshLocator").field("locator", &self.locator).finish_non_exhaustive()
    }
}
