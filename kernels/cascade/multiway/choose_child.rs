//! Chooses each query's successor on one level of an m-way search. One invocation takes one query,
//! counts the pivots of its node that are not above its key, and flags the way with that index.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::words::from_words;

record! {
    /// The level that is being searched.
    struct Choice {
        /// The number of queries.
        len: u32,
        /// The number of nodes in the earlier levels.
        first_node: u32,
        level: u32,
        level_count: u32,
    }
}

kernel! {
    "cascade/multiway/choose_child";
    struct Step<'a> {
        choice: Choice,
        /// The key is a node's number within the level, and the value is a query's number.
        members: &'a Buffer<Keyed>,
        /// Each query's key, as a 64-bit ordinal.
        keys: &'a Buffer<[u32; 2]>,
        /// The pivots of all the nodes.
        pivots: &'a Buffer<[u32; 2]>,
        /// Where each node's pivots start.
        pivot_starts: &'a Buffer<u32>,
        /// One row for each way, with a flag for each member. It starts as zeros.
        flags: &'a mut Buffer<u32>,
        /// One row for each query, with the way that it took on each level.
        ranks: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Choice { len, first_node, level, level_count }, member) =
            (self.choice, self.members.get(i));
        let (node, key) = (first_node + member.key, from_words(self.keys.get(member.value)));
        let pivots =
            self.pivots.slice(self.pivot_starts.get(node)..self.pivot_starts.get(node + 1));
        let way = pivots.iter().filter(|&&pivot| from_words(pivot) <= key).count() as u32;
        self.flags.set(way * len + i, 1);
        self.ranks.set(member.value * level_count + level, way);
    }
}
