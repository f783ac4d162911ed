//! Chooses the cell in which each walk starts, by descending a k-d tree of some cells' centres. One
//! invocation handles one point, and takes the cell of the last node that it visits.

use super::complex::Vertex;
use super::walk_state::WalkState;
use crate::kernels::prelude::*;

record! {
    /// A node of the tree. A subtree is a range of the array, with its root at the middle.
    struct KdNode {
        /// The coordinate of its cell's centre along `axis`.
        split: f64,
        axis: u32,
        cell: u32,
    }
}

kernel! {
    "spatial/start_walks";
    struct Step<'a> {
        node_count: u32,
        kd_nodes: &'a Buffer<KdNode>,
        /// The query points.
        points: &'a Buffer<Vertex>,
        /// Output: the start of each point's walk.
        walk_states: &'a mut Buffer<WalkState>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (point, mut cell) = (self.points.get(i).xyz(), 0);
        let (mut low, mut high) = (0, self.node_count);
        while low < high {
            let middle = (low + high) / 2;
            let node = self.kd_nodes.get(middle);
            let is_past = node.split < point[node.axis as usize];
            (low, high) =
                std::hint::select_unpredictable(is_past, (middle + 1, high), (low, middle));
            cell = node.cell;
        }
        self.walk_states.set(i, WalkState { cell, passed: 0 });
    }
}
