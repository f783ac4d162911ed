//! Deals the sorted endpoints into leaves.

use super::piece::LEAF_LEN;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/plane_sweep_tree/fill_leaves";
    struct Step<'a> {
        endpoints: &'a Buffer<Keyed>,
        /// The leaf of each endpoint.
        leaf_of: &'a mut Buffer<u32>,
        /// The piece of each endpoint, leaf by leaf.
        end_lists: &'a mut Buffer<u32>,
        /// The first event point in each leaf.
        leaf_event_points: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let endpoint = self.endpoints.get(position);
        let leaf = position / LEAF_LEN;
        self.leaf_of.set(endpoint.value, leaf);
        self.end_lists.set(position, endpoint.value / 2);
        if position.is_multiple_of(LEAF_LEN) {
            self.leaf_event_points.set(leaf, endpoint.key / 2);
        }
    }
}
