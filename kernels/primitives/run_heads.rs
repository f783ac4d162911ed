//! Flags the first of each run of equal items among sorted ones.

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
