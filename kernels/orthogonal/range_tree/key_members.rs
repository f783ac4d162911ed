//! Keys each member by its group, and by the leaf at which it stands in root_list.

use super::sorted_axis::SortedAxis;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/range_tree/key_members";
    struct Step<'a> {
        sorted_axis: SortedAxis<'a>,
        members: &'a Buffer<Keyed>,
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
