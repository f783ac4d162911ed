//! Tells each endpoint where its other end is, and which event point it is at.

use super::endpoint::Endpoint;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/link_endpoints";
    struct Step<'a> {
        positions: &'a Buffer<u32>,
        /// For each position, how many event points begin before it.
        slots: &'a Buffer<u32>,
        endpoints: &'a mut Buffer<Endpoint>,
        /// By id.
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
