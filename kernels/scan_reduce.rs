//! The way up of a scan: the total of each block.

use super::lib::blocks::Blocks;
use super::lib::combine::{combine, identity};
use super::prelude::*;

kernel! {
    "scan_reduce" uses ["lib/blocks", "lib/combine"];
    struct Step<'a> {
        operation: u32,
        blocks: Blocks,
        items: &'a Buffer<u32>,
        totals: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let operation = self.operation;
        let items = self.items.slice(self.blocks.range(block)).iter();
        let total = items.fold(identity(operation), |total, &item| combine(operation, total, item));
        self.totals.set(block, total);
    }
}
