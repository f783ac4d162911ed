//! Flags an independent set among the vertices of low degree. Each vertex works out its neighbours'
//! draws for itself, so one step does it all.

use crate::kernels::prelude::*;
use crate::kernels::shared::random::hashed;

record! {
    struct Draw {
        salt: u32,
        max_degree: u32,
        /// A vertex stands if its word is at most this.
        threshold: u32,
        /// If 1, of two neighbours that both stand, the one with the lower word wins. Otherwise both lose.
        has_winner: u32,
    }
}

kernel! {
    "primitives/random_mate";
    struct Step<'a> {
        draw: Draw,
        /// Where each vertex's neighbours start.
        starts: &'a Buffer<u32>,
        neighbours: &'a Buffer<u32>,
        chosen: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn stands(&self, vertex: u32) -> bool {
        let degree = self.starts.get(vertex + 1) - self.starts.get(vertex);
        degree <= self.draw.max_degree && hashed(self.draw.salt, vertex) <= self.draw.threshold
    }

    fn main(&self, vertex: u32) {
        let Draw { salt, has_winner, .. } = self.draw;
        let beats = |&rival: &u32| {
            (has_winner == 1 && hashed(salt, vertex) < hashed(salt, rival)) || !self.stands(rival)
        };
        let rivals = self.starts.get(vertex)..self.starts.get(vertex + 1);
        self.chosen.set(
            vertex,
            (self.stands(vertex) && self.neighbours.slice(rivals).iter().all(beats)).into(),
        );
    }
}
