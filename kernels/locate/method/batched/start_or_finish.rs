//! Starts a batched search by finding each point's leaf, or ends it by giving the answers.

use super::query_state::Prospect;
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
        prospects: &'a mut Buffer<Prospect>,
        spans: &'a mut Buffer<Span>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if self.is_done != 0 {
            return self.queries.answer(i, Some(self.prospects.get(i).label));
        }
        let point = self.queries.point_at(i);
        let (start, label) = self.tree.stop_at(point);
        let (label, region) = label.map_or((0, 0), |label| (label, u32::MAX));
        self.prospects.set(i, Prospect { point, label, region, padding: [0; 2] });
        self.spans.set(i, Span { start, end: start + 1 });
    }
}
