//! Finds the valleys of one level of the tree, from those of the level below.

use super::mountain::Mountains;
use crate::kernels::prelude::*;

kernel! {
    "segments/triangulation/find_lowest";
    struct Step<'a> {
        mountains: Mountains<'a>,
        first_node: u32,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (mountains, node) = (&self.mountains, self.first_node + i);
        let (left, right) = (mountains.valley(2 * node), mountains.valley(2 * node + 1));
        let (first, second) = (mountains.members.get(left), mountains.members.get(right));
        let falls = first.key == second.key && mountains.rise(first, second) < 0;
        mountains.valleys.set(node, if falls { right } else { left });
    }
}
