//! Tests points against cells, by counting the facets that a ray straight down crosses. That is
//! exact for any closed surface, so a cell whose corners were rounded need not be quite convex.
//!
//! One invocation advances one test by at most `max_facets` facets. The host runs the step
//! until all the tests are done.

use super::complex::{Mesh, Vertex};
use crate::geometry::orientation::orient;
use crate::geometry::space::{Xyz, orient_in_space};
use crate::kernels::prelude::*;

record! {
    /// The test of one point against a range of facets.
    struct RayTest {
        /// An index into `points`.
        point: u32,
        /// The facets from `start` up to `end` are still to be tested.
        start: u32,
        end: u32,
        /// The result so far, made of the bits `ODD` and `TOUCHED`.
        state: u32,
    }
}

/// One facet takes at most 700 loop iterations, and Mesa's software drivers silently end an
/// invocation's loops after 32,000.
pub(crate) const FACETS_PER_STEP: u32 = 16;

/// The ray has crossed an odd number of facets.
pub(crate) const ODD: u32 = 1;
/// The point is on a facet, which ends the test.
pub(crate) const TOUCHED: u32 = 2;

kernel! {
    "spatial/test_facets";
    struct Step<'a> {
        /// The backend's loop budget for [`FACETS_PER_STEP`].
        max_facets: u32,
        mesh: Mesh<'a>,
        /// The query points.
        points: &'a Buffer<Vertex>,
        /// The tests, which this step advances.
        ray_tests: &'a mut Buffer<RayTest>,
    }
}

/// Projects a triangle and a point onto two axes. If the closed triangle then contains the point,
/// returns the side of each edge that the point is on.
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

/// `TOUCHED` if the point is on the facet, `ODD` if its ray crosses the facet, and otherwise 0.
fn verdict_of(corners: [Xyz; 3], point: Xyz) -> u32 {
    let Some(sides) = sides_in(corners, point, [0, 1]) else { return 0 };
    let facing = sides.iter().sum::<i32>().signum();
    // The ray misses a vertical facet, but the point is on it if it is so in both side views.
    if facing == 0 {
        return TOUCHED
            * u32::from(
                [[0, 2], [1, 2]].into_iter().all(|axes| sides_in(corners, point, axes).is_some()),
            );
    }
    // A ray through an edge is nudged sideways, so that it meets just one of the two facets.
    let is_nudged_in =
        |k: usize| sides[k] != 0 || (corners[k][..2] < corners[(k + 1) % 3][..2]) == (facing > 0);
    match facing * orient_in_space(corners, point) {
        0 => TOUCHED,
        height => ODD * u32::from(height > 0 && (0..3).all(is_nudged_in)),
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let mut ray_test = self.ray_tests.get(i);
        let (point, end) = (
            self.points.get(ray_test.point).xyz(),
            ray_test.end.min(ray_test.start + self.max_facets),
        );
        while ray_test.start < end && ray_test.state < TOUCHED {
            ray_test.state ^=
                verdict_of(self.mesh.corners_of(self.mesh.facets.get(ray_test.start)), point);
            ray_test.start += 1;
        }
        self.ray_tests.set(i, ray_test);
    }
}
