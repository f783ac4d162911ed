//! Notes where each sorted tip has come to, and flags the first at each point.

use super::endpoint::Tip;
use crate::kernels::prelude::*;

kernel! {
    "segments/segment_tree/flag_event_points";
    struct Step<'a> {
        tips: &'a Buffer<Tip>,
        /// By id.
        positions: &'a mut Buffer<u32>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let (tip, last) = (self.tips.get(position), self.tips.get(position.max(1) - 1));
        self.positions.set(tip.id, position);
        self.flags
            .set(position, (position == 0 || tip.group != last.group || tip.at != last.at).into());
    }
}
