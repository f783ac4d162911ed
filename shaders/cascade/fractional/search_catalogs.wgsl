// Searches a fractionally cascaded graph. One invocation takes one query up to `step_count`
// vertices further along its walk, writes its rank in each catalog, and saves its state for the
// next dispatch. Only the first vertex needs a binary search, and the others are reached by
// bridges.

#include "cascade/fractional/bridge.wgsl"
#include "shared/exact/wide.wgsl"

// A node of the graph, which has been reduced to degree two. Node v is the gateway of vertex v: the
// node whose bridge list includes that vertex's catalog.
struct SearchNode {
    // Where its bridge list starts in `bridges`.
    start: u32,
    len: u32,
    // The nodes that it leads to. A gateway's first source is its catalog instead.
    sources: vec2<u32>,
    // A search for this vertex, or a higher one, goes to the second source.
    split: u32,
    // For a gateway, where its row of the branch table starts in `routes`.
    branches: u32,
}

// A query, and how far it has got.
struct WalkQuery {
    key: U64,
    // Where its walk starts in `routes`, or the first vertex of an implicit path.
    route: u32,
    // The most vertices that it may visit.
    len: u32,
    // Where its output starts in `ranks`.
    ranks_start: u32,
    // The last vertex that it visited.
    vertex: u32,
    // How many entries of that vertex's bridge list are not above the key.
    position: u32,
    // How many vertices it has visited.
    visited: u32,
}

// In the branch table, marks the end of a path.
const STOP = 0xffffffffu;

// The most vertices that a query visits in this dispatch.
var<uniform> step_count: u32;
// 1 if paths are chosen by a branch table, and 0 if they are given as walks.
var<uniform> is_implicit: u32;
var<storage> search_nodes: array<SearchNode>;
// All the bridge lists, end to end.
var<storage> bridges: array<Bridge>;
// The vertices of all the walks. For implicit paths it is the branch table instead, which has the
// next vertex, or `STOP`, for each vertex and rank.
var<storage> routes: array<u32>;
var<storage, read_write> queries: array<WalkQuery>;
// Each query's rank in each catalog that it visits.
var<storage, read_write> ranks: array<u32>;

// The ranks, in both sources, of the entry just before `position`.
fn ranks_before(search_node: SearchNode, position: u32) -> vec2<u32> {
    if position == 0u {
        return vec2(0u);
    }
    return bridges[search_node.start + position - 1u].ranks;
}

// How many entries of a node's bridge list are not above the key, by binary search.
fn search(search_node: SearchNode, key: U64) -> u32 {
    var low = 0u;
    var high = search_node.len;
    while low < high {
        let middle = (low + high) / 2u;
        if less64(key, bridges[search_node.start + middle].key) {
            high = middle;
        } else {
            low = middle + 1u;
        }
    }
    return low;
}

// Follows bridges from the query's vertex, through its fan-out tree and the fan-in tree of
// `destination`. Returns the query's position in the bridge list of that gateway.
fn cross_edge(query: WalkQuery, destination: u32) -> u32 {
    var search_node = search_nodes[query.vertex];
    var position = query.position;
    var node = STOP;
    while node != destination {
        let side = u32(destination >= search_node.split);
        position = ranks_before(search_node, position)[side];
        node = search_node.sources[side];
        search_node = search_nodes[node];
        while position < search_node.len
            && !less64(query.key, bridges[search_node.start + position].key)
        {
            position++;
        }
    }
    return position;
}

// The vertex that the query visits next, or `STOP`.
fn next_vertex(query: WalkQuery) -> u32 {
    if is_implicit == 0u {
        return routes[query.route + query.visited];
    }
    if query.visited == 0u {
        return query.route;
    }
    let rank = ranks[query.ranks_start + query.visited - 1u];
    return routes[search_nodes[query.vertex].branches + rank];
}

fn main(i: u32) {
    var query = queries[i];
    for (var taken = 0u; taken < step_count && query.visited < query.len; taken++) {
        let vertex = next_vertex(query);
        if vertex == STOP {
            break;
        }
        let gateway = search_nodes[vertex];
        if query.visited == 0u {
            query.position = search(gateway, query.key);
        } else {
            query.position = cross_edge(query, vertex);
        }
        ranks[query.ranks_start + query.visited] = ranks_before(gateway, query.position).x;
        query.vertex = vertex;
        query.visited++;
    }
    queries[i] = query;
}
