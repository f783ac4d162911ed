//! The edges of a monotone subdivision, for the separator tree.
//!
//! The region of a piece is all that lies directly above it, up to the next piece. Cutting each piece
//! wherever the piece under it changes gives edges that have one region on each side.

use crate::backend::step::record;

record! {
    /// A stretch of a piece that has one region under it.
    struct MonotoneEdge {
        /// It is present from the event point `start` up to, but not at, the event point `end`.
        start: u32,
        end: u32,
        /// The regions on its two sides. Region 0 is under all pieces, and `i + 1` is above piece `i`.
        above: u32,
        below: u32,
    }
}

/// The edges while the sweep runs. Until [`Self::finish`], a region has the number with which its
/// piece was opened.
pub(super) struct MonotoneEdges {
    edges: Vec<MonotoneEdge>,
    last_edge_of: Vec<u32>,
}

impl MonotoneEdges {
    /// The ground, which is piece 0, gets an edge of no length, so that every piece has a last edge.
    pub(super) fn new() -> Self {
        Self { edges: vec![MonotoneEdge::default()], last_edge_of: vec![0] }
    }

    /// Notes that from this event point on, `below` is directly under `piece`, which may be new.
    pub(super) fn set(&mut self, piece: u32, below: u32, event_point: u32) {
        match self.last_edge_of.get(piece as usize) {
            Some(&last) if self.edges[last as usize].below == below => return,
            Some(_) => self.close(piece, event_point),
            None => self.last_edge_of.push(0),
        }
        self.last_edge_of[piece as usize] = self.edges.len() as u32;
        self.edges.push(MonotoneEdge { start: event_point, end: event_point, above: piece, below });
    }

    pub(super) fn close(&mut self, piece: u32, event_point: u32) {
        self.edges[self.last_edge_of[piece as usize] as usize].end = event_point;
    }

    /// The edges that some query can meet, given the pieces that are kept, from bottom to top.
    pub(super) fn finish(mut self, kept: impl Iterator<Item = u32>) -> Vec<MonotoneEdge> {
        let mut region_of = vec![0; self.last_edge_of.len()];
        (1..).zip(kept).for_each(|(region, piece)| region_of[piece as usize] = region);
        self.edges.retain_mut(|edge| {
            (edge.above, edge.below) =
                (region_of[edge.above as usize], region_of[edge.below as usize]);
            edge.start < edge.end
        });
        self.edges
    }
}
