//! Finds the stretch of the root_list that each probe wants.

use super::sorted_axis::SortedAxis;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Sortable, WideKeyed};
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/find_root_ranges";
    struct Step<'a> {
        sorted_axis: SortedAxis<'a>,
        /// It is 0 if there are no groups. Then the root_list is just the leaves.
        root_list_len: u32,
        root_list: &'a Buffer<WideKeyed>,
        probes: &'a Buffer<Keyed>,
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
