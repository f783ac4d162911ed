//! Flags the entries whose pieces reach out of the node at a given height.

use super::lib::piece::HEIGHT_BITS;
use super::prelude::*;

kernel! {
    "tree_survivors" uses ["lib/piece"];
    struct Step<'a> {
        height: u32,
        entries: &'a Buffer<u32>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.flags.set(i, u32::from(self.entries.get(i) % (1 << HEIGHT_BITS) > self.height));
    }
}
