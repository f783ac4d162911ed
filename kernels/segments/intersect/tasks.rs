//! Shares runs of candidates among invocations.

use super::candidates::{Run, TASK_LEN};
use crate::kernels::prelude::*;

bindings! {
    struct Shares<'a> as SharesTwin in "segments/intersect/tasks" {
        run_count: u32,
        runs: &'a Buffer<Run>,
        /// The number of each run's first task.
        task_starts: &'a Buffer<u32>,
    }
}

impl<W: Watch> SharesTwin<'_, W> {
    /// A task's part of its run.
    #[inline(always)]
    pub(crate) fn share_of(&self, task: u32) -> Run {
        let number =
            partition_point(1..self.run_count, |run| self.task_starts.get(run) <= task) - 1;
        let (run, skipped) =
            (self.runs.get(number), (task - self.task_starts.get(number)) * TASK_LEN);
        Run { start: run.start + skipped, len: TASK_LEN.min(run.len - skipped), ..run }
    }
}
