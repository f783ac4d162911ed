//! Makes each sorted entry a member of its new group.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/range_tree/regroup";
    struct Step<'a> {
        entries: &'a Buffer<WideKeyed>,
        /// For each entry, how many groups begin before it.
        slots: &'a Buffer<u32>,
        members: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.members
            .set(i, Keyed { key: self.slots.get(i + 1) - 1, value: self.entries.get(i).value });
    }
}
