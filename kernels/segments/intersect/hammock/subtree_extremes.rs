//! Labels one level of a tree over some values with the least and the greatest under each node.

use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/hammock/subtree_extremes";
    struct Step<'a> {
        /// The number of the first leaf.
        width: u32,
        first_node: u32,
        values: &'a Buffer<u32>,
        extremes: &'a mut Buffer<[u32; 2]>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let node = self.first_node + i;
        if node >= self.width {
            return self.extremes.set(node, [self.values.get(i); 2]);
        }
        let (left, right) = (self.extremes.get(2 * node), self.extremes.get(2 * node + 1));
        self.extremes.set(node, [left[0].min(right[0]), left[1].max(right[1])]);
    }
}
