//! Notes where each sorted endpoint has come to, and flags the first at each point.

use super::endpoint::Endpoint;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/flag_event_points";
    struct Step<'a> {
        endpoints: &'a Buffer<Endpoint>,
        /// By id.
        positions: &'a mut Buffer<u32>,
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
