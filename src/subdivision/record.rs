//! Writes down what the sweep finds, in the forms that the tree and the grid take.

use rayon::prelude::*;

use super::monotone_edges::MonotoneEdges;
use super::{MAX_PIECES, PIECES};
use crate::error::{Result, within_limit};
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::snap::Link;
use crate::kernels::locate::method::separator::separators::Edge;
use crate::kernels::segments::plane_sweep_tree::piece::Piece;
use crate::kernels::segments::plane_sweep_tree::tree::NO_LABEL;
use crate::locate::method::grid::Outline;
use crate::segments::plane_sweep_tree::Subdivision;

/// A piece that lies under all others and is left out of the result.
pub(super) const GROUND: u32 = 0;

/// The line and the labels of a new piece.
pub(super) struct Opening {
    pub(super) from_event_point: u32,
    /// Its event point is not known until the sweep gets there.
    pub(super) to_vertex: u32,
    pub(super) below: u32,
    pub(super) on: u32,
    pub(super) above: u32,
}

pub(super) struct Record {
    event_points: Vec<Xy>,
    event_point_labels: Vec<u32>,
    event_point_of_vertex: Vec<u32>,
    /// In the order that they were opened, with a vertex for `b`. Each has a link in `outline`.
    pieces: Vec<Piece>,
    /// Chains the pieces from [`GROUND`] and back to it, in an order that no sweep line contradicts.
    next_up: Vec<u32>,
    outline: Outline,
    floors: Option<MonotoneEdges>,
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
            floors: wants_edges.then(MonotoneEdges::new),
            outline: Outline {
                nodes: starting_with(0, vertex_count),
                links: starting_with(1, vertex_count),
            },
        }
    }

    /// Moves to an event at `node`, which queries see from `event_point` on.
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
        let Opening { from_event_point: a, to_vertex: b, below, on, above } = opening;
        let (event_point, node) = (self.event_point(), self.node());
        self.pieces.push(Piece { a, b, start: event_point, end: event_point, above, on });
        self.outline.links.push(Link { tail: node, head: node, change: below.wrapping_sub(above) });
        let next = std::mem::replace(&mut self.next_up[neighbour as usize], number);
        self.next_up.push(next);
        self.set_floor(number, neighbour);
        Ok(number)
    }

    /// From here on, `below` is right under a piece.
    pub(super) fn set_floor(&mut self, piece: u32, below: u32) {
        let event_point = self.event_point();
        self.floors.iter_mut().for_each(|floors| floors.set(piece, below, event_point));
    }

    /// Ends a piece here.
    pub(super) fn close(&mut self, piece: u32) {
        let event_point = self.event_point();
        self.floors.iter_mut().for_each(|floors| floors.close(piece, event_point));
        self.pieces[piece as usize].end = event_point;
        self.outline.links[piece as usize].head = self.node();
    }

    pub(super) fn finish(self) -> (Subdivision, Outline, Vec<Edge>) {
        let Self {
            mut event_points,
            event_point_labels,
            event_point_of_vertex,
            pieces,
            next_up,
            mut outline,
            floors,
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
        outline.links.swap_remove(GROUND as usize);
        let edges = floors.map(|floors| floors.finish(order.into_iter())).unwrap_or_default();
        (Subdivision { event_points, event_point_labels, pieces }, outline, edges)
    }
}
