//! Prepares the endpoints for sorting into sweep order. One invocation reads a piece, and writes
//! its two endpoints. Endpoint 2i is the end of piece i, and endpoint 2i + 1 is its start.

use super::piece::Piece;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/plane_sweep_tree/key_endpoints";
    struct Step<'a> {
        pieces: &'a Buffer<Piece>,
        /// Output: each value is an endpoint's number. Its key is twice its event point, plus one
        /// for a start. So the pieces that end at a point sort before those that start there, and
        /// never share a list with them. No sweep line meets both, so they have no order.
        endpoints: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let piece = self.pieces.get(i);
        self.endpoints.set(2 * i, Keyed { key: 2 * piece.end, value: 2 * i });
        self.endpoints.set(2 * i + 1, Keyed { key: 2 * piece.start + 1, value: 2 * i + 1 });
    }
}
