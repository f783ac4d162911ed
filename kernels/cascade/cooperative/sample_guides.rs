//! Fetches the keys that go into the guides of one tier of blocks. One invocation takes one sample,
//! and writes it in a form that sorts by block and then by key.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/cooperative/sample_guides";
    struct Step<'a> {
        /// For each sample, its block as the key and its position in `keys` as the value.
        samples: &'a Buffer<Keyed>,
        /// The keys of all the catalogs, and of the guides built so far.
        keys: &'a Buffer<u32>,
        /// The high word is the block. The low word and the value are both the sampled key.
        fetched: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: block, value: position } = self.samples.get(i);
        let key = self.keys.get(position);
        self.fetched.set(i, WideKeyed { low: key, high: block, value: key });
    }
}
