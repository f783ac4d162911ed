//! Flags the pieces that span their trapezoids from wall to wall, or else those that do not,
//! because they have an endpoint inside. One invocation stands for one piece.

use super::fragment::{HAS_END, HAS_START};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/nested/flag_spanning";
    struct Step<'a> {
        /// 1 to flag the pieces that span, and 0 to flag the others.
        wants_spanning: u32,
        /// The fragments that `cut_fragments` has made.
        pieces: &'a Buffer<WideKeyed>,
        /// Output: 1 for each piece of the wanted kind, and otherwise 0.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let is_spanning = self.pieces.get(i).value & (HAS_START | HAS_END) == 0;
        self.flags.set(i, (is_spanning == (self.wants_spanning == 1)).into());
    }
}
