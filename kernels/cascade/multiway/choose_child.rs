//! Each query takes the way that its rank among its node's pivots gives.

use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::words::from_words;

record! {
    struct Choice {
        /// The number of queries.
        len: u32,
        /// The nodes of the earlier levels.
        first_node: u32,
        level: u32,
        level_count: u32,
    }
}

kernel! {
    "cascade/multiway/choose_child";
    struct Step<'a> {
        choice: Choice,
        /// A node's number within its level, and a query's.
        members: &'a Buffer<Keyed>,
        keys: &'a Buffer<[u32; 2]>,
        pivots: &'a Buffer<[u32; 2]>,
        pivot_starts: &'a Buffer<u32>,
        /// For each way and member.
        flags: &'a mut Buffer<u32>,
        /// For each query and level.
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
