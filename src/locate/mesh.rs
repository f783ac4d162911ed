//! Point location in a triangle mesh, with barycentric weights.

use std::fmt;
use std::sync::Arc;

use super::batch::Wanted;
use super::index::Index;
use super::{Location, Locator, LocatorBuilder};
use crate::backend::{Backend, BackendKind, Buffer, Pending};
use crate::error::{Result, in_range};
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
    /// Three for each triangle.
    pub(super) corners: Arc<Buffer<Xy>>,
    /// The same on the host, if rayon may have to take over.
    spare_corners: Arc<[Xy]>,
}

/// A point's triangle, and the weights of its corners.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Barycentric {
    location: Location,
    weights: [f32; 3],
}

impl Barycentric {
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
        backend.attempt(|backend| {
            let locator = self.build(backend, &map)?;
            let backend = locator.backend();
            let spare_corners = if backend.may_fall_back() { &corners[..] } else { &[] }.into();
            Ok(MeshLocator {
                corners: Arc::new(backend.upload(corners.clone())?),
                spare_corners,
                locator,
            })
        })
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
        self.locator.index.attempt(|index| {
            let has_fallen_back =
                index.backend.kind() == BackendKind::Cpu && self.locator.backend().may_fall_back();
            match has_fallen_back {
                true => weigh(index, &index.backend.upload(self.spare_corners.to_vec())?, points),
                false => weigh(index, &self.corners, points),
            }
        })
    }

    /// The async form of [`Self::barycentric`].
    pub fn barycentric_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
    ) -> Pending<Result<Vec<Barycentric>>> {
        let mesh = self.clone();
        Pending::spawn(move || mesh.barycentric(points.as_ref()))
    }
}

fn weigh(index: &Index, corners: &Buffer<Xy>, points: &[impl Point]) -> Result<Vec<Barycentric>> {
    let (backend, mut all) = (&index.backend, Vec::with_capacity(points.len()));
    for chunk in index.located(points, Wanted::FirstLocation) {
        let mut chunk = chunk?;
        let (len, queries) = (chunk.batch.len, chunk.bind(index));
        let mut weights = backend.zeroed(len.saturating_mul(3))?;
        backend.run(
            len,
            barycentric_weights::Step { queries, weights_start: 0, corners, weights: &mut weights },
        )?;

        let (weights, found) = (backend.download(weights)?, index.download(chunk)?);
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
