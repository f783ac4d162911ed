//! Copies the values out of keyed items, as is needed once they have been sorted. One invocation
//! takes one item.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "primitives/extract_values";
    struct Step<'a> {
        keyed: &'a Buffer<WideKeyed>,
        values: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.values.set(i, self.keyed.get(i).value);
    }
}
