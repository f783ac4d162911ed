//! Enters each event point in the mountain of the edge below it and in that of the edge above it, where
//! the way there is inside.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/triangulation/enter_members";
    struct Step<'a> {
        /// A place is inside if the weights on one side of it have any of these bits. With no bits, every
        /// place is.
        inside_bits: u32,
        shadows: &'a Buffer<Shadow>,
        members: &'a mut Buffer<Keyed>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, event_point: u32) {
        let Shadow { nearest, weights, .. } = self.shadows.get(event_point);
        for (hangs, (base, weight)) in (0..2).zip(nearest.into_iter().zip(weights)) {
            self.members
                .set(2 * event_point + hangs, Keyed { key: base & !1 | hangs, value: event_point });
            self.flags.set(
                2 * event_point + hangs,
                (base != NONE && (self.inside_bits == 0 || weight & self.inside_bits != 0)).into(),
            );
        }
    }
}
