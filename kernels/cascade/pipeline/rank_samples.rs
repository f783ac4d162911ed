//! The first half of a pipeline stage. One invocation takes one item of an old list, and writes its
//! ranks in the new samples of both sources to `sample_ranks`. It starts from the item's old
//! cross-ranks, so it needs only a few comparisons.
//!
//! An item is never compared with items of its own source, and ties between sources go to the
//! first. So equal keys behave like distinct ones, and the paper's bounds on the gaps still hold.

use super::lift::Lift;
use super::task::{SourceSample, Stage, StageTwin};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "cascade/pipeline/rank_samples";
    struct Step<'a, O: Order, L: Lift<O::Item>> {
        stage: Stage<'a, O, L>,
    }
}

impl<O: Order, L: Lift<O::Item>, W: Watch> Twin<'_, O, L, W> {
    /// A lower bound on an item's rank in a source's new sample, given its rank in the old sample.
    #[inline(always)]
    fn rank_bound(&self, source: SourceSample, old_rank: u32) -> u32 {
        let mut rank = old_rank * source.old_stride;
        if rank > 0 && source.old_start != source.sample.start {
            rank = self.stage.next_ranks.get(source.old_start + rank - 1);
        }
        rank / source.sample.stride
    }

    fn main(&self, i: u32) {
        let stage @ StageTwin { order, slots, old, tasks, sample_ranks, .. } = &self.stage;
        let slot = old.start + i;
        let origin = slots.origins.get(slot);
        let task = &tasks.get(origin / 2);
        let (item, rank) = (slots.items.get(slot), slots.ranks.get(slot));
        let mut first = self.rank_bound(task.first, rank);
        let mut second = self.rank_bound(task.second, slot + 1 - task.old_start - rank);

        // The bound is exact in the item's own source. In the other source, the old sample is a
        // 4-cover of the new one, so the scan passes at most four items.
        if origin % 2 == 0 {
            while second < task.second.sample.len
                && O::precedes(order, stage.sample_item(task, task.second, second), item)
            {
                second += 1;
            }
        } else {
            while first < task.first.sample.len
                && !O::precedes(order, item, stage.sample_item(task, task.first, first))
            {
                first += 1;
            }
        }
        sample_ranks.set(i, first);
        sample_ranks.set(old.len + i, second);
    }
}
