//! Chains the edges from left to right along each level, and the levels from bottom to top. An edge has the place
//! of the swap that ends it.

use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::{END, Jump};

kernel! {
    "segments/intersect/hammock/link_edges";
    struct Step<'a> {
        crossing_count: u32,
        swap_count: u32,
        swaps: &'a Buffer<Swap>,
        places: &'a Buffer<u32>,
        levels: &'a Buffer<u32>,
        links: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        // After a crossing, the other segment takes the level over. The next level starts with the next strand.
        let (number, first_at_wall) = (self.swaps.get(i).number, 2 * self.crossing_count);
        let before =
            if number < first_at_wall { number ^ 1 } else { first_at_wall + self.levels.get(i) };
        let next = self.places.get(before) + 1;
        self.links.set(
            i,
            Jump { successor: if next < self.swap_count { next } else { END }, distance: 1 },
        );
    }
}
