//! Moves members that are sorted by node on to the next level, so that they are sorted by node again. LevelEdges
//! do not cross, so it is enough to part each node's members by the way that they take.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    struct Split {
        /// The number of members.
        len: u32,
        ways: u32,
        /// If 1, the graph is a complete tree, and needs no `successors`.
        is_tree: u32,
        /// The nodes of the earlier levels.
        first_node: u32,
    }
}

kernel! {
    "cascade/multiway/split_frontier";
    struct Step<'a> {
        split: Split,
        /// A node's number within its level, and a member's own.
        members: &'a Buffer<Keyed>,
        /// Where each node's members start.
        starts: &'a Buffer<u32>,
        /// The prefix sums of a flag for each way and member. A member may take several ways, or none.
        before: &'a Buffer<u32>,
        /// For each node and way.
        successors: &'a Buffer<u32>,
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
