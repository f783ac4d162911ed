//! Fetches the keys that go into some blocks' guides, to be sorted by block and key.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/cooperative/sample_guides";
    struct Step<'a> {
        /// A block, and a position among the keys.
        samples: &'a Buffer<Keyed>,
        keys: &'a Buffer<u32>,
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
