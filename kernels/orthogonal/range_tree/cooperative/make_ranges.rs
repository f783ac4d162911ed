//! Turns the two ranks in each wanted catalog into a range, and flags those that are not empty.

use super::path_step::PathSteps;
use crate::kernels::cascade::cooperative::hops::Hops;
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/cooperative/make_ranges";
    struct Step<'a> {
        steps: PathSteps<'a>,
        hops: Hops<'a>,
        ranks: &'a Buffer<u32>,
        ranges: &'a mut Buffer<Span>,
        flags: &'a mut Buffer<u32>,
        sizes: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let step = self.steps.step_at(i);
        let [first, last] =
            [0, self.steps.tiers.levels].map(|bound| self.ranks.get(2 * i - step.depth + bound));
        if step.is_wanted && first < last {
            let start = self.hops.list_start(step.catalog);
            self.ranges.set(i, Span { start: start + first, end: start + last });
            self.flags.set(i, 1);
            self.sizes.set(i, last - first);
        }
    }
}
