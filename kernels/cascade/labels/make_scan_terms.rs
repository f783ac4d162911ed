//! Prepares the labels of newly full lists on an EREW PRAM, where many items may not read one
//! predecessor's total (Atallah, Cole and Goodrich, §7). One invocation takes one item, and writes
//! its term for a scan by list. Only an item from the left child contributes its weight.

use crate::kernels::prelude::*;
use crate::kernels::primitives::scan::combine::identity;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/labels/make_scan_terms";
    struct Step<'a> {
        /// How weights are combined: a code that `combine` takes.
        operation: u32,
        /// The first slot of the lists that have become full.
        start: u32,
        /// The arena's items. An item's value is its number.
        items: &'a Buffer<WideKeyed>,
        /// For each slot, twice its list's number, plus one if it came from the right child.
        origins: &'a Buffer<u32>,
        /// The weights, by item number.
        weights: &'a Buffer<u32>,
        /// For each item, the weight to scan and the number of its list.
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
