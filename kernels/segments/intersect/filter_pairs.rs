//! Tests a few candidates of one run.

use super::candidates::PairFilter;
use super::tasks::Shares;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    struct Filtered {
        owner: u32,
        start: u32,
        /// A bit for each candidate from `start` on that has passed.
        passed: u32,
    }
}

kernel! {
    "segments/intersect/filter_pairs";
    struct Step<'a, S: PairFilter> {
        sieve: S,
        first_task: u32,
        shares: Shares<'a>,
        list: &'a Buffer<Keyed>,
        sifted: &'a mut Buffer<Filtered>,
        counts: &'a mut Buffer<u32>,
    }
}

impl<S: PairFilter, W: Watch> Twin<'_, S, W> {
    fn main(&self, i: u32) {
        let (run, mut passed) = (self.shares.share_of(self.first_task + i), 0);
        for (bit, &candidate) in self.list.slice(run.start..run.start + run.len).iter().enumerate()
        {
            passed |= u32::from(S::passes(&self.sieve, &run, candidate)) << bit;
        }
        self.sifted.set(i, Filtered { owner: run.owner, start: run.start, passed });
        self.counts.set(i, passed.count_ones());
    }
}
