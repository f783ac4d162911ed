//! Prepares probes for the search of the last axis. One invocation takes one probe, copies its
//! query's span, and gives it a sort key that brings together the probes whose paths begin alike.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/layers/order_probes";
    struct Step<'a> {
        /// The number of low bits of a leaf that the key leaves out.
        shift: u32,
        /// The values are the queries' numbers.
        probes: &'a Buffer<Keyed>,
        /// Each query's span on the last axis.
        query_spans: &'a Buffer<Span>,
        /// Each probe's span.
        spans: &'a mut Buffer<Span>,
        /// The key is the top bits of the span's first leaf, and the value is the probe's index.
        queue: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let span = self.query_spans.get(self.probes.get(i).value);
        self.spans.set(i, span);
        self.queue.set(i, Keyed { key: span.start >> self.shift, value: i });
    }
}
