//! Finds the illegal edges: those that fail the in-circle test, and so must flip. One invocation
//! handles one queued half-edge.
//!
//! Ties are broken as if each site were lifted onto a paraboloid. A far vertex is lifted infinitely
//! high, so it decides any test that it is in. Among sites on one circle, the lowest-numbered is
//! lifted a little less. So the triangulation is unique, and a walk to ever nearer sites ends at
//! the lowest-numbered of the nearest.

use super::half_edge_mesh::{HalfEdgeMesh, NO_HALF_EDGE, WAITING};
use crate::geometry::circle::in_circle;
use crate::kernels::prelude::*;

kernel! {
    "voronoi/test_edges";
    struct Step<'a> {
        mesh: HalfEdgeMesh<'a>,
        /// Each vertex's number in the input.
        numbers: &'a Buffer<u32>,
        /// Half-edges, which may be marked `WAITING`, and unused slots.
        edges_to_test: &'a Buffer<u32>,
        /// Output: for each edge, the last round in which it was found illegal.
        illegal_rounds: &'a mut Buffer<u32>,
        /// Output: 1 for each illegal item of `edges_to_test`. It must start zeroed.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Whether the edge from `a` to `b` is illegal, with `c` on its left and `d` on its right.
    #[inline(always)]
    fn must_flip(&self, [a, b, c, d]: [u32; 4]) -> bool {
        let (mesh, highest) = (&self.mesh, a.max(b).max(c).max(d));
        if highest >= mesh.site_count {
            return match highest {
                _ if a.min(b) >= mesh.site_count => false,
                _ if highest == a => mesh.orient_vertices([b, c, d]) > 0,
                _ if highest == b => mesh.orient_vertices([a, d, c]) > 0,
                _ => mesh.orient_vertices([a, b, c.min(d)]) == 0,
            };
        }
        let at = |corner| mesh.vertices.get(corner);
        let lowest = |first, second| self.numbers.get(first).min(self.numbers.get(second));
        match in_circle(at(a), at(b), at(c), at(d)) {
            0 => lowest(c, d) < lowest(a, b),
            side => side > 0,
        }
    }

    fn main(&self, i: u32) {
        let (mesh, queued) = (&self.mesh, self.edges_to_test.get(i));
        if queued == NO_HALF_EDGE {
            return;
        }
        let half_edge = queued & !WAITING;
        let (ours, twin) = (mesh.half_edges.get(half_edge), mesh.half_edges.get(half_edge ^ 1));
        // An edge may be queued by both its triangles, and also as a waiting edge. The even half-
        // edge is preferred, and a waiting edge is tested only if neither triangle is new.
        let is_fresh = [ours.round == mesh.round_number, twin.round == mesh.round_number];
        let is_repeat = if queued == half_edge {
            is_fresh[1] && half_edge % 2 == 1
        } else {
            is_fresh != [false; 2]
        };
        let apex = |next| mesh.half_edges.get(mesh.half_edges.get(next).next).origin;
        if !is_repeat
            && self.must_flip([ours.origin, twin.origin, apex(ours.next), apex(twin.next)])
        {
            self.illegal_rounds.set(half_edge / 2, mesh.round_number);
            self.flags.set(i, 1);
        }
    }
}
