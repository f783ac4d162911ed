//! The labels of `cascade_label` with no shared read (§7). It first gives a scan the weights of the
//! items from first sources. The scan totals them, and also carries each total to the items that
//! need it.

use crate::kernels::prelude::*;
use crate::kernels::primitives::scan::combine::{combine, identity};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/labels/label_from_scan";
    struct Step<'a> {
        operation: u32,
        /// The first slot of the lists that have become full.
        start: u32,
        /// 0 to write the terms, and 1 to read their prefixes.
        is_scanned: u32,
        items: &'a Buffer<WideKeyed>,
        origins: &'a Buffer<u32>,
        /// By item.
        weights: &'a Buffer<u32>,
        terms: &'a mut Buffer<[u32; 2]>,
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (item, origin) =
            (self.items.get(self.start + i).value, self.origins.get(self.start + i));
        if self.is_scanned == 0 {
            let weight =
                if origin % 2 == 1 { identity(self.operation) } else { self.weights.get(item) };
            self.terms.set(i, [weight, origin / 2]);
        } else if origin % 2 == 1 {
            self.dominated.set(
                item,
                combine(self.operation, self.terms.get(i + 1)[0], self.dominated.get(item)),
            );
        }
    }
}
