//! An entry of a bridge list, the sorted list that fractional cascading keeps at each node.

use crate::backend::step::record;

record! {
    struct Bridge {
        /// A 64-bit ordinal, low word first.
        key: [u32; 2],
        /// The key's rank in each of the list's two sources.
        ranks: [u32; 2],
    }
}
