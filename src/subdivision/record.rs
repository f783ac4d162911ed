//! Writes down what the sweep finds, in the forms that the search structures take.

use rayon::prelude::*;

use super::monotone_edges::{MonotoneEdge, MonotoneEdges};
use super::{MAX_PIECES, PIECES};
use crate::error::{Result, within_limit};
use crate::geometry::Xy;
use crate::kernels::segments::plane_sweep_tree::piece::Piece;
use crate::kernels::segments::plane_sweep_tree::tree::NO_LABEL;
use crate::segments::plane_sweep_tree::Subdivision;

/// A piece that lies under all others and is left out of the result.
pub(super) const GROUND: u32 = 0;

/// The pieces as a plain graph, whose nodes are the vertices and the rounded crossings.
#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) nodes: Vec<Xy>,
    pub(crate) edges: Vec<[u32; 2]>,
}

/// The line and the labels of a new piece.
pub(super) struct Opening {
    pub(super) from_event_point: u32,
    /// The vertex that it heads for. Its event point is not known until the sweep gets there.
    pub(super) to_vertex: u32,
    pub(super) on: u32,
    pub(super) above: u32,
}

pub(super) struct Record {
    event_points: Vec<Xy>,
    event_point_labels: Vec<u32>,
    event_point_of_vertex: Vec<u32>,
    /// In the order that they were opened, with a vertex for `b`. Each has an edge in `outline`.
    pieces: Vec<Piece>,
    /// A circular list of the pieces from [`GROUND`] upward. Of any two that the sweep line meets at
    /// once, the lower comes first.
    next_up: Vec<u32>,
    outline: Outline,
    monotone_edges: Option<MonotoneEdges>,
}

impl Record {
    pub(super) fn new(vertex_count: usize, wants_edges: bool) -> Self {
        /// The memory is touched now, which spares the sweep's one thread its page faults.
        fn starting_with<T: Clone + Default>(len: usize, room: usize) -> Vec<T> {
            let mut items = Vec::with_capacity(room + 1);
            items.resize(room + 1, T::default());
            std::hint::black_box(&mut items).truncate(len);
            items
        }
        Self {
            event_points: starting_with(0, vertex_count),
            event_point_labels: starting_with(0, vertex_count),
            event_point_of_vertex: starting_with(vertex_count, vertex_count),
            pieces: starting_with(1, vertex_count),
            next_up: starting_with(1, vertex_count),
            monotone_edges: wants_edges.then(MonotoneEdges::new),
            outline: Outline {
                nodes: starting_with(0, vertex_count),
                edges: starting_with(1, vertex_count),
            },
        }
    }

    /// Moves to an event at `node`. `event_point` is the first pair of floats that is not before it.
    pub(super) fn advance(&mut self, event_point: Xy, node: Xy) {
        if self.event_points.last() != Some(&event_point) {
            self.event_points.push(event_point);
            self.event_point_labels.push(NO_LABEL);
        }
        self.outline.nodes.push(node);
    }

    /// The number of the current event point.
    pub(super) fn event_point(&self) -> u32 {
        self.event_points.len() as u32 - 1
    }

    fn node(&self) -> u32 {
        self.outline.nodes.len() as u32 - 1
    }

    pub(super) fn label_event_point(&mut self, label: u32) {
        let event_point = self.event_point();
        self.event_point_labels[event_point as usize] = label;
    }

    pub(super) fn place_vertex(&mut self, vertex: u32) {
        self.event_point_of_vertex[vertex as usize] = self.event_point();
    }

    /// Starts a piece here, right above the piece `neighbour`.
    pub(super) fn open(&mut self, neighbour: u32, opening: Opening) -> Result<u32> {
        let number = within_limit(self.pieces.len(), MAX_PIECES, PIECES)?;
        let Opening { from_event_point: a, to_vertex: b, on, above } = opening;
        let (event_point, node) = (self.event_point(), self.node());
        self.pieces.push(Piece { a, b, start: event_point, end: event_point, above, on });
        self.outline.edges.push([node; 2]);
        let next = std::mem::replace(&mut self.next_up[neighbour as usize], number);
        self.next_up.push(next);
        self.set_piece_below(number, neighbour);
        Ok(number)
    }

    /// From here on, `below` is right under a piece.
    pub(super) fn set_piece_below(&mut self, piece: u32, below: u32) {
        let event_point = self.event_point();
        self.monotone_edges
            .iter_mut()
            .for_each(|monotone_edges| monotone_edges.set(piece, below, event_point));
    }

    /// Ends a piece here.
    pub(super) fn close(&mut self, piece: u32) {
        let event_point = self.event_point();
        self.monotone_edges
            .iter_mut()
            .for_each(|monotone_edges| monotone_edges.close(piece, event_point));
        self.pieces[piece as usize].end = event_point;
        self.outline.edges[piece as usize][1] = self.node();
    }

    pub(super) fn finish(self) -> (Subdivision, Outline, Vec<MonotoneEdge>) {
        let Self {
            mut event_points,
            event_point_labels,
            event_point_of_vertex,
            pieces,
            next_up,
            mut outline,
            monotone_edges,
        } = self;
        let climb = std::iter::successors(Some(GROUND), |&piece| Some(next_up[piece as usize]));
        // No query falls within a piece that starts and ends at one event point.
        let has_length =
            |&number: &u32| pieces[number as usize].start < pieces[number as usize].end;
        let order: Vec<u32> = climb.take(pieces.len()).filter(has_length).collect();
        let placed = order.par_iter().map(|&number| {
            let piece = pieces[number as usize];
            Piece { b: event_point_of_vertex.get(piece.b as usize).copied().unwrap_or(0), ..piece }
        });
        let pieces = placed.collect();
        event_points.shrink_to_fit();
        outline.edges.swap_remove(GROUND as usize);
        let edges = monotone_edges
            .map(|monotone_edges| monotone_edges.finish(order.into_iter()))
            .unwrap_or_default();
        (Subdivision { event_points, event_point_labels, pieces }, outline, edges)
    }
}
