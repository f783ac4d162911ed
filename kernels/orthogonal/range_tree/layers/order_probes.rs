//! Gives each probe its query's span, and a key by which probes that take one path come together.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/layers/order_probes";
    struct Step<'a> {
        shift: u32,
        probes: &'a Buffer<Keyed>,
        query_spans: &'a Buffer<Span>,
        spans: &'a mut Buffer<Span>,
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
