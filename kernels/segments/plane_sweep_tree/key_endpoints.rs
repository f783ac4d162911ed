//! Keys each endpoint by its event point. Endpoint 2i is the end of piece i, and 2i + 1 is its start.

use super::piece::Piece;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/plane_sweep_tree/key_endpoints";
    struct Step<'a> {
        pieces: &'a Buffer<Piece>,
        /// At one event point, ends sort before starts: pieces that never meet must not share a list.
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
