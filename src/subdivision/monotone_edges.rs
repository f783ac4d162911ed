//! Cuts each piece where the piece under it changes, which gives the edges of a monotone subdivision.

use crate::kernels::locate::method::separator::separators::Edge;

/// Its regions are numbered as the pieces that they lie on are opened.
pub(super) struct MonotoneEdges {
    edges: Vec<Edge>,
    last_edge_of: Vec<u32>,
}

impl MonotoneEdges {
    /// The ground has an edge of no length.
    pub(super) fn new() -> Self {
        Self { edges: vec![Edge::default()], last_edge_of: vec![0] }
    }

    /// From an event point on, `below` is right under a piece, which may be a new one.
    pub(super) fn set(&mut self, piece: u32, below: u32, event_point: u32) {
        match self.last_edge_of.get(piece as usize) {
            Some(&last) if self.edges[last as usize].below == below => return,
            Some(_) => self.close(piece, event_point),
            None => self.last_edge_of.push(0),
        }
        self.last_edge_of[piece as usize] = self.edges.len() as u32;
        self.edges.push(Edge { start: event_point, end: event_point, above: piece, below });
    }

    pub(super) fn close(&mut self, piece: u32, event_point: u32) {
        self.edges[self.last_edge_of[piece as usize] as usize].end = event_point;
    }

    /// The edges that some query can meet, given the pieces that are kept, from bottom to top.
    pub(super) fn finish(mut self, kept: impl Iterator<Item = u32>) -> Vec<Edge> {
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
