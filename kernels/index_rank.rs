//! Gives each query its span on one axis, by binary search among the items' marks.

use super::lib::mark::Mark;
use super::lib::order::Sortable;
use super::lib::span::Span;
use super::prelude::*;

kernel! {
    "index_rank" uses ["lib/wide", "lib/mark", "lib/order_mark", "lib/span"];
    struct Step<'a> {
        /// Whether the items have extent. If they do a query has one mark, and otherwise two.
        has_extent: u32,
        mark_count: u32,
        marks: &'a Buffer<Mark>,
        queries: &'a Buffer<Mark>,
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, query: u32) {
        let first = self.queries.get(query << (1 - self.has_extent));
        let start = partition_point(0..self.mark_count, |i| self.marks.get(i).precedes(first));
        if self.has_extent == 1 {
            return self.spans.set(query, Span { start, end: start + 1 });
        }
        let last = self.queries.get(2 * query + 1);
        let end = gallop(start..self.mark_count, |i| self.marks.get(i).precedes(last));
        self.spans.set(query, Span { start: start + 1, end: end + 1 });
    }
}
