//! For a step whose invocations each make any number of items. It runs twice: to count them, and then, once a
//! scan has given each invocation its first slot, to write them. In WGSL the shader names their type `Made`.

use crate::backend::step::Record;
use crate::kernels::prelude::*;

bindings! {
    struct AppendBuffer<'a, T: Record> as AppendBufferTwin in "primitives/append_buffer" {
        /// 1 in the first run.
        counting: u32,
        /// Each invocation's next slot, which starts at zero in the first run.
        slots: &'a mut Buffer<u32>,
        made: &'a mut Buffer<T>,
    }
}

impl<T: Record, W: Watch> AppendBufferTwin<'_, T, W> {
    /// Adds an item of invocation `i`, and returns its slot.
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
