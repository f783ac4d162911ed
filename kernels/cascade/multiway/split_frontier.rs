//! Moves members that are sorted by node to the next level, so that they are sorted by node again.
//! Edges do not cross, so it is enough to split each node's members stably by the way that they
//! take. One invocation takes one member, and writes a copy of it for each of its ways.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    /// The shape of the level that the members leave.
    struct Split {
        /// The number of members.
        len: u32,
        /// The number of successors of each node.
        ways: u32,
        /// If 1, the graph is a complete tree, and `successors` is not read.
        is_tree: u32,
        /// The number of nodes in the earlier levels.
        first_node: u32,
    }
}

kernel! {
    "cascade/multiway/split_frontier";
    struct Step<'a> {
        split: Split,
        /// The key is a node's number within the level, and the value is the member's own number.
        members: &'a Buffer<Keyed>,
        /// Where each node's members start.
        starts: &'a Buffer<u32>,
        /// The exclusive prefix sums of the flags, which have one row for each way and one column
        /// for each member. A member may take several ways, or none.
        before: &'a Buffer<u32>,
        /// The successor for each node and way.
        successors: &'a Buffer<u32>,
        /// The members of the next level.
        moved: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Split { len, ways, is_tree, first_node }, Keyed { key, value }) =
            (self.split, self.members.get(i));
        let (start, end) = (self.starts.get(key), self.starts.get(key + 1));
        let taking = |way: u32, from: u32, to: u32| {
            self.before.get(way * len + to) - self.before.get(way * len + from)
        };
        let mut slot: u32 = (0..ways).map(|way| taking(way, 0, start)).sum();
        for way in 0..ways {
            if taking(way, i, i + 1) > 0 {
                let edge = (first_node + key) * ways + way;
                let key = if is_tree == 0 { self.successors.get(edge) } else { edge };
                self.moved.set(slot + taking(way, start, i), Keyed { key, value });
            }
            slot += taking(way, start, end);
        }
    }
}
