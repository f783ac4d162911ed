//! Copies the flagged items of an array to the front of another. One invocation takes one flag, and if
//! it is set, copies the item to the slot that a scan of the flags gave it.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "primitives/compact";
    struct Step<'a, O: Order> {
        /// Nothing is compared: the order only tells the shader what an `Item` is.
        order: O,
        /// The position in `items` of the item that the first flag is for.
        start: u32,
        items: &'a Buffer<O::Item>,
        flags: &'a Buffer<u32>,
        /// For each flag, how many flags before it are set.
        slots: &'a Buffer<u32>,
        kept: &'a mut Buffer<O::Item>,
    }
}

impl<O: Order, W: Watch> Twin<'_, O, W> {
    fn main(&self, i: u32) {
        if self.flags.get(i) != 0 {
            self.kept.set(self.slots.get(i), self.items.get(self.start + i));
        }
    }
}
