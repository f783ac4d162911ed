//! Stores each key of the bridge lists beside its two ranks, so that following a bridge reads one
//! cache line. One invocation takes one key.

use super::bridge::Bridge;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/fractional/pack_bridges";
    struct Step<'a> {
        /// The first slot of the bridge lists in `items`.
        start: u32,
        /// The total length of the bridge lists.
        len: u32,
        /// The arena of the finished cascade.
        items: &'a Buffer<WideKeyed>,
        /// Each key's rank in its first source, followed by each key's rank in its second.
        sample_ranks: &'a Buffer<u32>,
        /// The packed lists.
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
