//! Puts each key of the bridge lists beside its two pointers, so that a hop reads one cache line.

use super::bridge::Bridge;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/fractional/pack_bridges";
    struct Step<'a> {
        start: u32,
        len: u32,
        items: &'a Buffer<WideKeyed>,
        sample_ranks: &'a Buffer<u32>,
        bridges: &'a mut Buffer<Bridge>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let item = self.items.get(self.start + i);
        let ranks = [self.sample_ranks.get(i), self.sample_ranks.get(self.len + i)];
        self.bridges.set(i, Bridge { key: [item.low, item.high], ranks });
    }
}
