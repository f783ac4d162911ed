//! Counts the invocations that each run needs.

use super::candidates::{Run, TASK_LEN};
use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/count_tasks";
    struct Step<'a> {
        runs: &'a Buffer<Run>,
        task_counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.task_counts.set(i, self.runs.get(i).len.div_ceil(TASK_LEN));
    }
}
