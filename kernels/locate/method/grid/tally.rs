//! What each stroke adds to the label along the sides of a cell, and how many ends it has in there.

use super::level::Level;
use super::stroke::Stroke;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/method/grid/tally";
    struct Step<'a> {
        level: Level<'a>,
        strokes: &'a Buffer<Stroke>,
        members: &'a Buffer<Keyed>,
        /// Along the bottom side.
        rightward: &'a mut Buffer<u32>,
        /// Along the left side, for the first cell of a row only.
        upward: &'a mut Buffer<u32>,
        endpoints: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let member = self.members.get(i);
        let stroke = self.strokes.get(member.value);
        let cell = self.level.cell_at(member.key);
        let [x, y] = cell.corner;
        let size = 1 << self.level.shape.cell_bits;

        let at_corner = stroke.weight_at(x, [x, y]);
        self.rightward.set(i, stroke.weight_at(x, [x + size, y]).wrapping_sub(at_corner));
        if member.key == cell.row_start {
            self.upward.set(i, stroke.weight_at(x, [x, y + size]).wrapping_sub(at_corner));
        }
        let inside = |tx, ty| u32::from((x..x + size).contains(&tx) & (y..y + size).contains(&ty));
        self.endpoints.set(i, inside(stroke.ax, stroke.ay) + inside(stroke.bx, stroke.by));
    }
}
