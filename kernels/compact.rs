//! Moves each flagged item to the slot that a scan of the flags gave it.

use super::prelude::*;

kernel! {
    "compact" uses [];
    struct Step<'a> {
        /// Where the flagged items start.
        start: u32,
        items: &'a Buffer<u32>,
        flags: &'a Buffer<u32>,
        slots: &'a Buffer<u32>,
        kept: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.flags.get(i) != 0 {
            self.kept.set(self.slots.get(i), self.items.get(self.start + i));
        }
    }
}
