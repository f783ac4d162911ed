//! Labels the events of the lists that a stage of the cascading merge has just made full, so that
//! each list describes the view of all the segments under its node.
//!
//! One invocation stands for one event. It looks up what each of the two child lists sees in that
//! direction, and keeps the nearer segment. Of several events in one direction, only the last gets
//! a correct label, and only that one is used.

use super::view::View;
use crate::kernels::cascade::labels::family::Family;
use crate::kernels::prelude::*;
use crate::kernels::segments::nested::near::is_nearer;
use crate::kernels::segments::segment::NONE;

kernel! {
    "segments/visibility/label_nearest";
    struct Step<'a> {
        view: View<'a>,
        /// The first slot of those lists in the pipeline's arena.
        start: u32,
        /// For each list, where it and its two child lists start.
        families: &'a Buffer<Family>,
        /// For each slot, how many events of its list, up to and including it, came from the first
        /// child.
        ranks: &'a Buffer<u32>,
        /// For each slot, twice the index of its list in `families`, plus one if it came from the
        /// second child.
        origins: &'a Buffer<u32>,
        /// The label of each slot. Those of the children are read, and those of the new lists
        /// written.
        labels: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The label of what a list sees after its first `count` events.
    fn seen(&self, list_start: u32, count: u32) -> u32 {
        if count == 0 { NONE } else { self.labels.get(list_start + count - 1) }
    }

    /// The label of the nearer segment. Either label may be [`NONE`].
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
