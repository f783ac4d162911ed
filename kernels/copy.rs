//! Copies one array into part of another.

use super::prelude::*;

kernel! {
    "copy" uses [];
    struct Step<'a> {
        offset: u32,
        part: &'a Buffer<u32>,
        whole: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.whole.set(self.offset + i, self.part.get(i));
    }
}
