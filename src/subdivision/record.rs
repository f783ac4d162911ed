//! Writes down what the sweep finds, in the forms that the tree and the grid take.

use rayon::prelude::*;

use super::monotone_edges::Floors;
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
    pub(super) from_stop: u32,
    /// Its stop is not known until the sweep gets there.
    pub(super) to_vertex: u32,
    pub(super) below: u32,
    pub(super) on: u32,
    pub(super) above: u32,
}

pub(super) struct Record {
    stops: Vec<Xy>,
    stop_labels: Vec<u32>,
    stop_of_vertex: Vec<u32>,
    /// In the order that they were opened, with a vertex for `b`. Each has a link in `outline`.
    pieces: Vec<Piece>,
    /// Chains the pieces from [`GROUND`] and back to it, in an order that no sweep line contradicts.
    next_up: Vec<u32>,
    outline: Outline,
    floors: Option<Floors>,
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
            stops: starting_with(0, vertex_count),
            stop_labels: starting_with(0, vertex_count),
            stop_of_vertex: starting_with(vertex_count, vertex_count),
            pieces: starting_with(1, vertex_count),
            next_up: starting_with(1, vertex_count),
            floors: wants_edges.then(Floors::new),
            outline: Outline {
                nodes: starting_with(0, vertex_count),
                links: starting_with(1, vertex_count),
            },
        }
    }

    /// Moves to an event at `node`, which queries see from `stop` on.
    pub(super) fn advance(&mut self, stop: Xy, node: Xy) {
        if self.stops.last() != Some(&stop) {
            self.stops.push(stop);
            self.stop_labels.push(NO_LABEL);
        }
        self.outline.nodes.push(node);
    }

    /// The number of the current stop.
    pub(super) fn stop(&self) -> u32 {
        self.stops.len() as u32 - 1
    }

    fn node(&self) -> u32 {
        self.outline.nodes.len() as u32 - 1
    }

    pub(super) fn label_stop(&mut self, label: u32) {
        let stop = self.stop();
        self.stop_labels[stop as usize] = label;
    }

    pub(super) fn place_vertex(&mut self, vertex: u32) {
        self.stop_of_vertex[vertex as usize] = self.stop();
    }

    /// Starts a piece here, right above the piece `neighbour`.
    pub(super) fn open(&mut self, neighbour: u32, opening: Opening) -> Result<u32> {
        let number = within_limit(self.pieces.len(), MAX_PIECES, PIECES)?;
        let Opening { from_stop: a, to_vertex: b, below, on, above } = opening;
        let (stop, node) = (self.stop(), self.node());
        self.pieces.push(Piece { a, b, start: stop, end: stop, above, on });
        self.outline.links.push(Link { tail: node, head: node, change: below.wrapping_sub(above) });
        let next = std::mem::replace(&mut self.next_up[neighbour as usize], number);
        self.next_up.push(next);
        self.set_floor(number, neighbour);
        Ok(number)
    }

    /// From here on, `below` is right under a piece.
    pub(super) fn set_floor(&mut self, piece: u32, below: u32) {
        let stop = self.stop();
        self.floors.iter_mut().for_each(|floors| floors.set(piece, below, stop));
    }

    /// Ends a piece here.
    pub(super) fn close(&mut self, piece: u32) {
        let stop = self.stop();
        self.floors.iter_mut().for_each(|floors| floors.close(piece, stop));
        self.pieces[piece as usize].end = stop;
        self.outline.links[piece as usize].head = self.node();
    }

    pub(super) fn finish(self) -> (Subdivision, Outline, Vec<Edge>) {
        let Self { mut stops, stop_labels, stop_of_vertex, pieces, next_up, mut outline, floors } =
            self;
        let climb = std::iter::successors(Some(GROUND), |&piece| Some(next_up[piece as usize]));
        // No query falls within a piece that starts and ends at one stop.
        let has_length =
            |&number: &u32| pieces[number as usize].start < pieces[number as usize].end;
        let order: Vec<u32> = climb.take(pieces.len()).filter(has_length).collect();
        let placed = order.par_iter().map(|&number| {
            let piece = pieces[number as usize];
            Piece { b: stop_of_vertex.get(piece.b as usize).copied().unwrap_or(0), ..piece }
        });
        let pieces = placed.collect();
        stops.shrink_to_fit();
        outline.links.swap_remove(GROUND as usize);
        let edges = floors.map(|floors| floors.finish(order.into_iter())).unwrap_or_default();
        (Subdivision { stops, stop_labels, pieces }, outline, edges)
    }
}
