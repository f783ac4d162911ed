//! Point location by the nested plane-sweep tree (Reif and Sen, *Optimal Randomized Parallel Algorithms
//! for Computational Geometry I*, §3). A query takes O(log n) time with high probability.
//!
//! `segments::nested` has the tree itself. Here its positions are the event points, and its items are
//! the numbers of the pieces, which are already in order from bottom to top.

use super::pieces::{Pieces, spans_of};
use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::Map;
use crate::kernels::locate::method::nested::Step;
use crate::kernels::segments::nested::fragment::whole_fragment;
use crate::kernels::shared::order::Natural;
use crate::locate::query::{Chunk, Points, Steps};
use crate::locate::structure::{Listing, Structure};
use crate::segments::nested::NestedTree;
use crate::segments::plane_sweep_tree::SweepTree;
use crate::subdivision::{CleanMap, clean};

pub(super) struct Nested {
    pieces: Pieces,
    nested: NestedTree,
}

impl Nested {
    pub(super) fn new(backend: &Backend, map: &Map, seed: u64) -> Result<Self> {
        let CleanMap { subdivision, memberships, .. } = clean(map, false)?;
        let spans = spans_of(backend, &subdivision.pieces)?;
        let fragments = (0..spans.len()).map(|number| whole_fragment(number, number));
        let fragments = backend.upload(fragments.collect())?;
        let nested = NestedTree::new(backend, Natural::new(), fragments, &spans, seed)?;
        let pieces = Pieces::new(backend, SweepTree::bare(backend, subdivision)?, memberships)?;
        Ok(Self { pieces, nested })
    }
}

impl Structure for Nested {
    fn backend(&self) -> &Backend {
        &self.pieces.backend
    }

    fn list(&self, _: &dyn Points, words: Vec<u32>, max_depth: usize) -> Listing<'_> {
        self.pieces.list(words, max_depth)
    }

    fn answer(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()> {
        let (len, queries) = (chunk.batch.len, self.pieces.queries(chunk));
        steps.take(len, Step { tree: self.pieces.tree.bind(), nest: self.nested.bind(), queries })
    }

    fn copied_to(&self, backend: &Backend) -> Result<Box<dyn Structure>> {
        let (pieces, nested) = (self.pieces.copied_to(backend)?, self.nested.copied_to(backend)?);
        Ok(Box::new(Self { pieces, nested }))
    }

    fn bytes(&self) -> usize {
        self.pieces.bytes() + self.nested.bytes()
    }
}
