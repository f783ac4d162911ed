//! Tests points against cells.

use super::Complex;
use super::topological_order::Table;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::spatial::complex::{Facet, Mesh, Vertex};
use crate::kernels::spatial::test_facets;
use crate::kernels::spatial::test_facets::{FACETS_PER_STEP, ODD, TOUCHED, Trial};
use crate::locate::{Location, Relation};

/// The points, or the tests of a point against a cell, in one dispatch.
pub(super) const BATCH_LEN: usize = 1 << 17;

pub(super) struct Cells {
    backend: Backend,
    vertices: Buffer<Vertex>,
    facets: Buffer<Facet>,
    facet_starts: Vec<u32>,
    vertices_of_cell: Table,
    cells_at_vertex: Table,
}

impl Cells {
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
            vertices_of_cell: Table::new(complex.len(), corners.iter().copied()),
            cells_at_vertex: Table::new(
                complex.vertices.len(),
                corners.iter().map(|&[cell, vertex]| [vertex, cell]),
            ),
        })
    }

    pub(super) fn mesh(&self) -> Mesh<'_> {
        Mesh { vertices: &self.vertices, facets: &self.facets }
    }

    /// Those below `limit` that share a vertex with a cell.
    pub(super) fn around(&self, cell: u32, limit: Option<usize>) -> Vec<u32> {
        let is_lower = |&other: &u32| Some(other as usize) < limit;
        let at_vertex =
            |&vertex| self.cells_at_vertex.get(vertex).iter().copied().take_while(is_lower);
        let mut cells = Vec::from_iter(self.vertices_of_cell.get(cell).iter().flat_map(at_vertex));
        cells.sort_unstable();
        cells.dedup();
        cells
    }

    /// Tests pairs of a point and a cell, and keeps each point's lowest cell. Returns the pairs that touch.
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

    /// For pairs of a point and something that has a range of facets, reports what [`spatial_test`] finds.
    pub(super) fn cast_rays(
        &self,
        points: &Buffer<Vertex>,
        mut pairs: impl Iterator<Item = [u32; 2]>,
        facets_of: impl Fn(u32) -> [u32; 2],
        mut report: impl FnMut([u32; 2], u32),
    ) -> Result<()> {
        loop {
            let batch = Vec::from_iter(pairs.by_ref().take(BATCH_LEN));
            let trials = Vec::from_iter(batch.iter().map(|&[point, target]| {
                let [start, end] = facets_of(target);
                Trial { point, start, end, state: 0 }
            }));
            let Some(most) = trials.iter().map(|trial| trial.end - trial.start).max() else {
                return Ok(());
            };
            let mut trials = self.backend.upload(trials)?;
            for _ in 0..most.div_ceil(FACETS_PER_STEP) {
                self.backend.run(
                    trials.len(),
                    test_facets::Step { mesh: self.mesh(), points, trials: &mut trials },
                )?;
            }
            let trials = self.backend.download(trials)?;
            batch.into_iter().zip(trials).for_each(|(pair, trial)| report(pair, trial.state));
        }
    }

    pub(super) fn bytes(&self) -> usize {
        let tables = self.vertices_of_cell.bytes() + self.cells_at_vertex.bytes();
        self.vertices.bytes() + self.facets.bytes() + size_of_val(&self.facet_starts[..]) + tables
    }
}
