//! Ends a bitonic merge. One invocation takes one slot, and converts its item's source index to the
//! rank and the origin that the arena records.

use super::bitonic_slot::BitonicSlot;
use crate::kernels::prelude::*;

kernel! {
    "primitives/merge/bitonic_rank";
    struct Step<'a> {
        bitonic_slots: &'a Buffer<BitonicSlot>,
        /// Each item's source index on entry. On exit, how many items of its list, up to and
        /// including it, came from the first source.
        ranks: &'a mut Buffer<u32>,
        /// Twice the list's number, plus one if the item came from the second source.
        origins: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let BitonicSlot { slot, position, first_len, list, .. } = self.bitonic_slots.get(i);
        let source_index = self.ranks.get(slot);
        let is_second = source_index >= first_len;
        self.ranks.set(
            slot,
            if is_second { position + first_len - source_index } else { source_index + 1 },
        );
        self.origins.set(slot, 2 * list + u32::from(is_second));
    }
}
