//! x

use crate::kernels::prelude::*;
use crate::kernels::primitives::scan::combine::combine;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/labels/label_from_scan";
    struct Step<'a> {
        operation: u32,
        start: u32,
        items: &'a Buffer<WideKeyed>,
        origins: &'a Buffer<u32>,
        prefixes: &'a Buffer<[u32; 2]>,
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.origins.get(self.start + i) % 2 == 1 {
            let item = self.items.get(self.start + i).value;
            let left = self.prefixes.get(i + 1)[0];
            self.dominated.set(item, combine(self.operation, left, self.dominated.get(item)));
        }
    }
}
