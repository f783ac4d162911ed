//! Finds the cells of a block that a stroke comes near: once to count them, and once to list them.
//! It walks them like a staircase, in one loop of at most five rounds for each cell along a side.

use super::level::{Block, Level, Shape};
use super::stroke::{MARGIN, Stroke};
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/method/grid/bin";
    struct Step<'a> {
        level: Level<'a>,
        counting: u32,
        strokes: &'a Buffer<Stroke>,
        /// The members of the level above.
        parents: &'a Buffer<Keyed>,
        /// For each cell of the level above, how many before it were split.
        block_numbers: &'a Buffer<u32>,
        /// Counting takes each from zero to a count. Listing starts from their scan.
        slots: &'a mut Buffer<u32>,
        /// Pairs of a cell and a stroke.
        members: &'a mut Buffer<Keyed>,
    }
}

/// Visits the cells of a block that a stroke comes near, by their numbers within it.
#[inline(always)]
pub(crate) fn cells_near(stroke: Stroke, block: Block, shape: Shape, mut visit: impl FnMut(u32)) {
    let Shape { columns, rows, cell_bits } = shape;
    let cells = |low: i32, high: i32, count: u32| {
        let last = (high + MARGIN) >> cell_bits;
        (((low - MARGIN) >> cell_bits).max(0), last.min(count as i32 - 1))
    };
    let (left, right) = (stroke.ax.min(stroke.bx), stroke.ax.max(stroke.bx));
    let (first_column, last_column) = cells(left - block.x, right - block.x, columns);
    let (mut row, last_row) = cells(stroke.ay - block.y, stroke.by - block.y, rows);
    if (first_column, row) == (last_column, last_row) {
        return visit(row as u32 * columns + first_column as u32);
    }

    let half = 1 << (cell_bits - 1);
    let reach = i64::from(half + MARGIN) * stroke.slack();
    let rightward = stroke.ax <= stroke.bx;
    // Columns count in the stroke's direction. It never comes back to those that it has passed.
    let (mut passed, mut stride) = (0, 0);
    while row <= last_row {
        let column = if rightward { first_column + stride } else { last_column - stride };
        let [x, y] = [block.x + (column << cell_bits), block.y + (row << cell_bits)];
        let offset = stroke.side([x + half, y + half]);
        let is_near = offset.abs() <= reach;
        if stride > last_column - first_column || (!is_near && (offset < 0) == rightward) {
            row += 1;
            stride = passed;
            continue;
        }
        stride += 1;
        if is_near { visit(row as u32 * columns + column as u32) } else { passed = stride }
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let parent = self.parents.get(i);
        let number = self.block_numbers.get(parent.key);
        if number == self.block_numbers.get(parent.key + 1) {
            return;
        }
        let (shape, mut slot) = (self.level.shape, self.slots.get(i));
        cells_near(self.strokes.get(parent.value), self.level.blocks.get(number), shape, |cell| {
            if self.counting == 0 {
                self.members.set(
                    slot,
                    Keyed { key: number * shape.rows * shape.columns + cell, value: parent.value },
                );
            }
            slot += 1;
        });
        if self.counting != 0 {
            self.slots.set(i, slot);
        }
    }
}
