//! Stores the edges level by level, and flags those that begin the floor or the ceiling of a face.
//! One invocation handles one edge, which has the index of the sorted swap at its right end.

use super::edge::HammockEdge;
use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;

kernel! {
    "segments/intersect/hammock/order_edges";
    struct Step<'a> {
        swap_count: u32,
        /// The swaps, in order along each segment.
        swaps: &'a Buffer<Swap>,
        /// The ranked list of `link_edges`. A distance is the number of edges from this one to the
        /// end.
        links: &'a Buffer<Jump>,
        /// Output: the edges in the order of that list.
        edges: &'a mut Buffer<HammockEdge>,
        /// Output: each level's first edge, and then the number of edges.
        level_starts: &'a mut Buffer<u32>,
        /// Output: 1 where a chain begins. There is a flag for each edge as a floor, then for each
        /// as a ceiling, and then one for the end.
        flags: &'a mut Buffer<u32>,
        /// Output: the index of each flag that is set, so that compaction can list them.
        indexes: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn flag(&self, index: u32) {
        self.flags.set(index, 1);
        self.indexes.set(index, index);
    }

    fn main(&self, i: u32) {
        let (Swap { left_level, id, other_id, next_position, .. }, previous) =
            (self.swaps.get(i), self.swaps.get(i.max(1) - 1));
        let (index, is_first) = (
            self.swap_count - self.links.get(i).distance,
            i == 0 || previous.left_level != left_level,
        );
        self.edges.set(index, HammockEdge { id, other_id, next_position });
        if is_first {
            self.level_starts.set(left_level, index);
        }
        // A face begins between two segments that have just crossed. The one that sank is its
        // floor, and the one that rose is its ceiling.
        if is_first || previous.rise != 1 {
            self.flag(index);
        }
        if is_first || previous.rise == 1 {
            self.flag(self.swap_count + index);
        }
        if i + 1 == self.swap_count {
            self.level_starts.set(left_level + 1, self.swap_count);
            self.flag(2 * self.swap_count);
        }
    }
}
