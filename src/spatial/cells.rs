//! Tests whether points lie in given cells, by casting a ray straight down and counting the facets
//! that it crosses.
//!
//! The backend tests the facets, and the host lists the tests and reads their results. A test takes
//! time in proportion to the cell's facets.

use super::complex::Complex;
use super::lists::Lists;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::spatial::complex::{Facet, Mesh, Vertex};
use crate::kernels::spatial::test_facets;
use crate::kernels::spatial::test_facets::{FACETS_PER_STEP, ODD, RayTest, TOUCHED};
use crate::locate::{Location, Relation};

/// The most points, or tests of a point against a cell, in one dispatch.
pub(super) const BATCH_LEN: usize = 1 << 17;

/// The complex on the backend, and which of its cells share a vertex.
pub(super) struct Cells {
    backend: Backend,
    vertices: Buffer<Vertex>,
    facets: Buffer<Facet>,
    facet_starts: Vec<u32>,
    vertices_of_cell: Lists,
    cells_at_vertex: Lists,
}

impl Cells {
    /// `cell_of` gives each triangle's cell, and `regions` each cell's rank from bottom to top.
    pub(super) fn new(
        backend: &Backend,
        complex: &Complex,
        cell_of: &[u32],
        regions: &[u32],
    ) -> Result<Self> {
        let (mut corners, mut last_cell) = (Vec::new(), vec![None; complex.vertices.len()]);
        for (triangle, &cell) in complex.triangles.iter().zip(cell_of) {
            let is_new = |&&vertex: &&u32| last_cell[vertex as usize].replace(cell) != Some(cell);
            corners.extend(triangle.iter().filter(is_new).map(|&vertex| [cell, vertex]));
        }
        let facet =
            |(&corners, &cell): (_, &u32)| Facet { corners, region: regions[cell as usize] };
        Ok(Self {
            backend: backend.clone(),
            vertices: backend
                .upload(complex.vertices.iter().copied().map(Vertex::new).collect())?,
            facets: backend.upload(complex.triangles.iter().zip(cell_of).map(facet).collect())?,
            facet_starts: complex.starts.clone(),
            vertices_of_cell: Lists::new(complex.len(), corners.iter().copied()),
            cells_at_vertex: Lists::new(
                complex.vertices.len(),
                corners.iter().map(|&[cell, vertex]| [vertex, cell]),
            ),
        })
    }

    pub(super) fn mesh(&self) -> Mesh<'_> {
        Mesh { vertices: &self.vertices, facets: &self.facets }
    }

    /// The cells that share a vertex with `cell`, and whose numbers are less than `limit`.
    pub(super) fn around(&self, cell: u32, limit: Option<usize>) -> Vec<u32> {
        let is_lower = |&other: &u32| Some(other as usize) < limit;
        let at_vertex =
            |&vertex| self.cells_at_vertex.get(vertex).iter().copied().take_while(is_lower);
        let mut cells = Vec::from_iter(self.vertices_of_cell.get(cell).iter().flat_map(at_vertex));
        cells.sort_unstable();
        cells.dedup();
        cells
    }

    /// Tests each pair of a point and a cell, and keeps in `found` the lowest-numbered cell that
    /// contains each point. Returns the pairs in which the point is on the cell's boundary.
    pub(super) fn test(
        &self,
        points: &Buffer<Vertex>,
        pairs: impl Iterator<Item = [u32; 2]>,
        found: &mut [Location],
    ) -> Result<Vec<[u32; 2]>> {
        let mut touching = Vec::new();
        let facets_of = |cell: u32| [cell, cell + 1].map(|it| self.facet_starts[it as usize]);
        self.cast_rays(points, pairs, facets_of, |pair @ [point, cell], state| {
            let best = &mut found[point as usize];
            if state >= ODD && best.polygon().is_none_or(|lowest| (cell as usize) < lowest) {
                let relation = if state >= TOUCHED { Relation::Boundary } else { Relation::Inside };
                *best = Location::new(cell, relation);
            }
            touching.extend((state >= TOUCHED).then_some(pair));
        })?;
        Ok(touching)
    }

    /// Tests each pair of a point and a target, whose range of facets is given by `facets_of`.
    /// `report` gets the pair and its result, which is made of the bits [`ODD`] and [`TOUCHED`].
    pub(super) fn cast_rays(
        &self,
        points: &Buffer<Vertex>,
        mut pairs: impl Iterator<Item = [u32; 2]>,
        facets_of: impl Fn(u32) -> [u32; 2],
        mut report: impl FnMut([u32; 2], u32),
    ) -> Result<()> {
        loop {
            let batch = Vec::from_iter(pairs.by_ref().take(BATCH_LEN));
            let ray_tests = Vec::from_iter(batch.iter().map(|&[point, target]| {
                let [start, end] = facets_of(target);
                RayTest { point, start, end, state: 0 }
            }));
            let Some(most) = ray_tests.iter().map(|ray_test| ray_test.end - ray_test.start).max()
            else {
                return Ok(());
            };
            let mut ray_tests = self.backend.upload(ray_tests)?;
            let max_facets = self.backend.loop_budget(FACETS_PER_STEP);
            for _ in 0..most.div_ceil(max_facets) {
                self.backend.run(
                    ray_tests.len(),
                    test_facets::Step {
                        max_facets,
                        mesh: self.mesh(),
                        points,
                        ray_tests: &mut ray_tests,
                    },
                )?;
                self.backend.flush()?;
            }
            let ray_tests = self.backend.download(ray_tests)?;
            batch
                .into_iter()
                .zip(ray_tests)
                .for_each(|(pair, ray_test)| report(pair, ray_test.state));
        }
    }

    pub(super) fn bytes(&self) -> usize {
        let tables = self.vertices_of_cell.bytes() + self.cells_at_vertex.bytes();
        self.vertices.bytes() + self.facets.bytes() + size_of_val(&self.facet_starts[..]) + tables
    }
}
