//! Flags the stairs: the entries that are, at the left wall, above all that are below them at the
//! right wall. No two stairs cross, and every other entry crosses one.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/stairs/choose_stairs";
    struct Step<'a> {
        /// In the order at the right walls, the ranks at the left ones.
        ranks: &'a Buffer<u32>,
        /// The greatest rank before each.
        maxima: &'a Buffer<u32>,
        members: &'a Buffer<Keyed>,
        /// The members, with their ranks for keys.
        ranked: &'a mut Buffer<Keyed>,
        is_stair: &'a mut Buffer<u32>,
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
