//! Lists the endpoints as candidates: each id, keyed by its group unless it repeats one in its leaf.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::slab::Slabs;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/leaves/list_endpoints";
    struct Step<'a> {
        slabs: Slabs<'a>,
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
