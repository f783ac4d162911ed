//! An edge of a hammock: the part of a segment between two of its crossings.

use crate::backend::step::record;

record! {
    /// Its fields are those of the [`Swap`](super::swap::Swap) that ends it.
    struct Edge {
        id: u32,
        by: u32,
        until: u32,
    }
}
