//! Searches a fractionally cascaded graph. One invocation takes one query up to `step_count`
//! vertices further along its walk, writes its rank in each catalog, and saves its state for the
//! next dispatch. Only the first vertex needs a binary search, and the others are reached by
//! bridges.

use super::bridge::Bridge;
use crate::kernels::prelude::*;
use crate::kernels::shared::words::from_words;

record! {
    /// A node of the graph, which has been reduced to degree two. Node v is the gateway of vertex
    /// v: the node whose bridge list includes that vertex's catalog.
    struct SearchNode {
        /// Where its bridge list starts in `bridges`.
        start: u32,
        len: u32,
        /// The nodes that it leads to. A gateway's first source is its catalog instead.
        sources: [u32; 2],
        /// A search for this vertex, or a higher one, goes to the second source.
        split: u32,
        /// For a gateway, where its row of the branch table starts in `routes`.
        branches: u32,
    }
}

record! {
    /// A query, and how far it has got.
    struct WalkQuery {
        key: [u32; 2],
        /// Where its walk starts in `routes`, or the first vertex of an implicit path.
        route: u32,
        /// The most vertices that it may visit.
        len: u32,
        /// Where its output starts in `ranks`.
        ranks_start: u32,
        /// The last vertex that it visited.
        vertex: u32,
        /// How many entries of that vertex's bridge list are not above the key.
        position: u32,
        /// How many vertices it has visited.
        visited: u32,
    }
}

/// In the branch table, marks the end of a path.
pub(crate) const STOP: u32 = u32::MAX;

kernel! {
    "cascade/fractional/search_catalogs";
    struct Step<'a> {
        /// The most vertices that a query visits in this dispatch.
        step_count: u32,
        /// 1 if paths are chosen by a branch table, and 0 if they are given as walks.
        is_implicit: u32,
        search_nodes: &'a Buffer<SearchNode>,
        /// All the bridge lists, end to end.
        bridges: &'a Buffer<Bridge>,
        /// The vertices of all the walks. For implicit paths it is the branch table instead, which
        /// has the next vertex, or [`STOP`], for each vertex and rank.
        routes: &'a Buffer<u32>,
        queries: &'a mut Buffer<WalkQuery>,
        /// Each query's rank in each catalog that it visits.
        ranks: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The ranks, in both sources, of the entry just before `position`.
    #[inline(always)]
    fn ranks_before(&self, search_node: SearchNode, position: u32) -> [u32; 2] {
        if position == 0 {
            [0; 2]
        } else {
            self.bridges.get(search_node.start + position - 1).ranks
        }
    }

    /// Whether the entry at `position` is less than or equal to `key`.
    #[inline(always)]
    fn is_passed(&self, search_node: SearchNode, position: u32, key: [u32; 2]) -> bool {
        from_words(self.bridges.get(search_node.start + position).key) <= from_words(key)
    }

    /// Follows bridges from the query's vertex, through its fan-out tree and the fan-in tree of
    /// `destination`. Returns the query's position in the bridge list of that gateway.
    #[inline(always)]
    fn cross_edge(&self, query: WalkQuery, destination: u32) -> u32 {
        let mut search_node = self.search_nodes.get(query.vertex);
        let (mut position, mut node) = (query.position, STOP);
        while node != destination {
            let side = usize::from(destination >= search_node.split);
            position = self.ranks_before(search_node, position)[side];
            node = search_node.sources[side];
            search_node = self.search_nodes.get(node);
            // A list is a 16-cover of each of its sources, so this passes at most 16 entries.
            while position < search_node.len && self.is_passed(search_node, position, query.key) {
                position += 1;
            }
        }
        position
    }

    /// The vertex that the query visits next, or [`STOP`].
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

    /// Visits the query's next vertex. Returns false if its walk has already ended.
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

    /// Reads the entries that the next step is likely to need, to bring them into the cache. The
    /// result only serves to keep the compiler from removing the reads.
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
