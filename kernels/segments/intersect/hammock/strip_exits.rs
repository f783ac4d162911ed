//! Finds each mover's level at the right wall of its strip, and gives it its segment's id for a value.

use super::strip::walls_of_strip;
use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/strip_exits";
    struct Step<'a> {
        width: u32,
        swap_count: u32,
        swaps: &'a Buffer<Swap>,
        levels: &'a Buffer<u32>,
        movers: &'a mut Buffer<WideKeyed>,
        exits: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let mover = self.movers.get(i);
        let (first, [_, wall]) =
            (self.swaps.get(mover.value), walls_of_strip(mover.high, self.width));
        let is_within = |swap: Swap| swap.strand == first.strand && swap.until <= wall;
        let after = gallop(mover.value..self.swap_count, |swap| is_within(self.swaps.get(swap)));
        self.exits.set(i, self.levels.get(after));
        self.movers.set(i, WideKeyed { value: first.id, ..mover });
    }
}
