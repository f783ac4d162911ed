//! Lists the items in line.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "primitives/extract_values";
    struct Step<'a> {
        line: &'a Buffer<WideKeyed>,
        items: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.items.set(i, self.line.get(i).value);
    }
}
