//! The axis along which the members of each group are lined up, so that a query wants a stretch of them.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

bindings! {
    #[derive(Clone, Copy)]
    struct File<'a> as FileTwin in "orthogonal/range_tree/sorted_axis" {
        /// 1 if the items have extent, and so were last grouped by their forks on this axis.
        has_extent: u32,
        /// Those groups.
        forks: &'a Buffer<WideKeyed>,
        /// Of the items, or of the queries.
        spans: &'a Buffer<Span>,
    }
}

impl<W: Watch> FileTwin<'_, W> {
    /// Whether the group is the right child of a fork.
    #[inline(always)]
    pub(crate) fn is_by_end(&self, member: Keyed) -> bool {
        self.has_extent == 1 && self.forks.get(member.key).low % 2 == 1
    }
}
