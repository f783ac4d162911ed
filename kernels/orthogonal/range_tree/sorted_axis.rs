//! The *sorted axis* of an index, its last but one. Each group's items are sorted on it, so that
//! those that match a query form one range.
//!
//! Points need only be sorted. Intervals are first grouped as in an interval tree: each is stored
//! at both children of the lowest node that contains it. The left child's group is sorted by start,
//! and a query under that child matches a prefix of it. The right child's group is sorted by end,
//! and a query matches a suffix.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;

bindings! {
    #[derive(Clone, Copy)]
    struct SortedAxis<'a> as SortedAxisTwin in "orthogonal/range_tree/sorted_axis" {
        /// 1 if the items are intervals on this axis.
        has_extent: u32,
        /// For intervals, the groups that this axis made. The low word is the node.
        split_groups: &'a Buffer<WideKeyed>,
        /// The spans on this axis: of the items in a build, and of the queries in a search.
        spans: &'a Buffer<Span>,
    }
}

impl<W: Watch> SortedAxisTwin<'_, W> {
    /// Whether the member's group is sorted by the ends of its intervals, because its node is a
    /// right child.
    #[inline(always)]
    pub(crate) fn is_by_end(&self, member: Keyed) -> bool {
        self.has_extent == 1 && self.split_groups.get(member.key).low % 2 == 1
    }
}
