//! A triangulation as half-edges. Twins are `2e` and `2e + 1`, and vertex `v` brings the edges from `3v`
//! on. A flip keeps every number, so it writes only within its two triangles.
//!
//! Three more vertices follow the sites, infinitely far to the right, above and to the left. Each leans
//! by an infinitesimal, the first and last downward, so that they surround all and no site is in line
//! with one.

use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::prelude::*;

record! {
    struct Half {
        origin: u32,
        /// Counterclockwise around its triangle.
        next: u32,
        /// The last round in which it was put forward to be tested.
        round: u32,
    }
}

/// Marks an edge that is put forward again only because it could not flip.
pub(crate) const WAITING: u32 = 1 << 31;
pub(crate) const NO_HALF: u32 = u32::MAX;

bindings! {
    struct Web<'a> as WebTwin in "voronoi/half_edge_mesh" {
        site_count: u32,
        round_number: u32,
        vertices: &'a Buffer<Xy>,
        halves: &'a mut Buffer<Half>,
    }
}

impl<W: Watch> WebTwin<'_, W> {
    /// A half-edge and the two that follow it.
    #[inline(always)]
    pub(crate) fn around(&self, half: u32) -> [u32; 3] {
        let next = self.halves.get(half).next;
        [half, next, self.halves.get(next).next]
    }

    #[inline(always)]
    pub(crate) fn origins_of(&self, [a, b, c]: [u32; 3]) -> [u32; 3] {
        [self.halves.get(a).origin, self.halves.get(b).origin, self.halves.get(c).origin]
    }

    /// The orientation of any three vertices, of which at least one is a site.
    #[inline(always)]
    pub(crate) fn orient_vertices(&self, corners: [u32; 3]) -> i32 {
        if corners.iter().all(|&corner| corner < self.site_count) {
            return orient(
                self.vertices.get(corners[0]),
                self.vertices.get(corners[1]),
                self.vertices.get(corners[2]),
            );
        }
        self.orient_with_far(corners)
    }

    #[cold]
    fn orient_with_far(&self, mut corners: [u32; 3]) -> i32 {
        while corners[0] >= self.site_count || corners[2] < self.site_count {
            corners.rotate_left(1);
        }
        let [a, b, far] = corners;
        if b >= self.site_count {
            return if (far + 3 - b) % 3 == 1 { 1 } else { -1 };
        }
        let (a, b) = (self.vertices.get(a), self.vertices.get(b));
        let [run, rise] = [0, 1].map(|i| i32::from(b[i] > a[i]) - i32::from(b[i] < a[i]));
        [-2 * rise - run, 2 * run + rise, 2 * rise - run][(far - self.site_count) as usize].signum()
    }

    /// Makes a triangle of three half-edges.
    #[inline(always)]
    pub(crate) fn join(&self, halves: [u32; 3], origins: [u32; 3]) {
        for k in 0..3 {
            self.halves.set(
                halves[k],
                Half { origin: origins[k], next: halves[(k + 1) % 3], round: self.round_number },
            );
        }
    }
}
