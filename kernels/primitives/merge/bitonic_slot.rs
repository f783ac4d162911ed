//! What the invocation for one output slot of a bitonic merge needs to know. Each has its own copy,
//! because no two processors of an EREW PRAM may read the same cell.

use crate::backend::step::record;

record! {
    struct BitonicSlot {
        /// The slot of the item that it loads.
        source: u32,
        /// The turn in which it loads that item. Merges that share a source read it in different
        /// turns.
        turn: u32,
        /// Its own slot in the arena.
        slot: u32,
        /// Its position within the merged list.
        position: u32,
        /// The length of the first source.
        first_len: u32,
        /// The length of the merged list.
        len: u32,
        /// The list number to record in `origins`.
        list: u32,
    }
}
