//! Copies a range of one array into another. One invocation copies one item.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "primitives/copy";
    struct Step<'a, O: Order> {
        /// Only its item type is used.
        order: O,
        source_start: u32,
        destination_start: u32,
        source: &'a Buffer<O::Item>,
        destination: &'a mut Buffer<O::Item>,
    }
}

impl<O: Order, W: Watch> Twin<'_, O, W> {
    fn main(&self, i: u32) {
        self.destination.set(self.destination_start + i, self.source.get(self.source_start + i));
    }
}
