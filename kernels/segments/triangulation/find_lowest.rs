//! Builds one level of the range-minimum tree over the members. One invocation stands for one node,
//! and keeps the lower of its two children's lowest members.

use super::mountain::Mountains;
use crate::kernels::prelude::*;

kernel! {
    "segments/triangulation/find_lowest";
    struct Step<'a> {
        mountains: Mountains<'a>,
        /// The number of the level's first node.
        first_node: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (mountains, node) = (&self.mountains, self.first_node + i);
        let (left, right) = (mountains.lowest_in(2 * node), mountains.lowest_in(2 * node + 1));
        let (first, second) = (mountains.members.get(left), mountains.members.get(right));
        let falls = first.key == second.key && mountains.rise(first, second) < 0;
        mountains.lowest.set(node, if falls { right } else { left });
    }
}
