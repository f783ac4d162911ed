//! Turns the answers to the dominance queries of `strip_queries` into pairs. One invocation handles
//! one answer.

use super::dominance_query::DominanceQuery;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/strip_pairs";
    struct Step<'a> {
        /// The segment with the id `owner` crosses the entry at index `start`.
        answers: &'a Buffer<DominanceQuery>,
        /// Each value is a segment's id.
        strip_entries: &'a Buffer<WideKeyed>,
        /// Output: a pair for each answer.
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let answer = self.answers.get(i);
        self.pairs.set(i, pair_of(answer.owner, self.strip_entries.get(answer.start).value));
    }
}
