//! Walks points from cell to cell, each time through the first facet that the point is beyond. One
//! invocation advances one point's walk by at most `max_tests` facets.

use super::complex::{Mesh, Vertex};
use super::walk_state::{ARRIVED, LOST, NO_CELL, WalkState};
use crate::geometry::space::orient_in_space;
use crate::kernels::prelude::*;

/// One test takes at most 700 loop iterations, and Mesa's software drivers silently end an
/// invocation's loops after 32,000.
pub(crate) const TESTS_PER_STEP: u32 = 32;

kernel! {
    "spatial/walk_cells";
    struct Step<'a> {
        /// The backend's loop budget for [`TESTS_PER_STEP`].
        max_tests: u32,
        mesh: Mesh<'a>,
        /// The index of each cell's first facet, and then the total.
        facet_starts: &'a Buffer<u32>,
        /// For each facet, the cell on its other side, or `NO_CELL`.
        neighbours: &'a Buffer<u32>,
        /// The query points.
        points: &'a Buffer<Vertex>,
        /// Each point's walk, which this step advances.
        walk_states: &'a mut Buffer<WalkState>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (mut walk_state, point, mut tests) =
            (self.walk_states.get(i), self.points.get(i).xyz(), 0);
        while tests < self.max_tests && walk_state.passed < LOST {
            let WalkState { cell, passed } = walk_state;
            let facet = self.facet_starts.get(cell) + passed;
            walk_state =
                match orient_in_space(self.mesh.corners_of(self.mesh.facets.get(facet)), point) {
                    1 if facet + 1 == self.facet_starts.get(cell + 1) => {
                        WalkState { cell, passed: ARRIVED }
                    }
                    1 => WalkState { cell, passed: passed + 1 },
                    -1 if self.neighbours.get(facet) != NO_CELL => {
                        WalkState { cell: self.neighbours.get(facet), passed: 0 }
                    }
                    _ => WalkState { cell, passed: LOST },
                };
            tests += 1;
        }
        self.walk_states.set(i, walk_state);
    }
}
