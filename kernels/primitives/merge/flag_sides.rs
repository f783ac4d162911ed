//! Flags the items that came from a second source.

use crate::kernels::prelude::*;

kernel! {
    "primitives/merge/flag_sides";
    struct Step<'a> {
        start: u32,
        origins: &'a Buffer<u32>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.flags.set(i, self.origins.get(self.start + i) % 2);
    }
}
