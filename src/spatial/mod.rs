//! Point location in space: finds the cell of a 3D mesh or complex that contains each point.
//!
//! The method is that of separating surfaces (Tamassia and Vitter, *Optimal Cooperative Search in
//! Fractional Cascaded Data Structures*, §3.2). The cells are numbered from bottom to top, and a
//! point finds its cell by binary search. Each comparison asks whether the point is above a
//! surface, which is a planar point location. By default a point first tries a short walk from a
//! nearby cell, and most points need no more than that.
//!
//! The cells of a [`Complex`] must therefore have an order from bottom to top, in which every cell
//! comes after those that lie under it. A Delaunay mesh or a Voronoi diagram always has one.

mod boundary;
mod cells;
mod complex;
mod lists;
mod surfaces;
mod topological_order;
mod vertical_order;
mod walk;
mod weights;

use std::fmt;
use std::sync::Arc;

use rayon::prelude::*;

pub use complex::Complex;
pub use weights::CellWeights;

use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::Coordinate;
use crate::geometry::float::ordinal;
use crate::geometry::space::Xyz;
use crate::kernels::spatial::complex::Vertex;
use crate::locate::{Location, Relation};
use crate::parallel;
use boundary::Boundary;
use cells::{BATCH_LEN, Cells};
use surfaces::Surfaces;
use vertical_order::VerticalOrder;
use walk::CellWalk;

/// How a [`SpatialLocator`] searches. All methods give the same answers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest. Each point walks a short way from a nearby cell, and the separating surfaces
    /// answer for the points that this does not settle.
    #[default]
    Auto,
    /// The separating surfaces alone.
    Surfaces,
}

/// The answer for one point: the cell that contains it, if any, and whether it is inside that cell
/// or on its boundary.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct CellLocation(Location);

impl CellLocation {
    /// The cell's number, counted from 0 in the order that the cells were given. It is `None` for a
    /// point outside all the cells.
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
/// A point inside a cell takes O(log² n) time. A point on a cell's boundary is also tested against
/// the cells around it. A point outside all the cells is tested against those that have an unshared
/// facet directly above or below it.
///
/// Clones share the index.
///
/// ```
/// use geocascade::spatial::{Complex, SpatialLocator};
/// use geocascade::{Backend, Relation};
///
/// let vertices =
///     [[0.0, 0.0, 0.0], [4.0, 0.0, 0.0], [0.0, 4.0, 0.0], [0.0, 0.0, 4.0], [0.0, 0.0, -4.0]];
/// let mesh = Complex::from_tetrahedra(&vertices, &[[0, 1, 2, 3], [0, 1, 2, 4]])?;
///
/// let locator = SpatialLocator::new(&Backend::cpu(), &mesh)?;
/// let found = locator.locate(&[[1.0, 1.0, -1.0], [1.0, 1.0, 0.0]])?;
/// assert_eq!((found[0].cell(), found[0].relation()), (Some(1), Relation::Inside));
/// // A shared facet goes to the lower number.
/// assert_eq!((found[1].cell(), found[1].relation()), (Some(0), Relation::Boundary));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct SpatialLocator {
    backend: Backend,
    is_of_tetrahedra: bool,
    cells: Arc<Cells>,
    /// The cells from bottom to top.
    order: Arc<[u32]>,
    surfaces: Arc<Surfaces>,
    boundary: Arc<Boundary>,
    cell_walk: Option<Arc<CellWalk>>,
}

impl SpatialLocator {
    /// Builds the index. The host orders the cells, chooses where walks start, and sweeps the
    /// projection of each surface on rayon.
    ///
    /// # Errors
    /// [`Error::CellCycle`](crate::Error::CellCycle) if the cells have no order from bottom to
    /// top, and [`Error::CellConflict`](crate::Error::CellConflict) if two cells overlap or a
    /// given order is wrong.
    pub fn new(backend: &Backend, complex: &Complex) -> Result<Self> {
        Self::with_method(backend, complex, Method::Auto)
    }

    /// Builds the index for the given method.
    ///
    /// # Errors
    /// As for [`Self::new`].
    pub fn with_method(backend: &Backend, complex: &Complex, method: Method) -> Result<Self> {
        let vertical_order = VerticalOrder::new(complex)?;
        let (order, regions) = topological_order::ordered(complex, &vertical_order)?;
        backend.attempt(|backend| {
            let others = || -> Result<_> {
                let cell_walk = match method {
                    Method::Auto => CellWalk::new(backend, complex, &vertical_order.neighbours)?,
                    Method::Surfaces => None,
                };
                let cells = Cells::new(backend, complex, &vertical_order.cell_of, &regions)?;
                Ok((cells, Boundary::new(backend, &vertical_order)?, cell_walk))
            };
            let (surfaces, others) =
                backend.both(|| Surfaces::new(backend, complex, &vertical_order, &regions), others);
            let (surfaces, (cells, boundary, cell_walk)) = (surfaces?, others?);
            Ok(Self {
                backend: backend.clone(),
                is_of_tetrahedra: complex.is_of_tetrahedra,
                cells: cells.into(),
                order: order[..].into(),
                surfaces: surfaces.into(),
                boundary: boundary.into(),
                cell_walk: cell_walk.map(Arc::new),
            })
        })
    }

    /// Returns, for each point, the lowest-numbered cell that has it inside or on its boundary. A
    /// point with a NaN or infinite coordinate is outside.
    ///
    /// The walks, the searches and the tests against cells run on the backend. The host sorts the
    /// points, lists what to test, and combines the results.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate<C: Coordinate>(&self, points: &[[C; 3]]) -> Result<Vec<CellLocation>> {
        let waiting = parallel::flat_map(points.len(), |number| {
            let point: Xyz = points[number].map(Into::into);
            point.iter().all(|it| it.is_finite()).then_some((number, point))
        });
        self.locate_finite(waiting, points.len())
    }

    /// Locates `len` points, given the finite ones and their numbers.
    ///
    /// This part is not generic, so that it is not compiled again in each crate that calls it.
    fn locate_finite(
        &self,
        mut waiting: Vec<(usize, Xyz)>,
        len: usize,
    ) -> Result<Vec<CellLocation>> {
        let mut found = vec![CellLocation::default(); len];
        sort_into_strips(&mut waiting);
        if let Some(cell_walk) = &self.cell_walk {
            waiting = self
                .answer_in_batches(&waiting, &mut found, |points| self.walk(cell_walk, points))?;
        }
        self.answer_in_batches(&waiting, &mut found, |points| {
            Ok(self.search(points)?.into_iter().map(Some).collect())
        })?;
        Ok(found)
    }

    /// The memory that the index holds, in bytes, on the host and the device together.
    pub fn index_bytes(&self) -> usize {
        self.cells.bytes()
            + size_of_val(&self.order[..])
            + self.surfaces.bytes()
            + self.boundary.bytes()
            + self.cell_walk.as_deref().map_or(0, CellWalk::bytes)
    }

    /// Runs `job` on the waiting points a batch at a time, and stores each answer in `found` at
    /// that point's index. Returns the points that got no answer.
    fn answer_in_batches(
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

    /// Answers for the points whose walks end strictly inside a cell, and for those others that a
    /// parity test shows to be outside.
    fn walk(&self, cell_walk: &CellWalk, points: &[Xyz]) -> Result<Vec<Option<Location>>> {
        let uploaded = &self.upload(points)?;
        let cells = cell_walk.cells(&self.backend, &self.cells.mesh(), uploaded)?.into_iter();
        let mut found = Vec::from_iter(cells.map(|it| Some(Location::new(it?, Relation::Inside))));
        let lost = Vec::from_iter((0..uploaded.len()).filter(|&it| found[it as usize].is_none()));
        for point in self.boundary.surely_outside(&self.cells, (points, uploaded), &lost)? {
            found[point as usize] = Some(Location::OUTSIDE);
        }
        Ok(found)
    }

    /// Answers for every point, by the separating surfaces.
    ///
    /// The search gives one cell, which is then tested. If the point is not strictly inside it, the
    /// cells with a boundary triangle above or below the point are tested too. Any other cell that
    /// contains the point shares a vertex with one of these that it touches, so those are tested
    /// last.
    fn search(&self, points: &[Xyz]) -> Result<Vec<Location>> {
        let Self { backend, cells, order, surfaces, boundary, .. } = self;
        let (mut queries, mut found) =
            (self.upload(points)?, vec![Location::OUTSIDE; points.len()]);
        surfaces.search(backend, &cells.mesh(), &mut queries)?;
        let regions = (0..).zip(backend.read(&queries, 0..queries.len())?);
        let likely = regions.filter_map(|(point, query)| {
            Some([point, order[query.region.checked_sub(1)? as usize]])
        });
        let mut touching = cells.test(&queries, likely, &mut found)?;

        let is_doubtful = |&point: &u32| found[point as usize].relation() != Relation::Inside;
        let doubtful = Vec::from_iter((0..queries.len()).filter(is_doubtful));
        let outermost = boundary.vertical_hits(points, &doubtful, usize::MAX)?;
        touching.extend(cells.test(&queries, outermost.cells(), &mut found)?);

        let lowest = found.clone();
        let around = touching.into_iter().flat_map(|[point, cell]| {
            let lower = cells.around(cell, lowest[point as usize].polygon());
            lower.into_iter().map(move |cell| [point, cell])
        });
        cells.test(&queries, around, &mut found)?;
        Ok(found)
    }
}

/// Sorts points into strips by x, and each strip by y. Consecutive points then take the same paths
/// through the index, and find them in the cache.
fn sort_into_strips(points: &mut [(usize, Xyz)]) {
    points.par_sort_unstable_by_key(|(_, point)| ordinal(point[0]));
    let strip_len = 8 * points.len().isqrt().max(1);
    parallel::for_each_chunk(points, strip_len, &|_, strip| {
        strip.sort_unstable_by_key(|(_, point)| ordinal(point[1]));
    });
}

impl fmt::Debug for SpatialLocator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpatialLocator").field("cells", &self.order.len()).finish_non_exhaustive()
    }
}
