//! Copies part of one array into another.

use super::lib::order::Sortable;
use super::prelude::*;

kernel! {
    "copy" uses [];
    struct Step<'a, T: Sortable> {
        item: Library<T>,
        source_start: u32,
        destination_start: u32,
        source: &'a Buffer<T>,
        destination: &'a mut Buffer<T>,
    }
}

impl<T: Sortable, W: Watch> Twin<'_, T, W> {
    fn main(&self, i: u32) {
        self.destination.set(self.destination_start + i, self.source.get(self.source_start + i));
    }
}
