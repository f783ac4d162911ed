//! Makes the swaps of all the Cover lists, unsorted.
//!
//! Each of the first `crossing_count` invocations handles one crossing, and writes its pair and its
//! two swaps. Each later one writes the swap at the right wall for one entry.

use super::dominance_query::DominanceQuery;
use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/make_swaps";
    struct Step<'a> {
        slabs: Slabs<'a>,
        crossing_count: u32,
        /// The answers to `crossing_queries`. Entry `owner` rises past entry `start`.
        crossings: &'a Buffer<DominanceQuery>,
        /// The entries in the order at the right walls: a node as the key, and an id as the value.
        members: &'a Buffer<Keyed>,
        /// Each entry's rank in the order at the left walls.
        ranks: &'a Buffer<u32>,
        /// Output: two swaps for each crossing, and then one for each entry.
        swaps: &'a mut Buffer<Swap>,
        /// Output: a pair for each crossing.
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The swap that ends an entry's segment at the right wall.
    fn at_wall(&self, entry: u32) -> Swap {
        let (Keyed { key: node, value: id }, left_level) =
            (self.members.get(entry), self.ranks.get(entry));
        let (rise, unsorted_index) =
            ((left_level + 1).wrapping_sub(entry), 2 * self.crossing_count + left_level);
        Swap { left_level, node, id, other_id: NONE, rise, next_position: NONE, unsorted_index }
    }

    fn main(&self, i: u32) {
        if i >= self.crossing_count {
            let swap = self.at_wall(i - self.crossing_count);
            return self.swaps.set(swap.unsorted_index, swap);
        }
        let (slabs, crossing) = (&self.slabs, self.crossings.get(i));
        let (rising, sinking) = (self.at_wall(crossing.owner), self.at_wall(crossing.start));
        let is_before =
            |position| slabs.is_below(rising.id, sinking.id, slabs.endpoints.get(position));
        let next_position = partition_point(slabs.walls_of(rising.node), is_before);
        self.swaps.set(
            2 * i,
            Swap { other_id: sinking.id, rise: 1, next_position, unsorted_index: 2 * i, ..rising },
        );
        self.swaps.set(
            2 * i + 1,
            Swap {
                other_id: rising.id,
                rise: u32::MAX,
                next_position,
                unsorted_index: 2 * i + 1,
                ..sinking
            },
        );
        self.pairs.set(i, pair_of(rising.id, sinking.id));
    }
}
