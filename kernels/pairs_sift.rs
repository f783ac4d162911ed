//! Tests a few candidates of one run.

use super::lib::candidates::{Run, Sieve, TASK_LEN};
use super::lib::keyed::Keyed;
use super::prelude::*;

record! {
    struct Sifted {
        owner: u32,
        start: u32,
        /// A bit for each candidate from `start` on that has passed.
        passed: u32,
    }
}

kernel! {
    "pairs_sift" uses ["lib/keyed", "lib/candidates", "lib/sifted"];
    struct Step<'a, S: Sieve> {
        sieve: S,
        first_task: u32,
        run_count: u32,
        runs: &'a Buffer<Run>,
        task_starts: &'a Buffer<u32>,
        list: &'a Buffer<Keyed>,
        sifted: &'a mut Buffer<Sifted>,
        counts: &'a mut Buffer<u32>,
    }
}

impl<S: Sieve, W: Watch> Twin<'_, S, W> {
    fn main(&self, i: u32) {
        let task = self.first_task + i;
        let number = partition_point(1..self.run_count, |run| self.task_starts.get(run) <= task) - 1;
        let run = self.runs.get(number);
        let start = run.start + (task - self.task_starts.get(number)) * TASK_LEN;
        let mut passed = 0;
        for (bit, &candidate) in self.list.slice(start..(start + TASK_LEN).min(run.start + run.len)).iter().enumerate() {
            passed |= u32::from(S::passes(&self.sieve, &run, candidate)) << bit;
        }
        self.sifted.set(i, Sifted { owner: run.owner, start, passed });
        self.counts.set(i, passed.count_ones());
    }
}
