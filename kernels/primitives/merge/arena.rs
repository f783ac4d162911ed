//! The *arena*: sorted lists side by side in one array, whose indexes are called slots. Each list
//! is the merge of two sources, and two more arrays record where its items came from.

use crate::backend::step::Record;
use crate::kernels::prelude::*;

bindings! {
    /// The three arrays of an arena, all indexed by slot.
    struct Slots<'a, T: Record> as SlotsTwin in "primitives/merge/arena" {
        items: &'a mut Buffer<T>,
        /// How many items of the slot's list, up to and including this one, came from the first
        /// source.
        ranks: &'a mut Buffer<u32>,
        /// Twice the number of the slot's list, plus one if the item came from the second source.
        origins: &'a mut Buffer<u32>,
    }
}
