//! Flags an independent set among the vertices of low degree. One invocation decides one vertex. A
//! vertex's random word is a hash of its number, so each invocation can compute its neighbours'
//! words itself, and one dispatch is enough.

use crate::kernels::prelude::*;
use crate::kernels::shared::random::hashed;

record! {
    /// The rule for one random choice.
    struct Draw {
        salt: u32,
        /// A vertex with more neighbours is never a candidate.
        max_degree: u32,
        /// A vertex is a candidate only if its random word is at most this.
        threshold: u32,
        /// If 1, the lower word wins when two neighbours are both candidates. If 0, both lose.
        has_winner: u32,
    }
}

kernel! {
    "primitives/random_mate";
    struct Step<'a> {
        draw: Draw,
        /// Where each vertex's neighbours start, and then where the last one's end.
        starts: &'a Buffer<u32>,
        neighbours: &'a Buffer<u32>,
        /// A flag for each vertex.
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
