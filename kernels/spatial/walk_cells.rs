//! Walks points from cell to cell, each time through the first facet that they are beyond.

use super::complex::{Mesh, Vertex};
use super::walk_state::{ARRIVED, Errand, LOST, NO_CELL};
use crate::geometry::space::orient_in_space;
use crate::kernels::prelude::*;

/// A test loops at most 700 times, and Mesa's software drivers end all loops in silence after 32,000.
pub(crate) const TESTS_PER_STEP: u32 = 32;

kernel! {
    "spatial/walk_cells";
    struct Step<'a> {
        mesh: Mesh<'a>,
        facet_starts: &'a Buffer<u32>,
        /// For each facet, the cell on its other side.
        beyond: &'a Buffer<u32>,
        points: &'a Buffer<Vertex>,
        errands: &'a mut Buffer<Errand>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (mut errand, point, mut tests) = (self.errands.get(i), self.points.get(i).xyz(), 0);
        while tests < TESTS_PER_STEP && errand.passed < LOST {
            let Errand { cell, passed } = errand;
            let facet = self.facet_starts.get(cell) + passed;
            errand = match orient_in_space(self.mesh.corners_of(self.mesh.facets.get(facet)), point)
            {
                1 if facet + 1 == self.facet_starts.get(cell + 1) => {
                    Errand { cell, passed: ARRIVED }
                }
                1 => Errand { cell, passed: passed + 1 },
                -1 if self.beyond.get(facet) != NO_CELL => {
                    Errand { cell: self.beyond.get(facet), passed: 0 }
                }
                _ => Errand { cell, passed: LOST },
            };
            tests += 1;
        }
        self.errands.set(i, errand);
    }
}
