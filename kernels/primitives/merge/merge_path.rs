//! Merges many pairs of sorted samples at once, by the merge path method. One invocation writes one
//! chunk of one merged list. It finds by binary search where that chunk begins in both samples, and
//! merges sequentially from there. Ties go to the first sample.

use super::arena::Slots;
use super::sample::Sample;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

record! {
    /// One merge.
    struct MergePlan {
        first: Sample,
        second: Sample,
        /// The first slot of the merged list.
        start: u32,
        /// The list number to record in `origins`.
        list: u32,
        /// The first of the invocations that work on this merge.
        first_chunk: u32,
    }
}

kernel! {
    "primitives/merge/merge_path";
    struct Step<'a, O: Order> {
        order: O,
        plan_count: u32,
        /// The number of items that one invocation writes.
        chunk_len: u32,
        /// 1 to fill in `ranks` and `origins` as well as `items`.
        traced: u32,
        /// The merges, in order of `first_chunk`. None is empty.
        plans: &'a Buffer<MergePlan>,
        slots: Slots<'a, O::Item>,
    }
}

impl<O: Order, W: Watch> Twin<'_, O, W> {
    /// The merge that a chunk belongs to, by binary search.
    fn plan_of(&self, chunk: u32) -> MergePlan {
        let after = partition_point(1..self.plan_count, |i| self.plans.get(i).first_chunk <= chunk);
        self.plans.get(after - 1)
    }

    /// Whether item `i` of the first sample goes before item `j` of the second.
    #[inline(always)]
    fn goes_first(&self, plan: MergePlan, i: u32, j: u32) -> bool {
        let (first, second) = (plan.first.slot_of(i), plan.second.slot_of(j));
        !O::precedes(&self.order, self.slots.items.get(second), self.slots.items.get(first))
    }

    fn main(&self, chunk: u32) {
        let plan @ MergePlan { first, second, .. } = self.plan_of(chunk);
        let begin = (chunk - plan.first_chunk) * self.chunk_len;
        let end = (begin + self.chunk_len).min(first.len + second.len);

        let candidates = begin.saturating_sub(second.len)..begin.min(first.len);
        let mut i = partition_point(candidates, |i| self.goes_first(plan, i, begin - 1 - i));

        for position in begin..end {
            let j = position - i;
            let is_first = j == second.len || (i < first.len && self.goes_first(plan, i, j));
            let (slot, slots) = (plan.start + position, &self.slots);
            let source =
                std::hint::select_unpredictable(is_first, first.slot_of(i), second.slot_of(j));
            slots.items.set(slot, slots.items.get(source));
            i += u32::from(is_first);
            if self.traced != 0 {
                slots.ranks.set(slot, i);
                slots.origins.set(slot, 2 * plan.list + u32::from(!is_first));
            }
        }
    }
}
