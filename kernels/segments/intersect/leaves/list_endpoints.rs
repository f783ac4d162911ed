//! Turns the sorted endpoints into a list of candidates. One invocation handles one endpoint.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/leaves/list_endpoints";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// Output: the endpoint's id as the value, and its group as the key. If the segment's other
        /// endpoint comes earlier in the same leaf, the key is `NONE`, so that filters see the
        /// segment once.
        list: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let endpoint = self.slabs.endpoints.get(position);
        let key = if endpoint.is_repeat(position, 0) { NONE } else { endpoint.group };
        self.list.set(position, Keyed { key, value: endpoint.id });
    }
}
