//! Numbers the new groups after items have been split on an axis. One invocation takes one entry,
//! and makes its item a member of its group.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/range_tree/regroup";
    struct Step<'a> {
        /// The output of `assign_to_nodes`, sorted so that each new group is one run.
        entries: &'a Buffer<WideKeyed>,
        /// For each entry, and then for the end, how many groups begin before it.
        slots: &'a Buffer<u32>,
        /// The key is the new group, and the value is the item.
        members: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.members
            .set(i, Keyed { key: self.slots.get(i + 1) - 1, value: self.entries.get(i).value });
    }
}
