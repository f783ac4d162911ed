//! Finds where each event point begins among the sorted endpoints. One invocation compares an
//! endpoint with the one before it, and also records the position that the sort gave it.

use super::endpoint::Endpoint;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/flag_event_points";
    struct Step<'a> {
        /// The sorted endpoints.
        endpoints: &'a Buffer<Endpoint>,
        /// Output: the position of each endpoint, by id.
        positions: &'a mut Buffer<u32>,
        /// Output: for each position, 1 if its endpoint is the first at its point in its group.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let (endpoint, last) =
            (self.endpoints.get(position), self.endpoints.get(position.max(1) - 1));
        self.positions.set(endpoint.id, position);
        self.flags.set(
            position,
            (position == 0 || endpoint.group != last.group || endpoint.at != last.at).into(),
        );
    }
}
