//! Makes a pair of each answer among the movers.

use super::dominance_query::Window;
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/strip_pairs";
    struct Step<'a> {
        answers: &'a Buffer<Window>,
        movers: &'a Buffer<WideKeyed>,
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let answer = self.answers.get(i);
        self.pairs.set(i, pair_of(answer.owner, self.movers.get(answer.start).value));
    }
}
