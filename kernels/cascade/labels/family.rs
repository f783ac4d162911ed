//! What a labelling kernel needs to know about a list that has just become full.

use crate::backend::step::record;

record! {
    /// The first slots, in the arena, of a list and of its two sources.
    struct Family {
        start: u32,
        first_start: u32,
        second_start: u32,
    }
}
