//! Puts the edges in the order of their chain, and flags those that begin the floor or the ceiling of a face.

use super::edge::Edge;
use super::swap::Swap;
use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;

kernel! {
    "segments/intersect/hammock/order_edges";
    struct Step<'a> {
        swap_count: u32,
        swaps: &'a Buffer<Swap>,
        /// How many edges there are from each to the end of the chain.
        links: &'a Buffer<Jump>,
        edges: &'a mut Buffer<Edge>,
        level_starts: &'a mut Buffer<u32>,
        /// For each edge as a floor, for each as a ceiling, and for the end; and each flag's own place.
        flags: &'a mut Buffer<u32>,
        places: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn flag(&self, place: u32) {
        self.flags.set(place, 1);
        self.places.set(place, place);
    }

    fn main(&self, i: u32) {
        let (Swap { strand, id, by, until, .. }, last) =
            (self.swaps.get(i), self.swaps.get(i.max(1) - 1));
        let (place, is_first) =
            (self.swap_count - self.links.get(i).distance, i == 0 || last.strand != strand);
        self.edges.set(place, Edge { id, by, until });
        if is_first {
            self.level_starts.set(strand, place);
        }
        // A face begins between two segments that have just crossed.
        if is_first || last.rise != 1 {
            self.flag(place);
        }
        if is_first || last.rise == 1 {
            self.flag(self.swap_count + place);
        }
        if i + 1 == self.swap_count {
            self.level_starts.set(strand + 1, self.swap_count);
            self.flag(2 * self.swap_count);
        }
    }
}
