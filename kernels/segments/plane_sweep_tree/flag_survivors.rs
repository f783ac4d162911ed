//! Flags the entries of one level's L and R lists that survive into the level above: those whose
//! pieces reach out of the parent node. Stand-ins never survive. One invocation stands for one
//! entry.

use super::piece::{STAND_IN, height_of};
use crate::kernels::prelude::*;

kernel! {
    "segments/plane_sweep_tree/flag_survivors";
    struct Step<'a> {
        /// The height of the parents.
        height: u32,
        /// Where the level starts in `entries`.
        entries_start: u32,
        /// Where the level starts in `flags`.
        flags_start: u32,
        /// The L and R lists, end to end.
        entries: &'a Buffer<u32>,
        /// Output: 1 for each entry that survives, and otherwise 0.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let entry = self.entries.get(self.entries_start + i);
        let survives = height_of(entry) > self.height && entry & STAND_IN == 0;
        self.flags.set(self.flags_start + i, survives.into());
    }
}
