//! Turns the results of cooperative search into ranges of the catalog. One invocation takes one
//! step of one path. If its catalog is wanted and the two ranks in it differ, it writes the range
//! between them. The outputs start as zeros.

use super::path_step::PathSteps;
use crate::kernels::cascade::cooperative::hops::Hops;
use crate::kernels::prelude::*;
use crate::kernels::shared::span::Span;

kernel! {
    "orthogonal/range_tree/cooperative/make_ranges";
    struct Step<'a> {
        steps: PathSteps<'a>,
        hops: Hops<'a>,
        /// For each path, the ranks of the start of the probe's range in all its catalogs, followed
        /// by those of the end.
        ranks: &'a Buffer<u32>,
        /// The range of each step.
        ranges: &'a mut Buffer<Span>,
        /// 1 for each step that has a range.
        flags: &'a mut Buffer<u32>,
        /// The length of each range.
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
