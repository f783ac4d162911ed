//! A short walk from a cell nearby, which finds most points without the separating surfaces.

use rayon::prelude::*;

use super::Complex;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::space::Xyz;
use crate::kernels::spatial::complex::{Mesh, Vertex};
use crate::kernels::spatial::start_walks::Landmark;
use crate::kernels::spatial::walk_cells::TESTS_PER_STEP;
use crate::kernels::spatial::walk_state::{ARRIVED, WalkState};
use crate::kernels::spatial::{start_walks, walk_cells};

const CELLS_PER_LANDMARK: usize = 4;

/// A walk may make the tests of so many ordinary cells, in at most so many steps.
const CELLS_PER_WALK: usize = 12;
const MAX_STEPS: usize = 32;

pub(super) struct Walker {
    landmarks: Buffer<Landmark>,
    facet_starts: Buffer<u32>,
    beyond: Buffer<u32>,
    steps: usize,
}

impl Walker {
    /// There is none unless some cell has a volume. The host builds the tree.
    pub(super) fn new(
        backend: &Backend,
        complex: &Complex,
        beyond: &[u32],
    ) -> Result<Option<Self>> {
        let solid = (0..complex.len() as u32).filter(|&cell| !complex.is_flat[cell as usize]);
        let chosen = Vec::from_iter(solid.step_by(CELLS_PER_LANDMARK));
        if chosen.is_empty() {
            return Ok(None);
        }
        let mut centres: Vec<_> = chosen.par_iter().map(|&it| (centre(complex, it), it)).collect();
        let mut landmarks = bytemuck::zeroed_vec(centres.len());
        plant(&mut centres, &mut landmarks);
        let tests = CELLS_PER_WALK * complex.triangles.len().div_ceil(complex.len());
        Ok(Some(Self {
            landmarks: backend.upload(landmarks)?,
            facet_starts: backend.upload(complex.starts.clone())?,
            beyond: backend.upload(beyond.to_vec())?,
            steps: tests.div_ceil(TESTS_PER_STEP as usize).min(MAX_STEPS),
        }))
    }

    /// For each point, the cell that it is inside, if its walk gets there.
    pub(super) fn cells(
        &self,
        backend: &Backend,
        mesh: &Mesh,
        points: &Buffer<Vertex>,
    ) -> Result<Vec<Option<u32>>> {
        let Self { landmarks, facet_starts, beyond, steps } = self;
        let (len, landmark_count) = (points.len(), landmarks.len());
        let walk_states = &mut backend.zeroed(len)?;
        backend.run(len, start_walks::Step { landmark_count, landmarks, points, walk_states })?;
        for _ in 0..*steps {
            let mesh = Mesh { ..*mesh };
            backend
                .run(len, walk_cells::Step { mesh, facet_starts, beyond, points, walk_states })?;
        }
        let reached = |WalkState { cell, passed }| (passed == ARRIVED).then_some(cell);
        Ok(backend.read(walk_states, 0..len)?.into_iter().map(reached).collect())
    }

    pub(super) fn bytes(&self) -> usize {
        self.landmarks.bytes() + self.facet_starts.bytes() + self.beyond.bytes()
    }
}

/// Rounding does no harm: a landmark only says where to start.
fn centre(complex: &Complex, cell: u32) -> Xyz {
    let corners = complex.triangles_of(cell).as_flattened();
    let share =
        |axis: usize, corner: u32| complex.vertices[corner as usize][axis] / corners.len() as f64;
    [0, 1, 2].map(|axis| corners.iter().map(|&corner| share(axis, corner)).sum())
}

/// Splits at the median on the widest axis, so that the tree follows a mesh that is graded or thin.
fn plant(centres: &mut [(Xyz, u32)], landmarks: &mut [Landmark]) {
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
    landmarks[middle] = Landmark { wall: at[axis], axis: axis as u32, cell };
    let (left, right) = landmarks.split_at_mut(middle);
    rayon::join(|| plant(before, left), || plant(after, &mut right[1..]));
}
