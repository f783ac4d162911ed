//! Links each label to another label of the same face, so that pointer jumping can group the cycles
//! into faces. One invocation handles one label.
//!
//! Label 0 is the unbounded face, the next labels are the event points, and the rest are the
//! half-edges. A half-edge links to its cycle's label. An event point links to the label of the
//! cycle directly below it, or to 0. So the outer boundary of a connected component leads to a
//! cycle that reaches farther left, and all the labels of a face lead into one loop.

use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::shadow::Shadow;

kernel! {
    "segments/arrangement/link_cycles";
    struct Step<'a> {
        event_point_count: u32,
        /// The half-edges directly below and above each event point.
        shadows: &'a Buffer<Shadow>,
        /// The links of `link_half_edges` after pointer jumping. Each distance is the label of that
        /// half-edge's cycle.
        cycles: &'a Buffer<Jump>,
        /// Output: a link for each label, with the label itself as its distance.
        links: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, label: u32) {
        let half_edge = match label {
            0 => NONE,
            _ if label <= self.event_point_count => self.shadows.get(label - 1).nearest[0],
            _ => label - 1 - self.event_point_count,
        };
        let successor = if half_edge == NONE { 0 } else { self.cycles.get(half_edge).distance };
        self.links.set(label, Jump { successor, distance: label });
    }
}
