//! Labels the items of the lists that have just become full, from their predecessors in both
//! children.

use super::family::Family;
use crate::kernels::prelude::*;
use crate::kernels::primitives::merge::arena::Slots;
use crate::kernels::primitives::scan::combine::{combine, identity};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "cascade/labels/label_items";
    struct Step<'a> {
        operation: u32,
        /// The first slot of those lists.
        start: u32,
        families: &'a Buffer<Family>,
        slots: Slots<'a, WideKeyed>,
        /// By slot, the total weight of a list's items up to and including this one.
        totals: &'a mut Buffer<u32>,
        /// By item, the total weight of those that come before it and from leaves to its left.
        dominated: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The total of the first so many items of a list.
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
