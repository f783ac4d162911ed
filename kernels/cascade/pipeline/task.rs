//! What one list does in one stage of the pipeline.

use super::lift::Lift;
use crate::kernels::prelude::*;
use crate::kernels::primitives::merge::arena::Slots;
use crate::kernels::primitives::merge::sample::Sample;
use crate::kernels::shared::order::Order;

record! {
    /// What a source offers now, and what it sample_item in the last stage.
    struct SourceSample {
        sample: Sample,
        /// The same as the sample's start if the source has not changed.
        old_start: u32,
        old_stride: u32,
    }
}

record! {
    struct Task {
        first: SourceSample,
        second: SourceSample,
        /// The list as the last stage left it.
        old_start: u32,
        old_len: u32,
        /// Where the new list goes.
        start: u32,
        /// The number by which `origins` will know it, which is that of its next task.
        list: u32,
        /// For the [`Lift`].
        tag: u32,
    }
}

record! {
    struct SlotRange {
        start: u32,
        len: u32,
    }
}

bindings! {
    struct Stage<'a, O: Order, L: Lift<O::Item>> as StageTwin in "cascade/pipeline/task" {
        order: O,
        lift: L,
        slots: Slots<'a, O::Item>,
        /// The slots of the last stage's lists.
        old: SlotRange,
        tasks: &'a Buffer<Task>,
        /// By slot, an item's rank in the next version of its own list.
        next_ranks: &'a mut Buffer<u32>,
        /// For each old item its rank in the new first sample, and then for each in the second.
        sample_ranks: &'a mut Buffer<u32>,
    }
}

impl<O: Order, L: Lift<O::Item>, W: Watch> StageTwin<'_, O, L, W> {
    /// An item of a source's sample, as this list sees it.
    #[inline(always)]
    pub(crate) fn sample_item(&self, task: &Task, source: SourceSample, index: u32) -> O::Item {
        L::lifted(&self.lift, self.slots.items.get(source.sample.slot_of(index)), task.tag)
    }
}
