//! Starts a bitonic merge, by copying the first source backward and then the second forward. One
//! invocation fills one output slot.
//!
//! Until `bitonic_rank` runs, `ranks` holds each item's *source index*: its index in the first
//! source followed by the second. That breaks ties, and so makes the merge stable.

use super::arena::Slots;
use super::bitonic_slot::BitonicSlot;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "primitives/merge/bitonic_load";
    struct Step<'a, O: Order> {
        /// Only its item type is used.
        order: O,
        /// Only the slots that have this turn are loaded.
        turn: u32,
        bitonic_slots: &'a Buffer<BitonicSlot>,
        slots: Slots<'a, O::Item>,
    }
}

impl<O: Order, W: Watch> Twin<'_, O, W> {
    fn main(&self, i: u32) {
        let BitonicSlot { source, turn, slot, position, first_len, .. } = self.bitonic_slots.get(i);
        if turn == self.turn {
            self.slots.items.set(slot, self.slots.items.get(source));
            let source_index =
                if position < first_len { first_len - 1 - position } else { position };
            self.slots.ranks.set(slot, source_index);
        }
    }
}
