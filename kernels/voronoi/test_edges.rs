//! Flags the edges that must flip. One that was put forward more than once is tested once.
//!
//! A far vertex is taken to be lifted infinitely high, so it decides any test that it is in. Among sites
//! on one circle, the lowest-numbered is taken to be lifted a little less. So the triangulation is unique,
//! and a walk to ever nearer sites ends at the lowest-numbered of the nearest.

use super::half_edge_mesh::{NO_HALF, WAITING, Web};
use crate::geometry::circle::in_circle;
use crate::kernels::prelude::*;

kernel! {
    "voronoi/test_edges";
    struct Step<'a> {
        web: Web<'a>,
        numbers: &'a Buffer<u32>,
        suspects: &'a Buffer<u32>,
        /// By edge, the last round in which it had to flip.
        faults: &'a mut Buffer<u32>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// For an edge from `a` to `b`, with `c` on its left and `d` on its right.
    #[inline(always)]
    fn must_flip(&self, [a, b, c, d]: [u32; 4]) -> bool {
        let (web, highest) = (&self.web, a.max(b).max(c).max(d));
        if highest >= web.site_count {
            return match highest {
                _ if a.min(b) >= web.site_count => false,
                _ if highest == a => web.orient_vertices([b, c, d]) > 0,
                _ if highest == b => web.orient_vertices([a, d, c]) > 0,
                _ => web.orient_vertices([a, b, c.min(d)]) == 0,
            };
        }
        let at = |corner| web.vertices.get(corner);
        let lowest = |first, second| self.numbers.get(first).min(self.numbers.get(second));
        match in_circle(at(a), at(b), at(c), at(d)) {
            0 => lowest(c, d) < lowest(a, b),
            side => side > 0,
        }
    }

    fn main(&self, i: u32) {
        let (web, suspect) = (&self.web, self.suspects.get(i));
        if suspect == NO_HALF {
            return;
        }
        let half = suspect & !WAITING;
        let (ours, twin) = (web.halves.get(half), web.halves.get(half ^ 1));
        let is_fresh = [ours.round == web.round_number, twin.round == web.round_number];
        let is_repeat =
            if suspect == half { is_fresh[1] && half % 2 == 1 } else { is_fresh != [false; 2] };
        let apex = |next| web.halves.get(web.halves.get(next).next).origin;
        if !is_repeat
            && self.must_flip([ours.origin, twin.origin, apex(ours.next), apex(twin.next)])
        {
            self.faults.set(half / 2, web.round_number);
            self.flags.set(i, 1);
        }
    }
}
