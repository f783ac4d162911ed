//! Finds the stretch of the line that each probe wants.

use super::sorted_axis::File;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Sortable, WideKeyed};
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/find_root_ranges";
    struct Step<'a> {
        file: File<'a>,
        /// It is 0 if there are no groups. Then the line is just the leaves.
        line_len: u32,
        line: &'a Buffer<WideKeyed>,
        probes: &'a Buffer<Keyed>,
        stretches: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let probe = self.probes.get(i);
        let span = self.file.spans.get(probe.value);
        let leaves = match self.file.has_extent {
            0 => [span.start, span.end],
            _ if self.file.is_by_end(probe) => [span.start, u32::MAX],
            _ => [0, span.end],
        };
        let [start, end] = leaves.map(|low| match self.line_len {
            0 => low - 1,
            len => partition_point(0..len, |k| {
                self.line.get(k).precedes(WideKeyed { low, high: probe.key, value: 0 })
            }),
        });
        self.stretches.set(i, Span { start, end });
    }
}
