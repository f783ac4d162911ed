//! A point during a batched search.

use crate::backend::step::record;
use crate::geometry::Xy;

record! {
    struct QueryState {
        point: Xy,
        /// The label that the pieces seen so far give it.
        label: u32,
        /// One more than the highest of those that is not above it; or `u32::MAX` if its label is settled.
        region: u32,
        padding: [u32; 2],
    }
}
