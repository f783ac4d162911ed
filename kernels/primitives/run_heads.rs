//! Flags the first item of each run of equal items in a sorted array. One invocation compares one
//! item with the item before it.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "primitives/run_heads";
    struct Step<'a, O: Order> {
        order: O,
        sorted: &'a Buffer<O::Item>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<O: Order, W: Watch> Twin<'_, O, W> {
    fn main(&self, i: u32) {
        let is_head =
            i == 0 || O::precedes(&self.order, self.sorted.get(i - 1), self.sorted.get(i));
        self.flags.set(i, is_head.into());
    }
}
