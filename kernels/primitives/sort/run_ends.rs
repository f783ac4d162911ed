//! Drops the keys of sorted pairs, and notes where the run of each key ends. It runs for the even
//! pairs and then for the odd, so that no two invocations read the same one.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "primitives/sort/run_ends";
    struct Step<'a> {
        parity: u32,
        len: u32,
        pairs: &'a Buffer<Keyed>,
        values: &'a mut Buffer<u32>,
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
