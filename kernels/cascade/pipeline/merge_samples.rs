//! The second half of a pipeline stage. One invocation takes one gap of an old list, and merges the
//! few items of the two new samples that fall in it. It reads the gap's bounds from `sample_ranks`,
//! and writes the new items with their `ranks` and `origins`.
//!
//! The first `old.len` invocations take the gap after each old item, and also record that item's
//! entry of `next_ranks`. The rest take the gap at the front of each task's list.

use super::lift::Lift;
use super::task::{Stage, StageTwin};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;

kernel! {
    "cascade/pipeline/merge_samples";
    struct Step<'a, O: Order, L: Lift<O::Item>> {
        stage: Stage<'a, O, L>,
    }
}

impl<O: Order, L: Lift<O::Item>, W: Watch> Twin<'_, O, L, W> {
    fn main(&self, gap: u32) {
        let stage @ StageTwin { order, slots, old, tasks, next_ranks, sample_ranks, .. } =
            &self.stage;
        let (mut number, mut i, mut j) = (gap.wrapping_sub(old.len), 0, 0);
        if gap < old.len {
            number = slots.origins.get(old.start + gap) / 2;
            (i, j) = (sample_ranks.get(gap), sample_ranks.get(old.len + gap));
            next_ranks.set(old.start + gap, i + j);
        }
        let task = &tasks.get(number);
        let next = if gap < old.len { old.start + gap + 1 } else { task.old_start };
        let mut end = [task.first.sample.len, task.second.sample.len];
        if next < task.old_start + task.old_len {
            end =
                [sample_ranks.get(next - old.start), sample_ranks.get(old.len + next - old.start)];
        }

        let first = |i| stage.sample_item(task, task.first, i);
        let second = |j| stage.sample_item(task, task.second, j);
        while i < end[0] || j < end[1] {
            let is_first = j == end[1] || (i < end[0] && !O::precedes(order, second(j), first(i)));
            let slot = task.start + i + j;
            if is_first {
                slots.items.set(slot, first(i));
                i += 1;
            } else {
                slots.items.set(slot, second(j));
                j += 1;
            }
            slots.ranks.set(slot, i);
            slots.origins.set(slot, 2 * task.list + u32::from(!is_first));
        }
    }
}
