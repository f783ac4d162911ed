//! Tells each tip where its other end is, and which stop it is at.

use super::endpoint::Tip;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/link_endpoints";
    struct Step<'a> {
        positions: &'a Buffer<u32>,
        /// For each position, how many stops begin before it.
        slots: &'a Buffer<u32>,
        tips: &'a mut Buffer<Tip>,
        /// By id.
        stop_of: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let tip = self.tips.get(position);
        self.tips.set(position, Tip { other: self.positions.get(tip.id ^ 1), ..tip });
        self.stop_of.set(tip.id, self.slots.get(position + 1) - 1);
    }
}
