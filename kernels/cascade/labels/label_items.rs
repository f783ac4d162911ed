//! Updates the labels in the lists that have just become full. One invocation takes one item, finds
//! its predecessor in each child by its cross-ranks, and combines their running totals into its
//! own. An item from the right child also adds the left child's total to its label.

use super::family::Family;
use crate::kernels::prelude::*;
use crate::kernels::primitives::merge::arena::Slots;
use crate::kernels::primitives::scan::combine::{combine, identity};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/labels/label_items";
    struct Step<'a> {
        /// How weights are combined: a code that `combine` takes.
        operation: u32,
        /// The first slot of the lists that have become full.
        start: u32,
        /// Where each of those lists and its two children start.
        families: &'a Buffer<Family>,
        slots: Slots<'a, WideKeyed>,
        /// For each slot, the total weight of its list's items up to and including that one.
        totals: &'a mut Buffer<u32>,
        /// The labels, by item number: the total weight of the items merged so far that come
        /// earlier in the sequence and whose keys are not greater.
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The total weight of the first `count` items of a list.
    fn total(&self, list_start: u32, count: u32) -> u32 {
        if count == 0 { identity(self.operation) } else { self.totals.get(list_start + count - 1) }
    }

    fn main(&self, i: u32) {
        let slot = self.start + i;
        let origin = self.slots.origins.get(slot);
        let family = self.families.get(origin / 2);
        let rank = self.slots.ranks.get(slot);
        let left = self.total(family.first_start, rank);
        let right = self.total(family.second_start, slot + 1 - family.start - rank);
        self.totals.set(slot, combine(self.operation, left, right));
        if origin % 2 == 1 {
            let item = self.slots.items.get(slot).value;
            self.dominated.set(item, combine(self.operation, left, self.dominated.get(item)));
        }
    }
}
