//! One round of Batcher's bitonic merge. One invocation takes one slot. If that is the lower of a
//! pair of slots `distance` apart, it puts their items in order, and breaks a tie by the source
//! indexes in `ranks`.
//!
//! A list behaves as if it were padded to a power of two with items larger than all others, which
//! never move.

use super::arena::{Slots, SlotsTwin};
use super::bitonic_slot::BitonicSlot;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "primitives/merge/bitonic_exchange";
    struct Step<'a, O: Order> {
        order: O,
        /// A power of two, which halves in each round.
        distance: u32,
        bitonic_slots: &'a Buffer<BitonicSlot>,
        slots: Slots<'a, O::Item>,
    }
}

impl<O: Order, W: Watch> Twin<'_, O, W> {
    fn main(&self, i: u32) {
        let own = self.bitonic_slots.get(i);
        if own.position & self.distance != 0 || own.position + self.distance >= own.len {
            return;
        }
        let SlotsTwin { items, ranks, .. } = &self.slots;
        let (low, high) = (own.slot, own.slot + self.distance);
        let (a, b) = (items.get(low), items.get(high));
        let source_indexes = [ranks.get(low), ranks.get(high)];
        let precedes = |a, b| O::precedes(&self.order, a, b);
        if precedes(b, a) || (source_indexes[1] < source_indexes[0] && !precedes(a, b)) {
            items.set(low, b);
            items.set(high, a);
            ranks.set(low, source_indexes[1]);
            ranks.set(high, source_indexes[0]);
        }
    }
}
