//! Labels each event of the lists that have just become full with the nearer of what both children
//! see there. Of events in one direction only the last gets a true label, and only that is used.

use super::view::View;
use crate::kernels::cascade::labels::family::Family;
use crate::kernels::prelude::*;
use crate::kernels::segments::nested::near::is_nearer;
use crate::kernels::segments::segment::NONE;

kernel! {
    "segments/visibility/label_nearest";
    struct Step<'a> {
        view: View<'a>,
        /// The first slot of those lists.
        start: u32,
        families: &'a Buffer<Family>,
        ranks: &'a Buffer<u32>,
        origins: &'a Buffer<u32>,
        /// By slot.
        labels: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// What a list sees after so many of its events.
    fn seen(&self, list_start: u32, count: u32) -> u32 {
        if count == 0 { NONE } else { self.labels.get(list_start + count - 1) }
    }

    fn nearer(&self, first: u32, second: u32) -> u32 {
        let labelled = |label: u32| (label, self.view.segments.get(label / 2));
        if first.max(second) == NONE {
            return first.min(second);
        }
        if is_nearer(labelled(first), labelled(second)) { first } else { second }
    }

    fn main(&self, i: u32) {
        let slot = self.start + i;
        let (family, rank) = (self.families.get(self.origins.get(slot) / 2), self.ranks.get(slot));
        let first = self.seen(family.first_start, rank);
        let second = self.seen(family.second_start, slot + 1 - family.start - rank);
        self.labels.set(slot, self.nearer(first, second));
    }
}
