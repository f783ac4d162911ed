//! Makes a pair and two swaps of each crossing within a Cover list, and then a swap at the wall for each entry.

use super::dominance_query::Window;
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
        /// The owner has risen past the entry at `start`.
        crossings: &'a Buffer<Window>,
        /// In the order at the right walls, each node and id, and the ranks at the left ones.
        members: &'a Buffer<Keyed>,
        ranks: &'a Buffer<u32>,
        swaps: &'a mut Buffer<Swap>,
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn at_wall(&self, entry: u32) -> Swap {
        let (Keyed { key: node, value: id }, strand) =
            (self.members.get(entry), self.ranks.get(entry));
        let (rise, number) = ((strand + 1).wrapping_sub(entry), 2 * self.crossing_count + strand);
        Swap { strand, node, id, by: NONE, rise, until: NONE, number }
    }

    fn main(&self, i: u32) {
        if i >= self.crossing_count {
            let swap = self.at_wall(i - self.crossing_count);
            return self.swaps.set(swap.number, swap);
        }
        let (slabs, crossing) = (&self.slabs, self.crossings.get(i));
        let (rising, sinking) = (self.at_wall(crossing.owner), self.at_wall(crossing.start));
        let is_before =
            |position| slabs.is_below(rising.id, sinking.id, slabs.endpoints.get(position));
        let until = partition_point(slabs.walls_of(rising.node), is_before);
        self.swaps.set(2 * i, Swap { by: sinking.id, rise: 1, until, number: 2 * i, ..rising });
        self.swaps.set(
            2 * i + 1,
            Swap { by: rising.id, rise: u32::MAX, until, number: 2 * i + 1, ..sinking },
        );
        self.pairs.set(i, pair_of(rising.id, sinking.id));
    }
}
