//! Finds the boxes of one level of inner nodes from their children's. An invocation takes one node.

use super::bounding_box::BoundingBox;
use crate::kernels::prelude::*;

kernel! {
    "locate/nearest/join_boxes";
    struct Step<'a> {
        first_node: u32,
        boxes: &'a mut Buffer<BoundingBox>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let node = self.first_node + i;
        self.boxes.set(node, self.boxes.get(2 * node).joined(self.boxes.get(2 * node + 1)));
    }
}
