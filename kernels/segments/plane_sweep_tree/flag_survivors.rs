//! Flags the entries whose pieces reach out of the node at a given height, but no stand-ins.

use super::piece::{STAND_IN, height_of};
use crate::kernels::prelude::*;

kernel! {
    "segments/plane_sweep_tree/flag_survivors";
    struct Step<'a> {
        height: u32,
        entries_start: u32,
        flags_start: u32,
        entries: &'a Buffer<u32>,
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
