//! The way down of a scan: each block goes on from the total of the blocks before it.

use super::lib::blocks::Blocks;
use super::lib::combine::combine;
use super::prelude::*;

kernel! {
    "scan_spread" uses ["lib/blocks", "lib/combine"];
    struct Step<'a> {
        operation: u32,
        blocks: Blocks,
        items: &'a Buffer<u32>,
        carries: &'a Buffer<u32>,
        prefixes: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, block: u32) {
        let (operation, range) = (self.operation, self.blocks.range(block));
        let mut total = self.carries.get(block);
        for (i, &item) in range.clone().zip(self.items.slice(range)) {
            self.prefixes.set(i, total);
            total = combine(operation, total, item);
        }
        if block + 1 == self.blocks.count() {
            self.prefixes.set(self.blocks.len, total);
        }
    }
}
