//! Finds the candidates that an invocation is to test. Each run of candidates is cut into tasks of
//! at most `TASK_LEN`, and the tasks of all the runs are numbered in order.

use super::candidates::{CandidateRun, TASK_LEN};
use crate::kernels::prelude::*;

bindings! {
    struct Tasks<'a> as TasksTwin in "segments/intersect/tasks" {
        run_count: u32,
        /// The runs, of which there are `run_count`.
        runs: &'a Buffer<CandidateRun>,
        /// The number of each run's first task.
        task_starts: &'a Buffer<u32>,
    }
}

impl<W: Watch> TasksTwin<'_, W> {
    /// The part of a run that one task tests, found by binary search.
    #[inline(always)]
    pub(crate) fn run_of_task(&self, task: u32) -> CandidateRun {
        let number =
            partition_point(1..self.run_count, |run| self.task_starts.get(run) <= task) - 1;
        let (run, skipped) =
            (self.runs.get(number), (task - self.task_starts.get(number)) * TASK_LEN);
        CandidateRun { start: run.start + skipped, len: TASK_LEN.min(run.len - skipped), ..run }
    }
}
