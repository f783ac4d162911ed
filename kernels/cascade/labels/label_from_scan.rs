//! Updates the labels of newly full lists on an EREW PRAM, after the terms of `make_scan_terms`
//! have been scanned. One invocation takes one item. If it came from the right child, its label
//! gains the weight of the left child's items before it.

use crate::kernels::prelude::*;
use crate::kernels::primitives::scan::combine::combine;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/labels/label_from_scan";
    struct Step<'a> {
        /// How weights are combined: a code that `combine` takes.
        operation: u32,
        /// The first slot of the lists that have become full.
        start: u32,
        /// The arena's items. An item's value is its number.
        items: &'a Buffer<WideKeyed>,
        /// For each slot, twice its list's number, plus one if it came from the right child.
        origins: &'a Buffer<u32>,
        /// Entry i + 1 has the total of the terms of item i's list, up to and including its own.
        prefixes: &'a Buffer<[u32; 2]>,
        /// The labels, by item number.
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
