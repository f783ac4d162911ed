//! Merges many pairs of sorted runs at once. An invocation finds by binary search where its chunk
//! of the output begins in both runs, and merges from there. Ties go to the first run.

use super::prelude::*;

record! {
    /// One pair of runs.
    struct MergePlan {
        /// The first of the invocations that work on it.
        first_chunk: u32,
        first_start: u32,
        first_len: u32,
        second_start: u32,
        second_len: u32,
        merged_start: u32,
    }
}

kernel! {
    "merge" uses [];
    struct Step<'a> {
        plan_count: u32,
        chunk_len: u32,
        /// The distance between the items of a second run.
        stride: u32,
        /// Whether to fill in `ranks`.
        ranked: u32,
        plans: &'a Buffer<MergePlan>,
        first: &'a Buffer<u32>,
        second: &'a Buffer<u32>,
        merged: &'a mut Buffer<u32>,
        /// For each merged item, how many up to and including it came from the second run.
        ranks: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn plan_of(&self, chunk: u32) -> MergePlan {
        let after = partition_point(1..self.plan_count, |i| self.plans.get(i).first_chunk <= chunk);
        self.plans.get(after - 1)
    }

    /// Whether item `i` of the first run comes before item `j` of the second.
    #[inline(always)]
    fn precedes(&self, plan: MergePlan, i: u32, j: u32) -> bool {
        self.first.get(plan.first_start + i) <= self.second.get(plan.second_start + j * self.stride)
    }

    fn main(&self, chunk: u32) {
        let plan = self.plan_of(chunk);
        let begin = (chunk - plan.first_chunk) * self.chunk_len;
        let end = (begin + self.chunk_len).min(plan.first_len + plan.second_len);

        let candidates = begin.saturating_sub(plan.second_len)..begin.min(plan.first_len);
        let mut i = partition_point(candidates, |i| self.precedes(plan, i, begin - 1 - i));

        let mut j = begin - i;
        for slot in plan.merged_start + begin..plan.merged_start + end {
            if j == plan.second_len || (i < plan.first_len && self.precedes(plan, i, j)) {
                self.merged.set(slot, self.first.get(plan.first_start + i));
                i += 1;
            } else {
                self.merged.set(slot, self.second.get(plan.second_start + j * self.stride));
                j += 1;
            }
            if self.ranked != 0 {
                self.ranks.set(slot, j);
            }
        }
    }
}
