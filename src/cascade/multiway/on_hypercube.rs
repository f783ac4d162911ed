//! The search of a [`LevelGraph`] on a simulated hypercube, as Dehne and Rau-Chaplin give it. There
//! is no shared memory: each processor holds one node and one query, and they meet by routing.

use super::{LevelGraph, MAX_WAYS};
use crate::backend::Hypercube;
use crate::cascade::Multilocations;
use crate::error::Result;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::words::from_words;
use crate::primitives::Key;

/// A node as its processor holds it. The successors are numbered through all the levels.
#[derive(Clone, Copy)]
struct StoredNode {
    level: u32,
    pivots: [Option<u64>; MAX_WAYS - 1],
    successors: [u32; MAX_WAYS],
}

impl Hypercube {
    /// Does a [`LevelGraph::search`] with a processor for each node or query, in O(log n) exchanges
    /// a level. If the first level has several nodes, a sort of O(log² n) comes first.
    ///
    /// # Errors
    /// As for that call, and [`Error::TooLarge`](crate::Error::TooLarge) past 2²⁰ processors.
    pub fn search<K: Key>(
        &mut self,
        graph: &LevelGraph<K>,
        queries: &[(K, usize)],
    ) -> Result<Multilocations> {
        let (queries, level_count) = (graph.checked(queries)?, graph.level_count());
        self.resize(queries.len().max(graph.pivot_starts.len() - 1))?;
        let nodes = (0..).zip(graph.levels()).flat_map(|(level, [first, next, _])| {
            (first as usize..next as usize).map(move |node| {
                let pivots = &graph.pivots
                    [graph.pivot_starts[node] as usize..graph.pivot_starts[node + 1] as usize];
                let ways = graph.ways as usize;
                StoredNode {
                    level,
                    pivots: std::array::from_fn(|i| pivots.get(i).copied().map(from_words)),
                    successors: std::array::from_fn(|way| {
                        next + graph.successors[node * ways + way % ways]
                    }),
                }
            })
        });
        let mut ranks = vec![0; queries.len() * level_count as usize];
        let mut queries = self.load(
            (0..)
                .zip(queries)
                .map(|(number, (key, source))| (source as u32, (from_words(key), number))),
        );
        if graph.level_starts[1] > 1 {
            self.sort(&mut queries, |a, b| a.0 < b.0)?;
        }
        // A processor has no room for a whole path, so the host records each choice as it is made.
        let choose_way = |node: &StoredNode, &mut (key, number): &mut (u64, u32)| {
            let way = node.pivots.iter().flatten().filter(|&&pivot| pivot <= key).count();
            ranks[(number * level_count + node.level) as usize] = way as u32;
            (node.successors[way], way as u32)
        };
        let ends =
            self.multiway(&self.load(nodes), queries, [level_count, graph.ways], choose_way)?;
        let first_end = graph.level_starts[level_count as usize];
        let ends = ends
            .into_iter()
            .flatten()
            .map(|(end, (_, value))| Keyed { key: end - first_end, value });
        Ok(graph.found(ends.collect(), ranks))
    }
}
