//! Flags an independent set among the vertices of low degree. Each vertex works out its neighbours'
//! draws for itself, so one step does it all.

use crate::kernels::prelude::*;
use crate::kernels::shared::random::hashed;

record! {
    struct Draw {
        salt: u32,
        max_degree: u32,
        /// A vertex is_candidate if its word is at most this.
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
    fn is_candidate(&self, vertex: u32) -> bool {
        let degree = self.starts.get(vertex + 1) - self.starts.get(vertex);
        degree <= self.draw.max_degree && hashed(self.draw.salt, vertex) <= self.draw.threshold
    }

    fn main(&self, vertex: u32) {
        let Draw { salt, has_winner, .. } = self.draw;
        let beats = |&neighbour: &u32| {
            (has_winner == 1 && hashed(salt, vertex) < hashed(salt, neighbour))
                || !self.is_candidate(neighbour)
        };
        let adjacent = self.starts.get(vertex)..self.starts.get(vertex + 1);
        self.chosen.set(
            vertex,
            (self.is_candidate(vertex) && self.neighbours.slice(adjacent).iter().all(beats)).into(),
        );
    }
}
