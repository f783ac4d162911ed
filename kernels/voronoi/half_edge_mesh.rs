//! A triangulation stored as half-edges. Half-edges `2e` and `2e + 1` are the two sides of edge
//! `e`. Inserting vertex `v` makes the three edges from `3v` on, so nothing needs to be allocated.
//! A flip reuses its edge's number, so it writes only within its own two triangles.
//!
//! Three *far vertices* follow the sites. They are infinitely far to the right, above and to the
//! left. Each direction is tilted by an infinitesimal, the first and the last downward. So their
//! triangle contains every site, and no two sites are in line with one of them.

use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::prelude::*;

record! {
    struct MeshHalfEdge {
        /// The vertex at which it starts.
        origin: u32,
        /// The next half-edge counterclockwise around its triangle.
        next: u32,
        /// The round in which its triangle was made, and its outer sides were queued for testing.
        round: u32,
    }
}

/// Marks an illegal edge that is queued again only because it could not flip in this round.
pub(crate) const WAITING: u32 = 1 << 31;
/// Fills an unused slot in a list of half-edges.
pub(crate) const NO_HALF_EDGE: u32 = u32::MAX;

bindings! {
    struct HalfEdgeMesh<'a> as HalfEdgeMeshTwin in "voronoi/half_edge_mesh" {
        /// The number of distinct sites. The far vertices have the next three numbers.
        site_count: u32,
        /// Counts the steps that have changed the mesh.
        round_number: u32,
        /// The sites' points, in order along the Hilbert curve.
        vertices: &'a Buffer<Xy>,
        half_edges: &'a mut Buffer<MeshHalfEdge>,
    }
}

impl<W: Watch> HalfEdgeMeshTwin<'_, W> {
    /// The three half-edges of a triangle, starting with the given one.
    #[inline(always)]
    pub(crate) fn triangle_of(&self, half_edge: u32) -> [u32; 3] {
        let next = self.half_edges.get(half_edge).next;
        [half_edge, next, self.half_edges.get(next).next]
    }

    #[inline(always)]
    pub(crate) fn origins_of(&self, [a, b, c]: [u32; 3]) -> [u32; 3] {
        [
            self.half_edges.get(a).origin,
            self.half_edges.get(b).origin,
            self.half_edges.get(c).origin,
        ]
    }

    /// 1 if three vertices turn left, -1 if they turn right, and 0 if they are in line. At least
    /// one must be a site.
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
        // Rotate the corners until a site is first and a far vertex is last.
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

    /// Links three half-edges into a triangle, with the given origins.
    #[inline(always)]
    pub(crate) fn make_triangle(&self, half_edges: [u32; 3], origins: [u32; 3]) {
        for k in 0..3 {
            self.half_edges.set(
                half_edges[k],
                MeshHalfEdge {
                    origin: origins[k],
                    next: half_edges[(k + 1) % 3],
                    round: self.round_number,
                },
            );
        }
    }
}
