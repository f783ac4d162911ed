//! Flags the first cell of each trapezoid, so that a prefix sum can number the trapezoids. One
//! invocation stands for one sorted cell.

use super::cells::SortedCells;
use crate::kernels::prelude::*;

kernel! {
    "segments/nested/flag_trapezoids";
    struct Step<'a> {
        sorted: SortedCells<'a>,
        /// Output: 1 for each sorted cell that starts a trapezoid, and otherwise 0.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.flags.set(i, self.sorted.starts_trapezoid(i).into());
    }
}
