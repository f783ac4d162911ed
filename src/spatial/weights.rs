//! Where in its tetrahedron each point lies.

use super::cells::BATCH_LEN;
use super::{CellLocation, SpatialLocator};
use crate::error::{Error, Result};
use crate::geometry::Coordinate;
use crate::geometry::space::Xyz;
use crate::kernels::spatial::tetrahedron_weights::{self, WEIGHT_BITS};

/// For each corner of a tetrahedron, the facet opposite it, as `Complex::from_tetrahedra` lists them.
const OPPOSITE_FACETS: [usize; 4] = [2, 3, 1, 0];

/// A point's tetrahedron, and the weights of its corners.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CellWeights {
    location: CellLocation,
    weights: [f32; 4],
}

impl CellWeights {
    /// The lowest-numbered tetrahedron that has the point.
    pub fn location(self) -> CellLocation {
        self.location
    }

    /// The weights of the tetrahedron's corners, in their given order. There are none if the point is
    /// outside the mesh, or if its tetrahedron has no volume.
    ///
    /// They are never negative, add up to exactly 1, and are the same on every backend. Each is within
    /// 2⁻²² of the true weight, however thin the tetrahedron is. For a point on a facet, that of the
    /// opposite corner is exactly 0.
    pub fn weights(self) -> Option<[f32; 4]> {
        (self.weights != [0.0; 4]).then_some(self.weights)
    }
}

impl SpatialLocator {
    /// Locates each point as [`Self::locate`] does, and gives its barycentric weights, with which a
    /// field on the vertices can be interpolated. The backend computes them.
    ///
    /// ```
    /// use geocascade::Backend;
    /// use geocascade::spatial::{Complex, SpatialLocator};
    ///
    /// let vertices = [[0.0, 0.0, 0.0], [8.0, 0.0, 0.0], [0.0, 8.0, 0.0], [0.0, 0.0, 8.0]];
    /// let mesh = Complex::from_tetrahedra(&vertices, &[[0, 1, 2, 3]])?;
    /// let found = SpatialLocator::new(&Backend::cpu(), &mesh)?.barycentric(&[[1.0, 2.0, 0.0]])?;
    /// assert_eq!(found[0].weights(), Some([0.625, 0.125, 0.25, 0.0]));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Unsupported`] unless the complex is from
    /// [`Complex::from_tetrahedra`](super::Complex::from_tetrahedra), and [`Error::Gpu`] if the device
    /// fails.
    pub fn barycentric<C: Coordinate>(&self, points: &[[C; 3]]) -> Result<Vec<CellWeights>> {
        if !self.is_of_tetrahedra {
            let what = "`barycentric` on a complex that is not from `Complex::from_tetrahedra`";
            return Err(Error::Unsupported { what });
        }
        self.weigh(self.locate(points)?, &|number| points[number].map(Into::into))
    }

    /// This part is not generic, so that it is not compiled again in each crate that calls it.
    fn weigh(
        &self,
        locations: Vec<CellLocation>,
        point_at: &dyn Fn(usize) -> Xyz,
    ) -> Result<Vec<CellWeights>> {
        let cells = locations.iter().enumerate();
        let located = Vec::from_iter(cells.filter_map(|(i, it)| Some((i, it.cell()? as u32))));
        let unweighed = |location| CellWeights { location, weights: [0.0; 4] };
        let mut found = Vec::from_iter(locations.into_iter().map(unweighed));
        for batch in located.chunks(BATCH_LEN) {
            let shares = self.backend.guarded(|backend| {
                let points =
                    &self.upload(&Vec::from_iter(batch.iter().map(|it| point_at(it.0))))?;
                let cells = &backend.upload(batch.iter().map(|it| it.1).collect())?;
                let (mesh, mut shares) = (self.cells.mesh(), backend.zeroed(points.len())?);
                let step = tetrahedron_weights::Step { mesh, points, cells, shares: &mut shares };
                backend.run(points.len(), step)?;
                backend.download(shares)
            })?;
            for (&(number, _), shares) in batch.iter().zip(shares) {
                found[number].weights =
                    OPPOSITE_FACETS.map(|facet| shares[facet] as f32 / (1 << WEIGHT_BITS) as f32);
            }
        }
        Ok(found)
    }
}
