//! Delaunay triangulations, Voronoi cells and nearest sites.
//!
//! All three are exact, even for sites that are repeated, collinear or on one circle. A site that
//! repeats an earlier one is in no triangle, has no cell, and is never the nearest.
//!
//! The sites are sorted along a Hilbert curve, and triangulated by rounds of parallel insertions
//! and edge flips. A [`Voronoi`] keeps each site's Delaunay neighbours. They bound its cell, and
//! they lead a greedy walk to the site nearest to any point.

mod cell;
mod flips;
mod sites;

use std::fmt;
use std::sync::Arc;

use crate::backend::Backend;
use crate::error::{Error, GpuFault, Result};
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::voronoi::{nearest_start, nearest_walk};
use crate::parallel;
use crate::primitives::arrange::Selection;
use crate::primitives::sort::Runs;
use flips::DelaunayMesh;
use sites::Sites;

/// The most query points in one dispatch.
const BATCH_LEN: usize = 1 << 19;

/// Returns the Delaunay triangulation: triangles that cover the sites' convex hull, and have no
/// site strictly inside their circumcircles.
///
/// Each triangle is three indexes into `sites`, counterclockwise. Where more than three sites lie
/// on an empty circle, they are triangulated as a fan from the lowest-numbered.
///
/// ```
/// use geocascade::{Backend, voronoi::delaunay};
///
/// let kite = [[0.0, 0.0], [4.0, -1.0], [8.0, 0.0], [4.0, 1.0]];
/// let triangles = delaunay(&Backend::cpu(), &kite)?;
/// assert!(triangles.len() == 2 && triangles.iter().all(|it| it.contains(&1) && it.contains(&3)));
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`] for a NaN or infinite coordinate.
pub fn delaunay(backend: &Backend, sites: &[impl Point]) -> Result<Vec<[u32; 3]>> {
    backend.attempt(|backend| {
        let corners = DelaunayMesh::new(backend, &Sites::new(backend, sites)?)?.corners()?;
        Ok(backend.download(corners)?.as_chunks().0.to_vec())
    })
}

/// The Voronoi diagram of some sites: the dual of their [`delaunay`] triangulation. Clones share it.
///
/// ```
/// use geocascade::{Backend, voronoi::Voronoi};
///
/// let diagram = Voronoi::new(&Backend::cpu(), &[[0.0, 0.0], [4.0, 0.0]])?;
/// // A tie goes to the lower number.
/// assert_eq!(diagram.nearest(&[[3.0, 9.0], [2.0, 9.0]])?, [Some(1), Some(0)]);
///
/// let cells = diagram.cells([[0.0, 0.0], [4.0, 1.0]])?;
/// assert_eq!(cells[0], [[2.0, 1.0], [0.0, 1.0], [0.0, 0.0], [2.0, 0.0]]);
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct Voronoi {
    backend: Backend,
    /// The number of sites given, including repeats.
    site_count: usize,
    sites: Arc<Sites>,
    /// Each distinct site's Delaunay neighbours.
    graph: Arc<Runs>,
}

impl Voronoi {
    /// Builds the diagram of `sites`.
    ///
    /// # Errors
    /// [`Error::NonFinite`] for a NaN or infinite coordinate.
    pub fn new(backend: &Backend, sites: &[impl Point]) -> Result<Self> {
        backend.attempt(|backend| {
            let distinct = Sites::new(backend, sites)?;
            let graph = DelaunayMesh::new(backend, &distinct)?.graph()?;
            Ok(Self {
                backend: backend.clone(),
                site_count: sites.len(),
                sites: distinct.into(),
                graph: graph.into(),
            })
        })
    }

    /// Returns the index of the site nearest to each point. A tie goes to the lowest index. The
    /// answer is `None` if the point is not finite, or if there are no sites.
    ///
    /// Each query walks from a nearby site to ever nearer neighbours. That takes a few steps on
    /// most input, and O(n) at worst.
    ///
    /// # Errors
    /// [`Error::Gpu`] if the device fails.
    pub fn nearest(&self, points: &[impl Point]) -> Result<Vec<Option<usize>>> {
        if self.site_count == 0 {
            return Ok(vec![None; points.len()]);
        }
        let mut all = Vec::with_capacity(points.len());
        for batch in points.chunks(BATCH_LEN) {
            let finite = batch
                .iter()
                .map(plain)
                .map(|point| if is_finite(point) { point } else { [0.0; 2] });
            let found = self.search(finite.collect())?.into_iter().zip(batch);
            all.extend(
                found.map(|(word, point)| is_finite(plain(point)).then_some(word as usize - 1)),
            );
        }
        Ok(all)
    }

    /// Returns one more than the number of each point's nearest site. A zero then shows that the
    /// device has dropped some of its work.
    fn search(&self, points: Vec<Xy>) -> Result<Vec<u32>> {
        let (backend, graph) = (&self.backend, &*self.graph);
        let Sites { curve, by_x, by_y, by_curve, vertices, numbers } = &*self.sites;
        let (points, Runs { items: neighbours, starts }) = (&backend.upload(points)?, graph);
        let (mut walks, mut found) = (backend.zeroed(points.len())?, backend.zeroed(points.len())?);
        let step = nearest_start::Step {
            curve: *curve,
            site_count: vertices.len(),
            by_x,
            by_y,
            by_curve,
            points,
            walks: &mut walks,
        };
        backend.run(points.len(), step)?;
        while let len @ 1.. = walks.len() {
            let mut goes_on = backend.zeroed(len)?;
            let step = nearest_walk::Step {
                max_steps: backend.loop_budget(nearest_walk::MAX_STEPS),
                vertices,
                numbers,
                starts,
                neighbours,
                points,
                walks: &mut walks,
                goes_on: &mut goes_on,
                found: &mut found,
            };
            backend.run(len, step)?;
            walks = Selection::new(backend, goes_on)?.take(backend, &walks, 0, 0)?;
        }
        let found = backend.download(found)?;
        if found.contains(&0) {
            Err(Error::gpu(GpuFault::DeviceLost, "it left some points unanswered"))
        } else {
            Ok(found)
        }
    }

    /// Returns each site's cell, clipped to the box `bounds`, which must have every site. So each distinct
    /// site gets a cell. For any other box, use [`Self::cells_in_viewport`].
    ///
    /// The corners are counterclockwise, and rounded to the nearest floats. Neighbouring corners that
    /// round to one point are given once, so a cell that is thinner than the spacing of floats may have
    /// fewer than three. They are computed on the host, from the site's neighbours.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Misshapen`] unless the box is finite, has an area, and has
    /// every site inside it or on it. The box is given as its least and its greatest corner.
    pub fn cells(&self, bounds: [impl Point; 2]) -> Result<Vec<Vec<[f64; 2]>>> {
        self.cells_within(bounds.each_ref().map(plain), true)
    }

    /// The same as [`Self::cells`], for a box that need not have every site, or any. A cell is empty if
    /// the box leaves it no area.
    ///
    /// ```
    /// use geocascade::{Backend, voronoi::Voronoi};
    ///
    /// let diagram = Voronoi::new(&Backend::cpu(), &[[0.0, 0.0], [4.0, 0.0]])?;
    /// let cells = diagram.cells_in_viewport([[3.0, 5.0], [9.0, 6.0]])?;
    /// assert_eq!([cells[0].len(), cells[1].len()], [0, 4]);
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Misshapen`] unless the box is finite and has an area.
    pub fn cells_in_viewport(&self, viewport: [impl Point; 2]) -> Result<Vec<Vec<[f64; 2]>>> {
        self.cells_within(viewport.each_ref().map(plain), false)
    }

    /// This part is not generic, so that it is not compiled again in each crate that calls it.
    fn cells_within(
        &self,
        bounds @ [low, high]: [Xy; 2],
        needs_every_site: bool,
    ) -> Result<Vec<Vec<[f64; 2]>>> {
        if !(is_finite(low) && is_finite(high)) {
            return Err(Error::NonFinite { what: "box", number: 0 });
        }
        if low[0] >= high[0] || low[1] >= high[1] {
            return Err(Error::Misshapen { what: "box", number: 0, fault: "has no area" });
        }
        let (Self { backend, sites, graph, .. }, len) = (self, self.sites.len());
        let (vertices, numbers, starts, neighbours) = backend.guarded(|_| {
            let starts = backend.read(&graph.starts, 0..len + 1)?;
            let neighbours = backend.read(&graph.items, 0..starts[len as usize])?;
            Ok((
                backend.read(&sites.vertices, 0..len)?,
                backend.read(&sites.numbers, 0..len)?,
                starts,
                neighbours,
            ))
        })?;
        let outside = vertices
            .iter()
            .zip(&numbers)
            .filter(|(at, _)| (0..2).any(|i| at[i] < low[i] || at[i] > high[i]));
        if needs_every_site && let Some(number) = outside.map(|(_, &number)| number as usize).min()
        {
            return Err(Error::Misshapen { what: "site", number, fault: "is outside the box" });
        }
        let cells = parallel::map(vertices.len(), |i| {
            let around = neighbours[starts[i] as usize..starts[i + 1] as usize].iter();
            cell::cell(vertices[i], around.map(|&vertex| vertices[vertex as usize]), bounds)
        });
        let mut by_number = vec![Vec::new(); self.site_count];
        for (cell, number) in cells.into_iter().zip(numbers) {
            by_number[number as usize] = cell;
        }
        Ok(by_number)
    }

    /// The memory that the diagram holds, in bytes.
    pub fn index_bytes(&self) -> usize {
        self.sites.bytes() + self.graph.items.bytes() + self.graph.starts.bytes()
    }
}

impl fmt::Debug for Voronoi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Voronoi").field("sites", &self.site_count).finish_non_exhaustive()
    }
}
