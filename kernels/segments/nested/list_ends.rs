//! Finds where each list starts, among entries sorted by list.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/list_ends";
    struct Step<'a> {
        entry_count: u32,
        entries: &'a Buffer<WideKeyed>,
        /// For each list, where it ends, unless it is empty.
        ends: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let list = self.entries.get(i).high;
        if i + 1 == self.entry_count || self.entries.get(i + 1).high != list {
            self.ends.set(list, i + 1);
        }
    }
}
