//! Makes a version for each event in the lists that have just become full, from the latest of both children.

use super::axis_segment::Version;
use crate::kernels::cascade::labels::family::Family;
use crate::kernels::prelude::*;

/// The first leaf, once it has gone.
const EMPTY: u32 = 1;

kernel! {
    "segments/intersect/array_of_trees/make_versions";
    struct Step<'a> {
        /// The first slot of those lists, and where their versions go.
        start: u32,
        first_version: u32,
        /// The leaves' versions are in their slots, which are fewer than this. Any other child's are so much further.
        leaf_slots: u32,
        child_shift: u32,
        families: &'a Buffer<Family>,
        ranks: &'a Buffer<u32>,
        origins: &'a Buffer<u32>,
        versions: &'a mut Buffer<Version>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The version after the first so many events of a list.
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
