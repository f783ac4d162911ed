//! Finds the range of the root list that has each probe's group and matches its query on the sorted
//! axis. One invocation takes one probe, and makes two binary searches.

use super::sorted_axis::SortedAxis;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Sortable, WideKeyed};
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/find_root_ranges";
    struct Step<'a> {
        sorted_axis: SortedAxis<'a>,
        /// The length of `root_list`. It is 0 if there are no groups, and then the item at leaf k
        /// has position k - 1.
        root_list_len: u32,
        /// The items, sorted by group (high word) and leaf (low word).
        root_list: &'a Buffer<WideKeyed>,
        /// The key is a group, and the value is a query.
        probes: &'a Buffer<Keyed>,
        /// One range for each probe.
        root_ranges: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let probe = self.probes.get(i);
        let span = self.sorted_axis.spans.get(probe.value);
        let leaves = match self.sorted_axis.has_extent {
            0 => [span.start, span.end],
            _ if self.sorted_axis.is_by_end(probe) => [span.start, u32::MAX],
            _ => [0, span.end],
        };
        let [start, end] = leaves.map(|low| match self.root_list_len {
            0 => low - 1,
            len => partition_point(0..len, |k| {
                self.root_list.get(k).precedes(WideKeyed { low, high: probe.key, value: 0 })
            }),
        });
        self.root_ranges.set(i, Span { start, end });
    }
}
