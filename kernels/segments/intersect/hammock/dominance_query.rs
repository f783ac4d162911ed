//! A dominance query on a list of values.

use crate::backend::step::record;

record! {
    /// It asks for the places from `start` up to `end` whose values are from `low` up to `high`. One of those
    /// two bounds excludes nothing.
    struct Window {
        owner: u32,
        start: u32,
        end: u32,
        low: u32,
        high: u32,
    }
}
