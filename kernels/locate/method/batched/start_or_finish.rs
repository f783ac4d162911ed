//! Starts a batched search by finding each point's leaf, or ends it by giving the answers.

use super::query_state::QueryState;
use crate::kernels::locate::queries::Queries;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::Tree;
use crate::kernels::shared::span::Span;

kernel! {
    "locate/method/batched/start_or_finish";
    struct Step<'a> {
        tree: Tree<'a>,
        queries: Queries<'a>,
        is_done: u32,
        query_states: &'a mut Buffer<QueryState>,
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.is_done != 0 {
            return self.queries.answer(i, Some(self.query_states.get(i).label));
        }
        let point = self.queries.point_at(i);
        let (start, label) = self.tree.event_point_at(point);
        let (label, region) = label.map_or((0, 0), |label| (label, u32::MAX));
        self.query_states.set(i, QueryState { point, label, region, padding: [0; 2] });
        self.spans.set(i, Span { start, end: start + 1 });
    }
}
