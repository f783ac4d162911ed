//! Turns sorted pairs into lists. One invocation copies the value of one pair, and if that is the last
//! with its key, notes where the key's run ends.
//!
//! Each invocation also reads the next pair. So the step runs once for the even pairs and once for the
//! odd ones, and no two invocations read the same pair, as an EREW PRAM demands.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "primitives/sort/run_ends";
    struct Step<'a> {
        /// 0 for the even pairs, and 1 for the odd ones.
        parity: u32,
        len: u32,
        pairs: &'a Buffer<Keyed>,
        values: &'a mut Buffer<u32>,
        /// For each key, the position after its last pair. It stays 0 for a key that has none.
        ends: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, id: u32) {
        let i = 2 * id + self.parity;
        let pair = self.pairs.get(i);
        self.values.set(i, pair.value);
        if i + 1 == self.len || self.pairs.get(i + 1).key != pair.key {
            self.ends.set(pair.key, i + 1);
        }
    }
}
