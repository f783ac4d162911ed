//! Looks up a list of indexes in a table. Invocation i writes the table's entry at index i of the
//! list.

use crate::kernels::prelude::*;

kernel! {
    "primitives/gather";
    struct Step<'a> {
        table: &'a Buffer<u32>,
        indexes: &'a Buffer<u32>,
        gathered: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.gathered.set(i, self.table.get(self.indexes.get(i)));
    }
}
