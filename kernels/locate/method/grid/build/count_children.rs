//! Counts what a tile of entries sends to each destination. The counts are laid out by destination and
//! then by tile, so that their scan is where each tile's items go.

use super::children::{Children, DESTINATIONS, set_bits};
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/count_children";
    struct Step<'a> {
        children: Children<'a>,
        counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, tile: u32) {
        let (children, mut seen) = (&self.children, [0; DESTINATIONS as usize]);
        for i in children.tile_range(tile) {
            set_bits(children.destinations(i))
                .for_each(|destination| seen[destination as usize] += 1);
        }
        for (destination, count) in (0..).zip(seen) {
            self.counts.set(children.counter(destination, tile), count);
        }
    }
}
