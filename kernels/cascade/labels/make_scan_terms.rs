//! x

use crate::kernels::prelude::*;
use crate::kernels::primitives::scan::combine::identity;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/labels/make_scan_terms";
    struct Step<'a> {
        operation: u32,
        start: u32,
        items: &'a Buffer<WideKeyed>,
        origins: &'a Buffer<u32>,
        weights: &'a Buffer<u32>,
        terms: &'a mut Buffer<[u32; 2]>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let item = self.items.get(self.start + i).value;
        let origin = self.origins.get(self.start + i);
        let weight =
            if origin % 2 == 1 { identity(self.operation) } else { self.weights.get(item) };
        self.terms.set(i, [weight, origin / 2]);
    }
}
