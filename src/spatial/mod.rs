//! Point location in space, by separating surfaces (Tamassia and Vitter, *Optimal Cooperative Search in
//! Fractional Cascaded Data Structures*, §3.2).
//!
//! The cells of a [`Complex`] must have an order from bottom to top. Those of a Delaunay mesh or a Voronoi
//! diagram always do.

mod boundary;
mod cells;
mod complex;
mod surfaces;
mod topological_order;
mod vertical_order;
mod walk;

use std::fmt;

use rayon::prelude::*;

pub use complex::Complex;

use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::geometry::float::ordinal;
use crate::geometry::space::Xyz;
use crate::kernels::spatial::complex::Vertex;
use crate::locate::{Location, Relation};
use boundary::Skin;
use cells::{BATCH_LEN, Cells};
use surfaces::Surfaces;
use vertical_order::Stacking;
use walk::Walker;

/// How a [`SpatialLocator`] searches. All methods give the same answers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest: a short walk from a cell nearby, and behind it the surfaces for what that cannot settle.
    #[default]
    Auto,
    /// The separating surfaces alone.
    Surfaces,
}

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
    cells: Cells,
    /// The cells from bottom to top.
    order: Vec<u32>,
    surfaces: Surfaces,
    skin: Skin,
    walker: Option<Walker>,
}

impl SpatialLocator {
    /// Builds the index. The host orders the cells, chooses where walks start, and sweeps the shadow of each
    /// surface on rayon.
    ///
    /// # Errors
    /// [`Error::CellCycle`](crate::Error::CellCycle) if the cells have no order from bottom to top, and
    /// [`Error::CellConflict`](crate::Error::CellConflict) if two overlap or a given order is wrong.
    pub fn new(backend: &Backend, complex: &Complex) -> Result<Self> {
        Self::with_method(backend, complex, Method::Auto)
    }

    /// Builds it for a method.
    ///
    /// # Errors
    /// As for [`Self::new`].
    pub fn with_method(backend: &Backend, complex: &Complex, method: Method) -> Result<Self> {
        let stacking = Stacking::new(complex)?;
        let (order, regions) = topological_order::ordered(complex, &stacking)?;
        backend.attempt(|backend| {
            let others = || -> Result<_> {
                let walker = match method {
                    Method::Auto => Walker::new(backend, complex, &stacking.beyond)?,
                    Method::Surfaces => None,
                };
                let cells = Cells::new(backend, complex, &stacking.cell_of, &regions)?;
                Ok((cells, Skin::new(backend, &stacking)?, walker))
            };
            let (surfaces, others) =
                backend.both(|| Surfaces::new(backend, complex, &stacking, &regions), others);
            let (surfaces, (cells, skin, walker)) = (surfaces?, others?);
            Ok(Self {
                backend: backend.clone(),
                cells,
                order: order.clone(),
                surfaces,
                skin,
                walker,
            })
        })
    }

    /// For each point, the lowest-numbered cell that has it inside or on its boundary. A point with a NaN or
    /// infinite coordinate is outside.
    ///
    /// The backend walks, searches and tests. The host sorts the points, lists what to test, and adds up the tests.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate<C: Coordinate>(&self, points: &[[C; 3]]) -> Result<Vec<CellLocation>> {
        let mut found = vec![CellLocation::default(); points.len()];
        let wide = points.par_iter().map(|point| point.map(Into::into)).enumerate();
        let mut waiting: Vec<(usize, Xyz)> =
            wide.filter(|(_, point)| point.iter().all(|it: &f64| it.is_finite())).collect();
        sort_into_strips(&mut waiting);
        if let Some(walker) = &self.walker {
            waiting = self.pass(&waiting, &mut found, |points| self.walk(walker, points))?;
        }
        self.pass(&waiting, &mut found, |points| {
            Ok(self.search(points)?.into_iter().map(Some).collect())
        })?;
        Ok(found)
    }

    /// The memory that it holds, on the host and the device together.
    pub fn index_bytes(&self) -> usize {
        self.cells.bytes()
            + size_of_val(&self.order[..])
            + self.surfaces.bytes()
            + self.skin.bytes()
            + self.walker.as_ref().map_or(0, Walker::bytes)
    }

    /// Gives numbered points to a job, a batch at a time, and returns those that it does not answer.
    fn pass(
        &self,
        waiting: &[(usize, Xyz)],
        found: &mut [CellLocation],
        job: impl Fn(&[Xyz]) -> Result<Vec<Option<Location>>>,
    ) -> Result<Vec<(usize, Xyz)>> {
        let mut left = Vec::new();
        for batch in waiting.chunks(BATCH_LEN) {
            let points = Vec::from_iter(batch.iter().map(|it| it.1));
            for (&numbered, answer) in batch.iter().zip(self.backend.guarded(|_| job(&points))?) {
                match answer {
                    Some(location) => found[numbered.0] = CellLocation(location),
                    None => left.push(numbered),
                }
            }
        }
        Ok(left)
    }

    fn upload(&self, points: &[Xyz]) -> Result<Buffer<Vertex>> {
        self.backend.upload(points.iter().copied().map(Vertex::new).collect())
    }

    /// Settles the points that walk to a cell, and those of the others that are plainly outside.
    fn walk(&self, walker: &Walker, points: &[Xyz]) -> Result<Vec<Option<Location>>> {
        let uploaded = &self.upload(points)?;
        let cells = walker.cells(&self.backend, &self.cells.mesh(), uploaded)?.into_iter();
        let mut found = Vec::from_iter(cells.map(|it| Some(Location::new(it?, Relation::Inside))));
        let lost = Vec::from_iter((0..uploaded.len()).filter(|&it| found[it as usize].is_none()));
        for point in self.skin.surely_outside(&self.cells, (points, uploaded), &lost)? {
            found[point as usize] = Some(Location::OUTSIDE);
        }
        Ok(found)
    }

    /// Any cell that has a point either is the one that the search finds, or has it on the skin, or shares a
    /// vertex with one of those that has it.
    fn search(&self, points: &[Xyz]) -> Result<Vec<Location>> {
        let Self { backend, cells, order, surfaces, skin, .. } = self;
        let (mut seekers, mut found) =
            (self.upload(points)?, vec![Location::OUTSIDE; points.len()]);
        surfaces.search(backend, &cells.mesh(), &mut seekers)?;
        let regions = (0..).zip(backend.read(&seekers, 0..seekers.len())?);
        let likely = regions.filter_map(|(point, seeker)| {
            Some([point, order[seeker.region.checked_sub(1)? as usize]])
        });
        let mut touching = cells.test(&seekers, likely, &mut found)?;

        let is_doubtful = |&point: &u32| found[point as usize].relation() != Relation::Inside;
        let doubtful = Vec::from_iter((0..seekers.len()).filter(is_doubtful));
        let outermost = skin.in_line(points, &doubtful, usize::MAX)?;
        touching.extend(cells.test(&seekers, outermost.cells(), &mut found)?);

        let lowest = found.clone();
        let around = touching.into_iter().flat_map(|[point, cell]| {
            let lower = cells.around(cell, lowest[point as usize].polygon());
            lower.into_iter().map(move |cell| [point, cell])
        });
        cells.test(&seekers, around, &mut found)?;
        Ok(found)
    }
}

/// In strips, neighbours in the batch take the same paths, and find them in the cache.
fn sort_into_strips(points: &mut [(usize, Xyz)]) {
    points.par_sort_unstable_by_key(|(_, point)| ordinal(point[0]));
    let strip_len = 8 * points.len().isqrt().max(1);
    points
        .par_chunks_mut(strip_len)
        .for_each(|strip| strip.sort_unstable_by_key(|(_, point)| ordinal(point[1])));
}

impl fmt::Debug for SpatialLocator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpatialLocator").field("cells", &self.order.len()).finish_non_exhaustive()
    }
}
