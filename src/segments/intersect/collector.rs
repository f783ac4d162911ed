//! Tests candidate pairs, and counts and stores those that pass.
//!
//! Candidates are tested in batches. Each batch takes three steps: test, prefix sum of the counts,
//! and write. The collector stops storing once the total exceeds its capacity, but goes on
//! counting, so a count needs no memory for the pairs.

use super::candidates::{CANDIDATES, Candidates, PAIRS};
use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Result, within_limit};
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::candidates::{CandidateRun, PairFilter};
use crate::kernels::segments::intersect::tasks::Tasks;
use crate::kernels::segments::intersect::{fill_pairs, filter_pairs};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::primitives::arrange::Concatenation;
use crate::primitives::scan::{count_then_emit, offsets_from_counts};

/// The most tasks in one dispatch. This bounds both its time and its memory.
const BATCH_LEN: u32 = 1 << 20;

pub(super) struct PairCollector<'a> {
    pub(super) backend: &'a Backend,
    total: u64,
    /// Pairs are stored as long as the total is no more than this.
    capacity: u32,
    /// A total above this is an error.
    limit: Option<u32>,
    kept: Concatenation<WideKeyed>,
}

impl<'a> PairCollector<'a> {
    pub(super) fn new(backend: &'a Backend, capacity: u32, limit: Option<u32>) -> Self {
        Self { backend, total: 0, capacity, limit, kept: Concatenation::default() }
    }

    /// Adds the candidates that pass `pair_filter`. Their runs are ranges of `list`.
    pub(super) fn add(
        &mut self,
        pair_filter: impl PairFilter,
        candidates: &Candidates,
        list: &Buffer<Keyed>,
    ) -> Result<()> {
        let (backend, task_count) = (self.backend, candidates.task_count);
        for first_task in (0..task_count).step_by(BATCH_LEN as usize) {
            let (len, tasks) = (BATCH_LEN.min(task_count - first_task), candidates.tasks());
            let (filtered, counts) = (&mut backend.zeroed(len)?, &mut backend.zeroed(len)?);
            let step =
                filter_pairs::Step { pair_filter, first_task, tasks, list, filtered, counts };
            backend.run(len, step)?;

            let (slots, passed) = &offsets_from_counts(backend, counts, MAX_LEN, CANDIDATES)?;
            if self.add_to_total(*passed)? {
                let mut pairs = backend.zeroed(*passed)?;
                backend.run(len, fill_pairs::Step { list, filtered, slots, pairs: &mut pairs })?;
                self.kept.append(pairs)?;
            }
        }
        Ok(())
    }

    /// Adds the pairs that a kernel emits from `runs`. `run_kernel` gets the tasks and their
    /// number, and is called once to count and once more to emit. All these pairs are stored at
    /// once, so the runs must suit [`Candidates::for_listing`].
    pub(super) fn add_emitted(
        &mut self,
        runs: Buffer<CandidateRun>,
        run_kernel: impl Fn(Tasks, u32, AppendBuffer<WideKeyed>) -> Result<()>,
    ) -> Result<()> {
        let candidates = Candidates::for_listing(self.backend, runs)?;
        let task_count = candidates.task_count;
        self.add_pairs(count_then_emit(self.backend, task_count, PAIRS, |append_buffer| {
            run_kernel(candidates.tasks(), task_count, append_buffer)
        })?)
    }

    /// Adds pairs that are already known to meet.
    pub(super) fn add_pairs(&mut self, pairs: Buffer<WideKeyed>) -> Result<()> {
        if self.add_to_total(pairs.len())? {
            self.kept.append(pairs)?;
        }
        Ok(())
    }

    /// Adds `count` to the total, and returns whether those pairs need to be stored.
    fn add_to_total(&mut self, count: u32) -> Result<bool> {
        self.total += u64::from(count);
        if let Some(limit) = self.limit {
            within_limit(self.total as usize, limit, PAIRS.1)?;
        }
        Ok(count > 0 && self.has_kept_all())
    }

    pub(super) fn total(&self) -> u64 {
        self.total
    }

    pub(super) fn has_kept_all(&self) -> bool {
        self.total <= self.capacity.into()
    }

    pub(super) fn into_pairs(self) -> Result<Buffer<WideKeyed>> {
        self.kept.join(self.backend, 0)
    }
}
