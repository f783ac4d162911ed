//! Builds one level of a binary tree that holds the least and the greatest value under each node.
//! One invocation handles one node. Node `i` has children `2i` and `2i + 1`.

use crate::kernels::prelude::*;

kernel! {
    "segments/intersect/hammock/subtree_extremes";
    struct Step<'a> {
        /// The number of the first leaf, which is a power of two.
        width: u32,
        /// The first node of this level.
        first_node: u32,
        /// The value of each leaf.
        values: &'a Buffer<u32>,
        /// The least and the greatest value, by node. The level below is read, and this one is
        /// written.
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
