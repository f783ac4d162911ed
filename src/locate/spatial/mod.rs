//! Point location in space, by separating surfaces (Tamassia and Vitter, *Optimal Cooperative Search in
//! Fractional Cascaded Data Structures*, §3.2).
//!
//! The cells of a [`Complex`] must have an order from bottom to top. Those of a Delaunay mesh or a Voronoi
//! diagram always do.

mod complex;
mod order;
mod stacking;
mod surfaces;

use std::fmt;

use rayon::prelude::*;

pub use complex::Complex;

use super::{Location, Locator, Relation};
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::geometry::float::ordinal;
use crate::geometry::space::Xyz;
use crate::kernels::lib::complex::{Facet, Mesh, Vertex};
use crate::kernels::spatial_test::{self, FACETS_PER_STEP, ODD, TOUCHED, Trial};
use order::Table;
use stacking::Stacking;
use surfaces::Surfaces;

/// The points, or the tests of a point against a cell, in one dispatch.
const BATCH_LEN: usize = 1 << 17;

/// A cell that has a point, and how it has it; or that no cell does.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct CellLocation(Location);

impl CellLocation {
    /// The cell's number, counted from 0 in the order that the cells were given.
    pub fn cell(self) -> Option<usize> {
        self.0.polygon()
    }

    /// Whether the point is inside that cell or on its boundary.
    pub fn relation(self) -> Relation {
        self.0.relation()
    }
}

/// An index over a [`Complex`] that locates batches of points exactly.
///
/// A point inside a cell takes O(log² n) time. One on a boundary is also tested against the cells around it,
/// and one outside against the outermost cells that lie above and below it.
///
/// ```
/// use geocascade::spatial::{Complex, SpatialLocator};
/// use geocascade::{Backend, Relation};
///
/// let vertices = [[0.0, 0.0, 0.0], [4.0, 0.0, 0.0], [0.0, 4.0, 0.0], [0.0, 0.0, 4.0], [0.0, 0.0, -4.0]];
/// let mesh = Complex::from_tetrahedra(&vertices, &[[0, 1, 2, 3], [0, 1, 2, 4]])?;
///
/// let found = SpatialLocator::new(&Backend::cpu(), &mesh)?.locate(&[[1.0, 1.0, -1.0], [1.0, 1.0, 0.0]])?;
/// assert_eq!((found[0].cell(), found[0].relation()), (Some(1), Relation::Inside));
/// // A shared facet goes to the lower number.
/// assert_eq!((found[1].cell(), found[1].relation()), (Some(0), Relation::Boundary));
/// # Ok::<(), geocascade::Error>(())
/// ```
pub struct SpatialLocator {
    backend: Backend,
    vertices: Buffer<Vertex>,
    facets: Buffer<Facet>,
    facet_starts: Vec<u32>,
    surfaces: Surfaces,
    /// The cells from bottom to top.
    order: Vec<u32>,
    /// The shadows of the facets that no two cells share, and the cell of each.
    skin: Locator,
    skin_cells: Vec<u32>,
    vertices_of_cell: Table,
    cells_at_vertex: Table,
}

impl SpatialLocator {
    /// Builds the index. The host orders the cells, and sweeps the shadow of each surface on rayon.
    ///
    /// # Errors
    /// [`Error::CellCycle`](crate::Error::CellCycle) if the cells have no order from bottom to top, and
    /// [`Error::CellConflict`](crate::Error::CellConflict) if two overlap or a given order is wrong.
    pub fn new(backend: &Backend, complex: &Complex) -> Result<Self> {
        let stacking = Stacking::new(complex)?;
        let (order, regions) = order::ordered(complex, &stacking)?;
        let mut corners = Vec::new();
        for (cell, bounds) in (0..).zip(complex.starts.windows(2)) {
            let mut own = complex.triangles[bounds[0] as usize..bounds[1] as usize].concat();
            own.sort_unstable();
            own.dedup();
            corners.extend(own.into_iter().map(|vertex| [cell, vertex]));
        }
        backend.attempt(|backend| {
            let facet =
                |(&corners, &cell): (_, &u32)| Facet { corners, region: regions[cell as usize] };
            Ok(Self {
                backend: backend.clone(),
                vertices: backend
                    .upload(complex.vertices.iter().copied().map(Vertex::new).collect())?,
                facets: backend
                    .upload(complex.triangles.iter().zip(&stacking.cell_of).map(facet).collect())?,
                facet_starts: complex.starts.clone(),
                surfaces: Surfaces::new(backend, complex, &stacking, &regions)?,
                order: order.clone(),
                skin: Locator::new(backend, &stacking.skin_map)?,
                skin_cells: stacking
                    .skin
                    .iter()
                    .map(|&triangle| stacking.cell_of[triangle as usize])
                    .collect(),
                vertices_of_cell: Table::new(complex.len(), corners.iter().copied()),
                cells_at_vertex: Table::new(
                    complex.vertices.len(),
                    corners.iter().map(|&[cell, vertex]| [vertex, cell]),
                ),
            })
        })
    }

    /// For each point, the lowest-numbered cell that has it inside or on its boundary. A point with a NaN or
    /// infinite coordinate is outside.
    ///
    /// The backend searches and tests. The host sorts the points, and lists the cells to test.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate<C: Coordinate>(&self, points: &[[C; 3]]) -> Result<Vec<CellLocation>> {
        let wide = points.iter().map(|point| point.map(Into::into)).zip(0_usize..);
        let mut finite =
            Vec::from_iter(wide.filter(|(point, _)| point.iter().all(|it: &f64| it.is_finite())));
        // In strips, neighbours in the batch take the same paths, and find them in the cache.
        finite.par_sort_unstable_by_key(|(point, _)| ordinal(point[0]));
        let strip_len = 8 * finite.len().isqrt().max(1);
        finite
            .par_chunks_mut(strip_len)
            .for_each(|strip| strip.sort_unstable_by_key(|(point, _)| ordinal(point[1])));

        let mut found = vec![CellLocation::default(); points.len()];
        for batch in finite.chunks(BATCH_LEN) {
            let points = Vec::from_iter(batch.iter().map(|it| it.0));
            let locations = self.backend.guarded(|_| self.locate_batch(&points))?;
            batch
                .iter()
                .zip(locations)
                .for_each(|(it, location)| found[it.1] = CellLocation(location));
        }
        Ok(found)
    }

    /// The memory that it holds, on the host and the device together.
    pub fn index_bytes(&self) -> usize {
        let lists =
            [&self.facet_starts, &self.order, &self.skin_cells].map(|list| size_of_val(&list[..]));
        let tables = self.vertices_of_cell.bytes()
            + self.cells_at_vertex.bytes()
            + lists.iter().sum::<usize>();
        self.vertices.bytes()
            + self.facets.bytes()
            + self.surfaces.bytes()
            + self.skin.index_bytes()
            + tables
    }

    fn mesh(&self) -> Mesh<'_> {
        Mesh { vertices: &self.vertices, facets: &self.facets }
    }

    /// Any cell that has a point either is the one that the search finds, or has it on the skin, or shares a
    /// vertex with one of those that has it.
    fn locate_batch(&self, points: &[Xyz]) -> Result<Vec<Location>> {
        let (backend, mut found) = (&self.backend, vec![Location::OUTSIDE; points.len()]);
        let mut seekers = backend.upload(points.iter().copied().map(Vertex::new).collect())?;
        self.surfaces.search(backend, &self.mesh(), &mut seekers)?;
        let regions = (0..).zip(backend.read(&seekers, 0..seekers.len())?);
        let likely = regions.filter_map(|(point, seeker)| {
            Some([point, self.order[seeker.region.checked_sub(1)? as usize]])
        });
        let mut touching = self.test(&seekers, likely, &mut found)?;

        let doubtful = Vec::from_iter(
            (0..seekers.len())
                .filter(|&point| found[point as usize].relation() != Relation::Inside),
        );
        let shadows = self.skin.locate_all(&Vec::from_iter(
            doubtful.iter().map(|&it| [points[it as usize][0], points[it as usize][1]]),
        ))?;
        let outermost = doubtful.iter().zip(shadows.iter()).flat_map(|(&point, shadows)| {
            shadows.iter().filter_map(move |it| Some([point, self.skin_cells[it.polygon()?]]))
        });
        touching.extend(self.test(&seekers, outermost, &mut found)?);

        let lowest = found.clone();
        let around = touching.into_iter().flat_map(|[point, cell]| {
            let is_lower = |&&other: &&u32| Some(other as usize) < lowest[point as usize].polygon();
            let vertices = self.vertices_of_cell.get(cell).iter();
            let mut cells =
                Vec::from_iter(vertices.flat_map(|&vertex| {
                    self.cells_at_vertex.get(vertex).iter().take_while(is_lower)
                }));
            cells.sort_unstable();
            cells.dedup();
            cells.into_iter().map(move |&cell| [point, cell])
        });
        self.test(&seekers, around, &mut found)?;
        Ok(found)
    }

    /// Tests pairs of a point and a cell, and keeps each point's lowest cell. Returns the pairs that touch.
    fn test(
        &self,
        points: &Buffer<Vertex>,
        mut pairs: impl Iterator<Item = [u32; 2]>,
        found: &mut [Location],
    ) -> Result<Vec<[u32; 2]>> {
        let mut touching = Vec::new();
        loop {
            let batch = Vec::from_iter(pairs.by_ref().take(BATCH_LEN));
            let trials = Vec::from_iter(batch.iter().map(|&[point, cell]| Trial {
                point,
                start: self.facet_starts[cell as usize],
                end: self.facet_starts[cell as usize + 1],
                state: 0,
            }));
            let Some(most) = trials.iter().map(|trial| trial.end - trial.start).max() else {
                return Ok(touching);
            };
            let mut trials = self.backend.upload(trials)?;
            for _ in 0..most.div_ceil(FACETS_PER_STEP) {
                self.backend.run(
                    trials.len(),
                    spatial_test::Step { mesh: self.mesh(), points, trials: &mut trials },
                )?;
            }
            for (pair @ [point, cell], Trial { state, .. }) in
                batch.into_iter().zip(self.backend.download(trials)?)
            {
                let best = &mut found[point as usize];
                if state >= ODD && best.polygon().is_none_or(|lowest| (cell as usize) < lowest) {
                    *best = Location::new(
                        cell,
                        if state >= TOUCHED { Relation::Boundary } else { Relation::Inside },
                    );
                }
                touching.extend((state >= TOUCHED).then_some(pair));
            }
        }
    }
}

impl fmt::Debug for SpatialLocator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpatialLocator").field("cells", &self.order.len()).finish_non_exhaustive()
    }
}
