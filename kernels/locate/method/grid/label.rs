//! Labels each cell's corner, by going up the side of its block and then along its row.
//! A cell that is split becomes a block of the next level.

use super::cell::SPLIT_SIDE;
use super::level::{Block, Level};
use crate::kernels::prelude::*;

kernel! {
    "locate/method/grid/label";
    struct Step<'a> {
        level: Level<'a>,
        /// Where the next level's cells will be in the grid.
        next_offset: u32,
        starts: &'a Buffer<u32>,
        rightward_sums: &'a Buffer<u32>,
        upward_sums: &'a Buffer<u32>,
        block_numbers: &'a Buffer<u32>,
        next_blocks: &'a mut Buffer<Block>,
        /// For each cell its label, or the offset of its block. Tags are added later.
        words: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, number: u32) {
        let cell = self.level.cell_at(number);
        let upward = |cell| self.upward_sums.get(self.starts.get(cell));
        let rightward = |cell| self.rightward_sums.get(self.starts.get(cell));
        let up = upward(cell.row_start).wrapping_sub(upward(cell.block_start));
        let along = rightward(number).wrapping_sub(rightward(cell.row_start));
        let label = cell.block_label.wrapping_add(up).wrapping_add(along);

        let block = self.block_numbers.get(number);
        if block == self.block_numbers.get(number + 1) {
            self.words.set(number, label);
        } else {
            self.next_blocks.set(block, Block { x: cell.corner[0], y: cell.corner[1], label });
            self.words.set(number, self.next_offset + block * SPLIT_SIDE * SPLIT_SIDE);
        }
    }
}
