//! What a labelling kernel knows of a list that has just become full.

use crate::backend::step::record;

record! {
    /// Where a list and its two sources start.
    struct Family {
        start: u32,
        first_start: u32,
        second_start: u32,
    }
}
