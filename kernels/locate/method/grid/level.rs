//! One level of the grid while it is built: blocks of equal shape, whose cells are numbered block
//! by block and row by row. The top level is one large block.

use crate::kernels::prelude::*;

record! {
    /// The shape of a block.
    struct Shape {
        columns: u32,
        rows: u32,
        /// A cell is `1 << cell_bits` units wide and high.
        cell_bits: u32,
    }
}

record! {
    /// The lower left corner of a block, and the label there.
    struct Block {
        x: i32,
        y: i32,
        label: u32,
    }
}

bindings! {
    #[derive(Clone, Copy)]
    struct Level<'a> as LevelTwin in "locate/method/grid/level" {
        shape: Shape,
        blocks: &'a Buffer<Block>,
    }
}

pub(crate) struct Cell {
    /// The lower left one.
    pub(crate) corner: [i32; 2],
    pub(crate) block_label: u32,
    /// The first cell of its block.
    pub(crate) block_start: u32,
    /// The first cell of its row.
    pub(crate) row_start: u32,
}

impl<W: Watch> LevelTwin<'_, W> {
    #[inline]
    pub(crate) fn cell_at(&self, number: u32) -> Cell {
        let Shape { columns, rows, cell_bits } = self.shape;
        let within = number % (columns * rows);
        let block = self.blocks.get(number / (columns * rows));
        let (column, row) = (within % columns, within / columns);
        Cell {
            corner: [block.x + (column << cell_bits) as i32, block.y + (row << cell_bits) as i32],
            block_label: block.label,
            block_start: number - within,
            row_start: number - column,
        }
    }
}
