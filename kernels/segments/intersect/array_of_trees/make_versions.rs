//! Makes the versions of one level of the tree, once the cascade has merged that level's events.
//! One invocation handles one event of one node, and joins the latest versions of the node's two
//! children.
//!
//! A *slot* is an index into the cascade's lists of events.

use super::axis_segment::Version;
use crate::kernels::cascade::labels::family::Family;
use crate::kernels::prelude::*;

/// The index of an empty version: the first leaf's, after its deletion.
const EMPTY: u32 = 1;

kernel! {
    "segments/intersect/array_of_trees/make_versions";
    struct Step<'a> {
        /// The first slot of this level's lists.
        start: u32,
        /// The index in `versions` for that slot.
        first_version: u32,
        /// The slots below this are the leaves'. Their versions have the same indexes as their
        /// slots.
        leaf_slots: u32,
        /// What to add to any other child's slot, modulo 2³², to get the index of its version.
        child_shift: u32,
        /// Where each list and its two children's lists start.
        families: &'a Buffer<Family>,
        /// For each slot, how many events of its list, up to and including it, came from the left
        /// child.
        ranks: &'a Buffer<u32>,
        /// Half of this is the index of the slot's list in `families`.
        origins: &'a Buffer<u32>,
        /// The children's versions are read, and this level's are written.
        versions: &'a mut Buffer<Version>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The index of a child's version after the first `count` events of its list.
    fn latest(&self, list_start: u32, count: u32) -> u32 {
        let shift = if list_start < self.leaf_slots { 0 } else { self.child_shift };
        if count == 0 { EMPTY } else { (list_start + count - 1).wrapping_add(shift) }
    }

    fn main(&self, i: u32) {
        let slot = self.start + i;
        let (family, rank) = (self.families.get(self.origins.get(slot) / 2), self.ranks.get(slot));
        let left = self.latest(family.first_start, rank);
        let right = self.latest(family.second_start, slot + 1 - family.start - rank);
        let version = match [left, right].map(|child| self.versions.get(child)) {
            [Version { count: 0, .. }, only] | [only, Version { count: 0, .. }] => only,
            [low, high] => Version { count: low.count + high.count, first: low.first, left, right },
        };
        self.versions.set(self.first_version + i, version);
    }
}
