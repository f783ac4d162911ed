//! The axis sorted_by which the members of each group are lined up, so that a query wants a stretch of them.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

bindings! {
    #[derive(Clone, Copy)]
    struct SortedAxis<'a> as SortedAxisTwin in "orthogonal/range_tree/sorted_axis" {
        /// 1 if the items have extent, and so were last grouped by their split_groups on this axis.
        has_extent: u32,
        /// Those groups.
        split_groups: &'a Buffer<WideKeyed>,
        /// Of the items, or of the queries.
        spans: &'a Buffer<Span>,
    }
}

impl<W: Watch> SortedAxisTwin<'_, W> {
    /// Whether the group is the right child of a fork.
    #[inline(always)]
    pub(crate) fn is_by_end(&self, member: Keyed) -> bool {
        self.has_extent == 1 && self.split_groups.get(member.key).low % 2 == 1
    }
}
