//! Finds where each list ends, among entries that are grouped by list. There is an invocation for
//! each entry, and that of a list's last entry writes. A prefix maximum of the ends then gives the
//! start of every list, even of an empty one.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/list_ends";
    struct Step<'a> {
        entry_count: u32,
        /// The entries, each with its list in `high`.
        entries: &'a Buffer<WideKeyed>,
        /// Output: for each list, the index after its last entry. It stays 0 for an empty list.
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
