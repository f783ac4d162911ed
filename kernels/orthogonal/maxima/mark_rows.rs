//! Makes the marks by which the rows are sorted on one axis. One invocation takes one row.

use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::orthogonal::rows::AxisOrder;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/mark_rows";
    struct Step<'a> {
        /// The rows and the axis.
        order: AxisOrder<'a>,
        /// Each row's coordinate on the axis, with the row as its tag.
        marks: &'a mut Buffer<Mark>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, row: u32) {
        self.marks.set(row, Mark::new(self.order.rows.cell(row, self.order.axis), 0, row));
    }
}
