//! Allots processors to candidates by count, scan and fill, and gathers the pairs that pass.

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Result, within_limit};
use crate::kernels::segments::intersect::candidates::{PairFilter, Run, TASK_LEN};
use crate::kernels::segments::intersect::tasks::Shares;
use crate::kernels::segments::intersect::{count_tasks, fill_pairs, filter_pairs};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::primitives::arrange::Concatenation;
use crate::primitives::scan::offsets_from_counts;

/// The most that are listed. With their sorting, they take 1.5 GiB.
pub(super) const PAIRS: (u32, &str) = (1 << 26, "pairs of segments to list");

/// The tasks of one dispatch, which bounds both its time and its memory.
const BATCH_LEN: u32 = 1 << 20;

const CANDIDATES: &str = "blocks of 32 candidate pairs at one level";

/// Runs, each cut into tasks.
pub(super) struct Candidates {
    runs: Buffer<Run>,
    task_starts: Buffer<u32>,
    pub(super) task_count: u32,
}

impl Candidates {
    pub(super) fn new(backend: &Backend, runs: Buffer<Run>) -> Result<Self> {
        let task_counts = &mut backend.zeroed(runs.len())?;
        backend.run(runs.len(), count_tasks::Step { runs: &runs, task_counts })?;
        let (task_starts, task_count) =
            offsets_from_counts(backend, task_counts, MAX_LEN, CANDIDATES)?;
        Ok(Self { runs, task_starts, task_count })
    }

    /// The same for runs that stand for at least half their length in pairs, which are refused if they are too many.
    pub(super) fn for_listing(backend: &Backend, runs: Buffer<Run>) -> Result<Self> {
        let candidates = Self::new(backend, runs)?;
        let full_tasks = candidates.task_count.saturating_sub(candidates.runs.len());
        within_limit(full_tasks as usize * TASK_LEN as usize / 2, PAIRS.0, PAIRS.1)?;
        Ok(candidates)
    }

    pub(super) fn shares(&self) -> Shares<'_> {
        Shares { run_count: self.runs.len(), runs: &self.runs, task_starts: &self.task_starts }
    }
}

pub(super) struct Tally<'a> {
    pub(super) backend: &'a Backend,
    total: u64,
    /// Pairs are kept as long as the total is no more than this.
    room: u32,
    limit: Option<u32>,
    kept: Concatenation<WideKeyed>,
}

impl<'a> Tally<'a> {
    pub(super) fn new(backend: &'a Backend, room: u32, limit: Option<u32>) -> Self {
        Self { backend, total: 0, room, limit, kept: Concatenation::default() }
    }

    pub(super) fn add(
        &mut self,
        sieve: impl PairFilter,
        candidates: &Candidates,
        list: &Buffer<Keyed>,
    ) -> Result<()> {
        let (backend, task_count) = (self.backend, candidates.task_count);
        for first_task in (0..task_count).step_by(BATCH_LEN as usize) {
            let (len, shares) = (BATCH_LEN.min(task_count - first_task), candidates.shares());
            let (sifted, counts) = (&mut backend.zeroed(len)?, &mut backend.zeroed(len)?);
            let step = filter_pairs::Step { sieve, first_task, shares, list, sifted, counts };
            backend.run(len, step)?;

            let (slots, passed) = &offsets_from_counts(backend, counts, MAX_LEN, CANDIDATES)?;
            if self.count_in(*passed)? {
                let mut pairs = backend.zeroed(*passed)?;
                backend.run(len, fill_pairs::Step { list, sifted, slots, pairs: &mut pairs })?;
                self.kept.append(pairs)?;
            }
        }
        Ok(())
    }

    /// Adds pairs that are listed already.
    pub(super) fn add_pairs(&mut self, pairs: Buffer<WideKeyed>) -> Result<()> {
        if self.count_in(pairs.len())? {
            self.kept.append(pairs)?;
        }
        Ok(())
    }

    /// Counts some pairs, and returns whether there are any to keep.
    fn count_in(&mut self, count: u32) -> Result<bool> {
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
        self.total <= self.room.into()
    }

    pub(super) fn into_pairs(self) -> Result<Buffer<WideKeyed>> {
        self.kept.join(self.backend, 0)
    }
}
