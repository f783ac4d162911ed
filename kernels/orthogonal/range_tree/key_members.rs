//! Keys each member by its group, and by the leaf at which it stands in line.

use super::sorted_axis::File;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/range_tree/key_members";
    struct Step<'a> {
        file: File<'a>,
        members: &'a Buffer<Keyed>,
        line: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let member = self.members.get(i);
        let span = self.file.spans.get(member.value);
        let low = if self.file.is_by_end(member) { span.end - 1 } else { span.start };
        self.line.set(i, WideKeyed { low, high: member.key, value: member.value });
    }
}
