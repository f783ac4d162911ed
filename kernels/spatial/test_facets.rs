//! Tests points against some facets of cells, by a ray straight down. That is exact for any closed surface,
//! so a cell whose corners were rounded need not be quite convex.

use super::complex::{Mesh, Vertex};
use crate::geometry::orientation::orient;
use crate::geometry::space::{Xyz, orient_in_space};
use crate::kernels::prelude::*;

record! {
    struct Trial {
        point: u32,
        /// The facets that are left to test.
        start: u32,
        end: u32,
        state: u32,
    }
}

/// A test loops at most 700 times, and Mesa's software drivers end all loops in silence after 32,000.
pub(crate) const FACETS_PER_STEP: u32 = 16;

/// The ray has crossed an odd number of facets.
pub(crate) const ODD: u32 = 1;
/// The point is on one.
pub(crate) const TOUCHED: u32 = 2;

kernel! {
    "spatial/test_facets";
    struct Step<'a> {
        mesh: Mesh<'a>,
        points: &'a Buffer<Vertex>,
        trials: &'a mut Buffer<Trial>,
    }
}

/// The side of each edge that the point is on, seen along an axis, if the closed triangle has it.
#[inline(always)]
fn sides_in(corners: [Xyz; 3], point: Xyz, axes: [usize; 2]) -> Option<[i32; 3]> {
    let is_apart = |axis: usize| {
        corners.iter().all(|it| it[axis] < point[axis])
            || corners.iter().all(|it| it[axis] > point[axis])
    };
    let seen = |at: Xyz| axes.map(|axis| at[axis]);
    let sides =
        || [0, 1, 2].map(|k| orient(seen(corners[k]), seen(corners[(k + 1) % 3]), seen(point)));
    (!axes.into_iter().any(is_apart))
        .then(sides)
        .filter(|sides| !(sides.contains(&-1) && sides.contains(&1)))
}

fn verdict_of(corners: [Xyz; 3], point: Xyz) -> u32 {
    let Some(sides) = sides_in(corners, point, [0, 1]) else { return 0 };
    let facing = sides.iter().sum::<i32>().signum();
    if facing == 0 {
        return TOUCHED
            * u32::from(
                [[0, 2], [1, 2]].into_iter().all(|axes| sides_in(corners, point, axes).is_some()),
            );
    }
    let is_nudged_in =
        |k: usize| sides[k] != 0 || (corners[k][..2] < corners[(k + 1) % 3][..2]) == (facing > 0);
    match facing * orient_in_space(corners, point) {
        0 => TOUCHED,
        height => ODD * u32::from(height > 0 && (0..3).all(is_nudged_in)),
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let mut trial = self.trials.get(i);
        let (point, end) =
            (self.points.get(trial.point).xyz(), trial.end.min(trial.start + FACETS_PER_STEP));
        while trial.start < end && trial.state < TOUCHED {
            trial.state ^=
                verdict_of(self.mesh.corners_of(self.mesh.facets.get(trial.start)), point);
            trial.start += 1;
        }
        self.trials.set(i, trial);
    }
}
