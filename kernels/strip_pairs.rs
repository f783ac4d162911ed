//! Makes a pair of each answer among the movers.

use super::lib::order::WideKeyed;
use super::lib::pair::pair_of;
use super::lib::window::Window;
use super::prelude::*;

kernel! {
    "strip_pairs";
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
