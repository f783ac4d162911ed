//! Lists the items in line.

use super::lib::order::WideKeyed;
use super::prelude::*;

kernel! {
    "index_items";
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
