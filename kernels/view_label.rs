//! Labels each event of the lists that have just become full with the nearer of what both children
//! see there. Of events in one direction only the last gets a true label, and only that is used.

use super::lib::family::Family;
use super::lib::segment::{NONE, sides_of};
use super::lib::view::View;
use super::prelude::*;

kernel! {
    "view_label" uses ["lib/family"];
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

    /// Of two that do not cross, one lies wholly on one side of the other's line.
    fn nearer(&self, first: u32, second: u32) -> u32 {
        if first.max(second) == NONE {
            return first.min(second);
        }
        let [u, v, p, q] = sides_of(self.view.segments.get(first / 2), self.view.segments.get(second / 2));
        let is_on_eye_side = |side: i32, label: u32| side != 0 && (side > 0) == (label % 2 == 1);
        let second_is_nearer = if u * v >= 0 { is_on_eye_side(u + v, first) } else { !is_on_eye_side(p + q, second) };
        if second_is_nearer { second } else { first }
    }

    fn main(&self, i: u32) {
        let slot = self.start + i;
        let (family, rank) = (self.families.get(self.origins.get(slot) / 2), self.ranks.get(slot));
        let first = self.seen(family.first_start, rank);
        let second = self.seen(family.second_start, slot + 1 - family.start - rank);
        self.labels.set(slot, self.nearer(first, second));
    }
}
