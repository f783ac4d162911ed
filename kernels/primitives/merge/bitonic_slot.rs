//! All that one processor of a bitonic merge needs to know, in a copy of its own.

use crate::backend::step::record;

record! {
    struct BitonicSlot {
        /// The slot of the item that it starts with.
        source: u32,
        /// Merges that share a source read it in different turns.
        turn: u32,
        /// Its slot, and its position within the merged list.
        slot: u32,
        position: u32,
        first_len: u32,
        len: u32,
        /// The number by which `origins` knows the list.
        list: u32,
    }
}
