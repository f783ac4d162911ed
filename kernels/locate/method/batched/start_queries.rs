//! Starts a batched search. An invocation takes one point, and finds its leaf of the segment tree: the
//! last event point that is not after it. That alone settles a point that is a vertex, or not finite.

use super::query_state::QueryState;
use crate::kernels::locate::queries::Queries;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::Tree;
use crate::kernels::shared::span::Span;

kernel! {
    "locate/method/batched/start_queries";
    struct Step<'a> {
        /// Only its event points are used.
        tree: Tree<'a>,
        queries: Queries<'a>,
        query_states: &'a mut Buffer<QueryState>,
        /// For each point, the span of just its leaf.
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let point = self.queries.point_at(i);
        let (start, label) = self.tree.event_point_at(point);
        let (label, region) = label.map_or((0, 0), |label| (label, u32::MAX));
        self.query_states.set(i, QueryState { point, label, region, padding: [0; 2] });
        self.spans.set(i, Span { start, end: start + 1 });
    }
}
