//! Marks each row on one axis.

use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::orthogonal::rows::AxisOrder;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/mark_rows";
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
