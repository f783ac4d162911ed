//! Divides candidate pairs evenly among invocations.
//!
//! A method gives its candidates as *runs*: one segment against a range of some list. A run can
//! have any length, so each is cut into *tasks* of at most 32 candidates, and an invocation takes
//! one task. A prefix sum over the runs numbers the tasks, in O(log n) time and O(n) work.

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Result, within_limit};
use crate::kernels::segments::intersect::candidates::{CandidateRun, TASK_LEN};
use crate::kernels::segments::intersect::count_tasks;
use crate::kernels::segments::intersect::tasks::Tasks;
use crate::primitives::scan::offsets_from_counts;

/// The most pairs that can be listed. With the buffers that sort them, they take 1.5 GiB.
pub(super) const PAIRS: (u32, &str) = (1 << 26, "pairs of segments to list");

/// What the error calls the tasks, if there are too many.
pub(super) const CANDIDATES: &str = "blocks of 32 candidate pairs at one level";

/// Runs of candidates, with the number of each run's first task.
pub(super) struct Candidates {
    runs: Buffer<CandidateRun>,
    task_starts: Buffer<u32>,
    pub(super) task_count: u32,
}

impl Candidates {
    pub(super) fn new(backend: &Backend, runs: Buffer<CandidateRun>) -> Result<Self> {
        let task_counts = &mut backend.zeroed(runs.len())?;
        backend.run(runs.len(), count_tasks::Step { runs: &runs, task_counts })?;
        let (task_starts, task_count) =
            offsets_from_counts(backend, task_counts, MAX_LEN, CANDIDATES)?;
        Ok(Self { runs, task_starts, task_count })
    }

    /// Like [`Self::new`], for runs that imply at least half as many true pairs as they have
    /// candidates. If those would exceed [`PAIRS`], it fails before any candidate is tested.
    pub(super) fn for_listing(backend: &Backend, runs: Buffer<CandidateRun>) -> Result<Self> {
        let candidates = Self::new(backend, runs)?;
        let full_tasks = candidates.task_count.saturating_sub(candidates.runs.len());
        within_limit(full_tasks as usize * TASK_LEN as usize / 2, PAIRS.0, PAIRS.1)?;
        Ok(candidates)
    }

    pub(super) fn tasks(&self) -> Tasks<'_> {
        Tasks { run_count: self.runs.len(), runs: &self.runs, task_starts: &self.task_starts }
    }
}
