//! Starts each point in a cell near it, by going down a k-d tree of some cells' centres.

use super::complex::Vertex;
use super::walk_state::WalkState;
use crate::kernels::prelude::*;

record! {
    /// A node of the tree. That of a range is at its middle, and its two subtrees are on either side.
    struct Landmark {
        wall: f64,
        axis: u32,
        cell: u32,
    }
}

kernel! {
    "spatial/start_walks";
    struct Step<'a> {
        landmark_count: u32,
        landmarks: &'a Buffer<Landmark>,
        points: &'a Buffer<Vertex>,
        walk_states: &'a mut Buffer<WalkState>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (point, mut cell) = (self.points.get(i).xyz(), 0);
        let (mut low, mut high) = (0, self.landmark_count);
        while low < high {
            let middle = (low + high) / 2;
            let landmark = self.landmarks.get(middle);
            let is_past = landmark.wall < point[landmark.axis as usize];
            (low, high) =
                std::hint::select_unpredictable(is_past, (middle + 1, high), (low, middle));
            cell = landmark.cell;
        }
        self.walk_states.set(i, WalkState { cell, passed: 0 });
    }
}
