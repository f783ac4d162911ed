//! Tests candidate pairs. One invocation handles one task, which is at most 32 candidates of one
//! run.
//!
//! The host chooses the test. In WGSL it adds a file that defines `fn passes(run: CandidateRun,
//! candidate: Keyed) -> bool`.

use super::candidates::PairFilter;
use super::tasks::Tasks;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    /// The result of one task.
    struct Filtered {
        /// The id of the segment that the candidates were tested against.
        owner: u32,
        /// The index of the task's first candidate.
        start: u32,
        /// Bit k is set if candidate `start + k` passed.
        passed: u32,
    }
}

kernel! {
    "segments/intersect/filter_pairs";
    struct Step<'a, S: PairFilter> {
        pair_filter: S,
        /// The task of invocation 0, since tasks are run in batches.
        first_task: u32,
        tasks: Tasks<'a>,
        /// The list that the runs are ranges of. Each value is a segment's id.
        list: &'a Buffer<Keyed>,
        /// Output: which candidates of each task passed.
        filtered: &'a mut Buffer<Filtered>,
        /// Output: how many did.
        counts: &'a mut Buffer<u32>,
    }
}

impl<S: PairFilter, W: Watch> Twin<'_, S, W> {
    fn main(&self, i: u32) {
        let (run, mut passed) = (self.tasks.run_of_task(self.first_task + i), 0);
        for (bit, &candidate) in self.list.slice(run.start..run.start + run.len).iter().enumerate()
        {
            passed |= u32::from(S::passes(&self.pair_filter, &run, candidate)) << bit;
        }
        self.filtered.set(i, Filtered { owner: run.owner, start: run.start, passed });
        self.counts.set(i, passed.count_ones());
    }
}
