//! Takes each query some steps along its walk. Only the first step needs a binary search.

use super::bridge::Bridge;
use crate::kernels::prelude::*;
use crate::kernels::shared::words::from_words;

record! {
    /// A node of the graph of degree two. The first nodes are the vertices' gateways.
    struct SearchNode {
        /// Its bridge list.
        start: u32,
        len: u32,
        /// The nodes that it leads to. A gateway's first source is its catalog instead.
        sources: [u32; 2],
        /// The least destination that lies by way of the second source.
        split: u32,
        /// For a gateway, where its branches start in `routes`, if those are implicit.
        branches: u32,
    }
}

record! {
    struct WalkQuery {
        key: [u32; 2],
        /// Where its walk starts in `routes`, or the first vertex of an implicit path.
        route: u32,
        /// The most vertices that it may visit.
        len: u32,
        ranks_start: u32,
        /// Where it has got to: a gateway, and how many entries there are not above the key.
        vertex: u32,
        position: u32,
        visited: u32,
    }
}

pub(crate) const STOP: u32 = u32::MAX;

kernel! {
    "cascade/fractional/search_catalogs";
    struct Step<'a> {
        step_count: u32,
        is_implicit: u32,
        search_nodes: &'a Buffer<SearchNode>,
        bridges: &'a Buffer<Bridge>,
        /// The vertices of all walks; or for each vertex and rank, the next vertex or [`STOP`].
        routes: &'a Buffer<u32>,
        queries: &'a mut Buffer<WalkQuery>,
        ranks: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The ranks, in both sources, of the last entry before a position.
    #[inline(always)]
    fn ranks_before(&self, search_node: SearchNode, position: u32) -> [u32; 2] {
        if position == 0 {
            [0; 2]
        } else {
            self.bridges.get(search_node.start + position - 1).ranks
        }
    }

    #[inline(always)]
    fn is_passed(&self, search_node: SearchNode, position: u32, key: [u32; 2]) -> bool {
        from_words(self.bridges.get(search_node.start + position).key) <= from_words(key)
    }

    /// The query's position in the gateway of `destination`, by way of the fan-out and fan-in trees.
    #[inline(always)]
    fn cross_edge(&self, query: WalkQuery, destination: u32) -> u32 {
        let mut search_node = self.search_nodes.get(query.vertex);
        let (mut position, mut node) = (query.position, STOP);
        while node != destination {
            let side = usize::from(destination >= search_node.split);
            position = self.ranks_before(search_node, position)[side];
            node = search_node.sources[side];
            search_node = self.search_nodes.get(node);
            // A list is a 16-cover of each of its sources.
            while position < search_node.len && self.is_passed(search_node, position, query.key) {
                position += 1;
            }
        }
        position
    }

    #[inline(always)]
    fn next_vertex(&self, query: WalkQuery) -> u32 {
        if self.is_implicit == 0 {
            return self.routes.get(query.route + query.visited);
        }
        if query.visited == 0 {
            return query.route;
        }
        let rank = self.ranks.get(query.ranks_start + query.visited - 1);
        self.routes.get(self.search_nodes.get(query.vertex).branches + rank)
    }

    /// Takes one step, unless the walk has ended.
    #[inline(always)]
    pub(crate) fn advance(&self, query: &mut WalkQuery) -> bool {
        let vertex = if query.visited < query.len { self.next_vertex(*query) } else { STOP };
        if vertex == STOP {
            return false;
        }
        let gateway = self.search_nodes.get(vertex);
        query.position = match query.visited {
            0 => partition_point(0..gateway.len, |i| self.is_passed(gateway, i, query.key)),
            _ => self.cross_edge(*query, vertex),
        };
        let rank = self.ranks_before(gateway, query.position)[0];
        self.ranks.set(query.ranks_start + query.visited, rank);
        (query.vertex, query.visited) = (vertex, query.visited + 1);
        true
    }

    /// Loads what the next step will start from, for a caller that overlaps many queries' misses.
    #[inline(always)]
    pub(crate) fn prefetch_next(&self, query: &WalkQuery) -> u32 {
        if query.visited == 0 || query.visited == query.len || self.bridges.len() == 0 {
            return 0;
        }
        let here = self.search_nodes.get(query.vertex);
        let next = self.search_nodes.get(here.sources[1]);
        let slot = next.start + self.ranks_before(here, query.position)[1];
        let key = |slot: u32| self.bridges.get(slot.min(self.bridges.len() - 1)).key[0];
        key(slot) ^ key(slot + 4)
    }

    fn main(&self, i: u32) {
        let mut query = self.queries.get(i);
        for _ in 0..self.step_count {
            if !self.advance(&mut query) {
                break;
            }
        }
        self.queries.set(i, query);
    }
}
