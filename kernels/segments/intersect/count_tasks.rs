//! Counts the tasks that each run of candidates is cut into. One invocation handles one run.

use super::candidates::{CandidateRun, TASK_LEN};
use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/count_tasks";
    struct Step<'a> {
        /// The runs of candidates.
        runs: &'a Buffer<CandidateRun>,
        /// Output: each run's length divided by `TASK_LEN`, rounded up.
        task_counts: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.task_counts.set(i, self.runs.get(i).len.div_ceil(TASK_LEN));
    }
}
