//! Makes the entries of the root list, which the host then sorts by group and along the sorted
//! axis. One invocation takes one member of a group.

use super::sorted_axis::SortedAxis;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/range_tree/key_members";
    struct Step<'a> {
        sorted_axis: SortedAxis<'a>,
        /// The key is a group, and the value is an item.
        members: &'a Buffer<Keyed>,
        /// The high word is the group, the low word is the leaf that the item is sorted by, and the
        /// value is the item.
        root_list: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let member = self.members.get(i);
        let span = self.sorted_axis.spans.get(member.value);
        let low = if self.sorted_axis.is_by_end(member) { span.end - 1 } else { span.start };
        self.root_list.set(i, WideKeyed { low, high: member.key, value: member.value });
    }
}
