//! Point location by next-element search (Dehne and Rau-Chaplin, *Implementing Data Structures on a
//! Hypercube Multiprocessor*, §4).
//!
//! No tree is kept. For each batch, the points and the pieces go down a segment tree together. A piece
//! stays at the nodes that it covers, and each point is searched in its node's list. Only one level's
//! lists exist at a time, so the space is linear, but every batch takes O(n log n) work.
//!
//! The paper orders a list by the y of its left ends, which is not the order within a slab. Here the
//! pieces are numbered in the true order, and each level keeps that order.

use super::pieces::{Pieces, spans_of};
use crate::backend::{Backend, Buffer};
use crate::cascade::multiway::frontier::Frontier;
use crate::error::Result;
use crate::geometry::Map;
use crate::kernels::locate::method::batched::{finish_queries, search_level, start_queries};
use crate::kernels::shared::span::Span;
use crate::locate::query::{Chunk, Points, Steps};
use crate::locate::structure::{Listing, Structure};
use crate::primitives::arrange::{Selection, gathered};
use crate::segments::plane_sweep_tree::SweepTree;
use crate::subdivision::{CleanMap, clean};

pub(super) struct Batched {
    pieces: Pieces,
    /// For each piece, the leaves that it spans. The leaves are the event points.
    spans: Buffer<Span>,
}

impl Batched {
    pub(super) fn new(backend: &Backend, map: &Map) -> Result<Self> {
        let CleanMap { subdivision, memberships, .. } = clean(map, false)?;
        let spans = spans_of(backend, &subdivision.pieces)?;
        let pieces = Pieces::new(backend, SweepTree::bare(backend, subdivision)?, memberships)?;
        Ok(Self { pieces, spans })
    }
}

impl Structure for Batched {
    fn backend(&self) -> &Backend {
        &self.pieces.backend
    }

    fn list(&self, _: &dyn Points, words: Vec<u32>, max_depth: usize) -> Listing<'_> {
        self.pieces.list(words, max_depth)
    }

    fn answer(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()> {
        let (backend, len, tree) = (steps.running()?, chunk.batch.len, &self.pieces.tree);
        let (query_states, leaves) = (&mut backend.zeroed(len)?, &mut backend.zeroed(len)?);
        let queries = chunk.bind();
        backend.run(
            len,
            start_queries::Step { tree: tree.bind(), queries, query_states, spans: leaves },
        )?;

        let mut points = Frontier::at_root(backend, len)?;
        let mut pieces = Frontier::at_root(backend, self.spans.len())?;
        let mut height = tree.bind().tree_layout.event_point_count.next_power_of_two().ilog2();
        while pieces.len() > 0 {
            let (next_points, _) = points.descend(backend, leaves, height, None)?;
            let (next_pieces, stays) =
                pieces.descend(backend, &self.spans, height, Some(&next_points))?;
            let covering = Selection::new(backend, stays)?;
            if covering.len > 0 {
                let lists = &covering.take(backend, &pieces.members, 0, 0)?;
                let starts = &gathered(backend, &covering.slots, &pieces.starts)?;
                let (tree, members) = (tree.bind(), &points.members);
                backend
                    .run(len, search_level::Step { tree, members, lists, starts, query_states })?;
            }
            (points, pieces, height) = (next_points, next_pieces, height.saturating_sub(1));
        }
        backend.run(len, finish_queries::Step { queries: self.pieces.queries(chunk), query_states })
    }

    fn copied_to(&self, backend: &Backend) -> Result<Box<dyn Structure>> {
        let (pieces, spans) = (self.pieces.copied_to(backend)?, backend.copy_of(&self.spans)?);
        Ok(Box::new(Self { pieces, spans }))
    }

    fn bytes(&self) -> usize {
        self.pieces.bytes() + self.spans.bytes()
    }
}
