//! Moves each flagged item to the slot that a scan of the flags gave it.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "primitives/compact";
    struct Step<'a, O: Order> {
        /// It only says what an item is.
        order: O,
        /// Where the flagged items start.
        start: u32,
        items: &'a Buffer<O::Item>,
        flags: &'a Buffer<u32>,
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
