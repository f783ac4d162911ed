//! Divides the sorted endpoints among the leaves, `LEAF_LEN` to each. One invocation stands for one
//! position in the sorted order.

use super::piece::LEAF_LEN;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/plane_sweep_tree/fill_leaves";
    struct Step<'a> {
        /// The output of `key_endpoints`, sorted.
        endpoints: &'a Buffer<Keyed>,
        /// Output: the leaf of each endpoint, by the endpoint's number.
        leaf_of: &'a mut Buffer<u32>,
        /// Output: the piece of each endpoint, leaf by leaf.
        end_lists: &'a mut Buffer<u32>,
        /// Output: the event point of each leaf's first endpoint.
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
