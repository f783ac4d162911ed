//! Gives each pair a new key. One invocation takes one pair, and looks its key up by its value.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "primitives/sort/rekey";
    struct Step<'a> {
        /// The new key for each value.
        keys: &'a Buffer<u32>,
        pairs: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let value = self.pairs.get(i).value;
        self.pairs.set(i, Keyed { key: self.keys.get(value), value });
    }
}
