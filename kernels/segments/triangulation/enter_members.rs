//! Makes each event point a member of up to two mountains: the one that stands on the edge below
//! it, and the one that hangs from the edge above it. It joins a mountain only if the space between
//! it and that edge is inside the polygon. One invocation stands for one event point.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/triangulation/enter_members";
    struct Step<'a> {
        /// The fill rule. A space is inside if its winding number has any of these bits. If this is
        /// zero, every space between two edges is inside.
        inside_bits: u32,
        /// The shadow of each event point.
        shadows: &'a Buffer<Shadow>,
        /// Output: two for each event point, each with its mountain's key and the event point's
        /// number.
        members: &'a mut Buffer<Keyed>,
        /// Output: 1 for each of those that is truly a member, and otherwise 0.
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
