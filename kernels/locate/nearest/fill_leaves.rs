//! Puts the runs in the leaves, in their order along the curve, and finds their boxes. An invocation takes
//! one leaf. The leftmost leaf is the first on the deepest level, whose number is a power of two.

use super::bounding_box::{BoundingBox, Leaf};
use crate::geometry::Xy;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/nearest/fill_leaves";
    struct Step<'a> {
        leaf_count: u32,
        vertices: &'a Buffer<Xy>,
        runs: &'a Buffer<Leaf>,
        /// The runs' numbers, in order.
        order: &'a Buffer<Keyed>,
        leaves: &'a mut Buffer<Leaf>,
        boxes: &'a mut Buffer<BoundingBox>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let leaf = self.runs.get(self.order.get(i).value);
        let box_of = |k| {
            let vertex = self.vertices.get(leaf.run.vertex(k));
            BoundingBox { low: vertex, high: vertex }
        };
        let number = (i + self.leaf_count.next_power_of_two()) % self.leaf_count;
        self.leaves.set(number, leaf);
        let whole =
            (1..leaf.run.edge_count + 1).fold(box_of(0), |whole, k| whole.joined(box_of(k)));
        self.boxes.set(self.leaf_count + number, whole);
    }
}
