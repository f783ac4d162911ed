//! Lists the part of each entry of a crowded cell, for the plane-sweep tree. An invocation takes one
//! entry.

use super::level::Level;
use super::sizes::Sizes;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/build/list_crowded";
    struct Step<'a> {
        level: Level<'a>,
        /// The scan of the cells' sizes.
        offsets: &'a Buffer<Sizes>,
        parts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let entry = self.level.entries.get(i);
        let [start, end] = [0, 1].map(|k| self.offsets.get(entry.cell() + k).crowded);
        if start < end {
            self.parts.set(start + i - self.level.entries_of(entry.cell()).start, entry.part);
        }
    }
}
