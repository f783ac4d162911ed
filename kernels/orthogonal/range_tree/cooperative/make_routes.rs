//! Prepares the cooperative searches of a batch of probes. One invocation takes one step of one
//! path, and writes its catalog. A path's first step also writes two queries, one for each end of
//! the probe's range.

use super::path_step::PathSteps;
use crate::kernels::cascade::cooperative::path_query::PathQuery;
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/cooperative/make_routes";
    struct Step<'a> {
        steps: PathSteps<'a>,
        /// Each probe's range of the root list.
        root_ranges: &'a Buffer<Span>,
        /// The catalog of each step.
        routes: &'a mut Buffer<u32>,
        /// Two for each path.
        path_queries: &'a mut Buffer<PathQuery>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (step, len) = (self.steps.step_at(i), self.steps.tiers.levels);
        self.routes.set(i, step.catalog);
        if step.depth == 0 {
            let Span { start, end } = self.root_ranges.get(step.probe);
            for (bound, key) in (0..).zip([start, end]) {
                let path_query = PathQuery {
                    key: [key, 0],
                    route: i,
                    len,
                    ranks_start: 2 * i + bound * len,
                    padding: 0,
                };
                self.path_queries.set(2 * step.path + bound, path_query);
            }
        }
    }
}
