//! The output of a kernel whose invocations each emit any number of items. The kernel runs twice.
//! The first run only counts the items, a scan then gives each invocation its first slot, and the
//! second run writes them. Both runs must emit the same items. In WGSL, the including shader
//! defines the item type as `Made`.

use crate::backend::step::Record;
use crate::kernels::prelude::*;

bindings! {
    struct AppendBuffer<'a, T: Record> as AppendBufferTwin in "primitives/append_buffer" {
        /// 1 in the first run, and 0 in the second.
        counting: u32,
        /// Each invocation's next slot. In the first run it starts at zero, and so ends as a count.
        slots: &'a mut Buffer<u32>,
        /// The items, which only the second run writes.
        made: &'a mut Buffer<T>,
    }
}

impl<T: Record, W: Watch> AppendBufferTwin<'_, T, W> {
    /// Emits an item of invocation `i`, and returns its slot.
    #[inline(always)]
    pub(crate) fn emit(&self, i: u32, item: T) -> u32 {
        let slot = self.slots.get(i);
        self.slots.set(i, slot + 1);
        if self.counting == 0 {
            self.made.set(slot, item);
        }
        slot
    }
}
