//! Writes each path's catalogs, and a walker for each end of its probe's stretch.

use super::path_step::Stages;
use crate::kernels::cascade::cooperative::path_query::Walker;
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/cooperative/make_routes";
    struct Step<'a> {
        stages: Stages<'a>,
        stretches: &'a Buffer<Span>,
        routes: &'a mut Buffer<u32>,
        walkers: &'a mut Buffer<Walker>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (stage, len) = (self.stages.stage_at(i), self.stages.tiers.levels);
        self.routes.set(i, stage.catalog);
        if stage.depth == 0 {
            let Span { start, end } = self.stretches.get(stage.probe);
            for (bound, key) in (0..).zip([start, end]) {
                let walker = Walker {
                    key: [key, 0],
                    route: i,
                    len,
                    ranks_start: 2 * i + bound * len,
                    padding: 0,
                };
                self.walkers.set(2 * stage.path + bound, walker);
            }
        }
    }
}
