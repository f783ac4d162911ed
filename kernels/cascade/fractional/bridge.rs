//! An entry of a bridge list: a key, and its ranks in the list's two sources.

use crate::backend::step::record;

record! {
    struct Bridge {
        /// Low word first.
        key: [u32; 2],
        ranks: [u32; 2],
    }
}
