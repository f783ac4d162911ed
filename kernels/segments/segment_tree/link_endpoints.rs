//! Links each endpoint to its segment's other end, and to its event point. One invocation stands
//! for one position.

use super::endpoint::Endpoint;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/link_endpoints";
    struct Step<'a> {
        /// The position of each endpoint, by id.
        positions: &'a Buffer<u32>,
        /// For each position and for the end, how many event points begin before it.
        slots: &'a Buffer<u32>,
        /// The sorted endpoints, whose field `other` is filled in.
        endpoints: &'a mut Buffer<Endpoint>,
        /// Output: the number of each endpoint's event point, by id.
        event_point_of: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let endpoint = self.endpoints.get(position);
        self.endpoints
            .set(position, Endpoint { other: self.positions.get(endpoint.id ^ 1), ..endpoint });
        self.event_point_of.set(endpoint.id, self.slots.get(position + 1) - 1);
    }
}
