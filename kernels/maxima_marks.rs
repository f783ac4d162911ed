//! Marks each row on one axis.

use super::lib::mark::Mark;
use super::lib::rows::AxisOrder;
use super::prelude::*;

kernel! {
    "maxima_marks";
    struct Step<'a> {
        order: AxisOrder<'a>,
        marks: &'a mut Buffer<Mark>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, row: u32) {
        self.marks.set(row, Mark::new(self.order.rows.cell(row, self.order.axis), 0, row));
    }
}
