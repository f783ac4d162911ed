//! Links all the edges into one list: from left to right along each level, and the levels from
//! bottom to top. One invocation handles one edge, which has the index of the sorted swap at its
//! right end.

use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::{END, Jump};

kernel! {
    "segments/intersect/hammock/link_edges";
    struct Step<'a> {
        crossing_count: u32,
        swap_count: u32,
        /// The swaps, in order along each segment.
        swaps: &'a Buffer<Swap>,
        /// Each swap's index in `swaps`, by its `unsorted_index`.
        indexes: &'a Buffer<u32>,
        /// The level of each swap's segment just before it.
        levels: &'a Buffer<u32>,
        /// Output: each edge's successor, at a distance of one.
        links: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        // After a crossing, the level continues along the other segment. At the right wall, the
        // list goes on with the first edge of the next level up.
        let (unsorted_index, first_at_wall) =
            (self.swaps.get(i).unsorted_index, 2 * self.crossing_count);
        let before = if unsorted_index < first_at_wall {
            unsorted_index ^ 1
        } else {
            first_at_wall + self.levels.get(i)
        };
        let next = self.indexes.get(before) + 1;
        self.links.set(
            i,
            Jump { successor: if next < self.swap_count { next } else { END }, distance: 1 },
        );
    }
}
