//! Sorted lists side by side, and where each of their items came from.

use crate::backend::step::Record;
use crate::kernels::prelude::*;

bindings! {
    /// A list is a merge of two sources. The three arrays are indexed alike, by slot.
    struct Slots<'a, T: Record> as SlotsTwin in "primitives/merge/arena" {
        items: &'a mut Buffer<T>,
        /// How many items of its list, up to and including it, came from the first source.
        ranks: &'a mut Buffer<u32>,
        /// Twice a number for its list, plus one if it came from the second source.
        origins: &'a mut Buffer<u32>,
    }
}
