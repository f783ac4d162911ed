//! Lays out the catalogs of the separator tree, from the edges sorted by catalog. An invocation takes one
//! edge. Its key is where it starts, and its other three fields go beside the keys.

use super::separators::EDGE_WORDS;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::subdivision::MonotoneEdge;

kernel! {
    "locate/method/separator/fill_catalogs";
    struct Step<'a> {
        edges: &'a Buffer<MonotoneEdge>,
        assigned: &'a Buffer<Keyed>,
        keys: &'a mut Buffer<u32>,
        extras: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let MonotoneEdge { start, end, above, below } = self.edges.get(self.assigned.get(i).value);
        self.keys.set(i, start);
        (EDGE_WORDS * i..)
            .zip([end, above, below])
            .for_each(|(at, word)| self.extras.set(at, word));
    }
}
