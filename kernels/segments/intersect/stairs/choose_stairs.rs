//! Divides each node's list into stairs and the rest. One invocation handles one entry.
//!
//! An entry is a stair if every entry below it at the right wall is also below it at the left wall.
//! So no two stairs cross, and every other entry crosses a stair. The inputs are in the order at
//! the right walls.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/choose_stairs";
    struct Step<'a> {
        /// Each entry's rank in the order at the left walls.
        ranks: &'a Buffer<u32>,
        /// The greatest rank among the entries before each.
        maxima: &'a Buffer<u32>,
        /// Each entry's node as the key, and its segment's id as the value.
        members: &'a Buffer<Keyed>,
        /// Output: the members with their ranks as keys, for `report_inversions`.
        ranked: &'a mut Buffer<Keyed>,
        /// Output: 1 for a stair, and otherwise 0.
        is_stair: &'a mut Buffer<u32>,
        /// Output: the opposite flag.
        is_rest: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let is_stair = self.ranks.get(i) >= self.maxima.get(i);
        self.ranked.set(i, Keyed { key: self.ranks.get(i), ..self.members.get(i) });
        self.is_stair.set(i, is_stair.into());
        self.is_rest.set(i, (!is_stair).into());
    }
}
