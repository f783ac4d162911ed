//! A visibility walk, which locates most points without the separating surfaces.
//!
//! A k-d tree over some cells' centres gives each point a nearby cell to start in. The point then
//! moves through any facet that it is beyond, until it is strictly inside a cell. The walk gives up
//! at the boundary of the complex, on a facet's plane, or after a fixed number of tests. So it adds
//! only O(log n) time to a query.

use super::complex::Complex;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::space::Xyz;
use crate::kernels::spatial::complex::{Mesh, Vertex};
use crate::kernels::spatial::start_walks::KdNode;
use crate::kernels::spatial::walk_cells::TESTS_PER_STEP;
use crate::kernels::spatial::walk_state::{ARRIVED, WalkState};
use crate::kernels::spatial::{start_walks, walk_cells};
use crate::parallel;

/// One cell in this many is put in the k-d tree.
const CELLS_PER_KD_NODE: usize = 4;

/// A walk may test as many facets as this many average cells have.
const CELLS_PER_WALK: usize = 12;
/// The most tests that a walk is promised, however large the cells are.
const MAX_TESTS: usize = 1024;

/// What the walks need beyond the mesh itself.
pub(super) struct CellWalk {
    kd_nodes: Buffer<KdNode>,
    facet_starts: Buffer<u32>,
    /// For each facet, the cell on its other side.
    neighbours: Buffer<u32>,
    /// How many dispatches each walk gets.
    steps: usize,
}

impl CellWalk {
    /// Builds the k-d tree on the host. Returns `None` if no cell has a volume.
    pub(super) fn new(
        backend: &Backend,
        complex: &Complex,
        neighbours: &[u32],
    ) -> Result<Option<Self>> {
        let solid = (0..complex.len() as u32).filter(|&cell| !complex.is_flat[cell as usize]);
        let chosen = Vec::from_iter(solid.step_by(CELLS_PER_KD_NODE));
        if chosen.is_empty() {
            return Ok(None);
        }
        let mut centres = parallel::map(chosen.len(), |i| (centre(complex, chosen[i]), chosen[i]));
        let mut kd_nodes = bytemuck::zeroed_vec(centres.len());
        build_kd_tree(&mut centres, &mut kd_nodes);
        let tests = CELLS_PER_WALK * complex.triangles.len().div_ceil(complex.len());
        Ok(Some(Self {
            kd_nodes: backend.upload(kd_nodes)?,
            facet_starts: backend.upload(complex.starts.clone())?,
            neighbours: backend.upload(neighbours.to_vec())?,
            steps: tests.min(MAX_TESTS).div_ceil(backend.loop_budget(TESTS_PER_STEP) as usize),
        }))
    }

    /// For each point, the cell that it is strictly inside, if its walk gets there.
    pub(super) fn cells(
        &self,
        backend: &Backend,
        mesh: &Mesh,
        points: &Buffer<Vertex>,
    ) -> Result<Vec<Option<u32>>> {
        let Self { kd_nodes, facet_starts, neighbours, steps } = self;
        let (len, node_count) = (points.len(), kd_nodes.len());
        let walk_states = &mut backend.zeroed(len)?;
        backend.run(len, start_walks::Step { node_count, kd_nodes, points, walk_states })?;
        for _ in 0..*steps {
            let mesh = Mesh { ..*mesh };
            backend.run(
                len,
                walk_cells::Step {
                    max_tests: backend.loop_budget(TESTS_PER_STEP),
                    mesh,
                    facet_starts,
                    neighbours,
                    points,
                    walk_states,
                },
            )?;
            backend.flush()?;
        }
        let reached = |WalkState { cell, passed }| (passed == ARRIVED).then_some(cell);
        Ok(backend.read(walk_states, 0..len)?.into_iter().map(reached).collect())
    }

    pub(super) fn bytes(&self) -> usize {
        self.kd_nodes.bytes() + self.facet_starts.bytes() + self.neighbours.bytes()
    }
}

/// The mean of the corners of a cell's triangles. Rounding does no harm, since the centre only
/// decides where walks start.
fn centre(complex: &Complex, cell: u32) -> Xyz {
    let corners = complex.triangles_of(cell).as_flattened();
    let share =
        |axis: usize, corner: u32| complex.vertices[corner as usize][axis] / corners.len() as f64;
    [0, 1, 2].map(|axis| corners.iter().map(|&corner| share(axis, corner)).sum())
}

/// Splits at the median of the widest axis, so that the tree adapts to a graded or thin mesh.
fn build_kd_tree(centres: &mut [(Xyz, u32)], kd_nodes: &mut [KdNode]) {
    let Some(&(first, _)) = centres.first() else { return };
    let [low, high] = centres.iter().fold([first; 2], |[low, high], (at, _)| {
        [[0, 1, 2].map(|i| low[i].min(at[i])), [0, 1, 2].map(|i| high[i].max(at[i]))]
    });
    let width = |axis: usize| high[axis] - low[axis];
    let axis =
        (1..3).fold(0, |widest, axis| if width(axis) > width(widest) { axis } else { widest });

    let middle = centres.len() / 2;
    let (before, &mut (at, cell), after) =
        centres.select_nth_unstable_by(middle, |a, b| a.0[axis].total_cmp(&b.0[axis]));
    kd_nodes[middle] = KdNode { split: at[axis], axis: axis as u32, cell };
    let (left, right) = kd_nodes.split_at_mut(middle);
    parallel::join(&mut || build_kd_tree(before, left), &mut || {
        build_kd_tree(after, &mut right[1..])
    });
}
