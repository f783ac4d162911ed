//! What is known of a point between the levels of a batched search.

use crate::backend::step::record;
use crate::geometry::Xy;

record! {
    struct QueryState {
        point: Xy,
        /// The label that the pieces seen so far give it.
        label: u32,
        /// One more than the number of the highest of those pieces that is not above the point, or
        /// `u32::MAX` if the point needs no search.
        region: u32,
        padding: [u32; 2],
    }
}
