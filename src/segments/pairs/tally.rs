//! Allots processors to candidates by count, scan and fill, and gathers the pairs that pass.

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Result, within_limit};
use crate::kernels::lib::candidates::{Run, Sieve};
use crate::kernels::lib::keyed::Keyed;
use crate::kernels::lib::order::WideKeyed;
use crate::kernels::{pairs_fill, pairs_sift, pairs_tasks};
use crate::primitives::arrange::Concatenation;
use crate::primitives::scan::allot;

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
        backend.run(runs.len(), pairs_tasks::Step { runs: &runs, task_counts })?;
        let (task_starts, task_count) = allot(backend, task_counts, MAX_LEN, CANDIDATES)?;
        Ok(Self { runs, task_starts, task_count })
    }
}

pub(super) struct Tally<'a> {
    backend: &'a Backend,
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
        sieve: impl Sieve,
        candidates: &Candidates,
        list: &Buffer<Keyed>,
    ) -> Result<()> {
        let (backend, Candidates { runs, task_starts, task_count }) = (self.backend, candidates);
        for first_task in (0..*task_count).step_by(BATCH_LEN as usize) {
            let (len, run_count) = (BATCH_LEN.min(task_count - first_task), runs.len());
            let (sifted, counts) = (&mut backend.zeroed(len)?, &mut backend.zeroed(len)?);
            let step = pairs_sift::Step {
                sieve,
                first_task,
                run_count,
                runs,
                task_starts,
                list,
                sifted,
                counts,
            };
            backend.run(len, step)?;

            let (slots, passed) = &allot(backend, counts, MAX_LEN, CANDIDATES)?;
            self.total += u64::from(*passed);
            if let Some(limit) = self.limit {
                within_limit(self.total as usize, limit, "pairs of segments to list")?;
            }
            if *passed > 0 && self.has_kept_all() {
                let mut pairs = backend.zeroed(*passed)?;
                backend.run(len, pairs_fill::Step { list, sifted, slots, pairs: &mut pairs })?;
                self.kept.append(pairs)?;
            }
        }
        Ok(())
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
