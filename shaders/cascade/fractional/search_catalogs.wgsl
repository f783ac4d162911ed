// Takes each query some steps along its walk. Only the first step needs a binary search.

#include "cascade/fractional/bridge.wgsl"
#include "shared/exact/wide.wgsl"

struct SearchNode {
    start: u32,
    len: u32,
    sources: vec2<u32>,
    split: u32,
    branches: u32,
}

struct WalkQuery {
    key: U64,
    route: u32,
    len: u32,
    ranks_start: u32,
    vertex: u32,
    position: u32,
    visited: u32,
}

const STOP = 0xffffffffu;

var<uniform> step_count: u32;
var<uniform> is_implicit: u32;
var<storage> search_nodes: array<SearchNode>;
var<storage> bridges: array<Bridge>;
var<storage> routes: array<u32>;
var<storage, read_write> queries: array<WalkQuery>;
var<storage, read_write> ranks: array<u32>;

// The ranks, in both sources, of the last entry before a position.
fn ranks_before(search_node: SearchNode, position: u32) -> vec2<u32> {
    if position == 0u {
        return vec2(0u);
    }
    return bridges[search_node.start + position - 1u].ranks;
}

fn search(search_node: SearchNode, key: U64) -> u32 {
    var low = 0u;
    var high = search_node.len;
    while low < high {
        let middle = (low + high) / 2u;
        if less64(key, bridges[search_node.start + middle].key) { high = middle; } else { low = middle + 1u; }
    }
    return low;
}

// The query's position in the gateway of `destination`, by way of the fan-out and fan-in trees.
fn cross_edge(query: WalkQuery, destination: u32) -> u32 {
    var search_node = search_nodes[query.vertex];
    var position = query.position;
    var node = STOP;
    while node != destination {
        let side = u32(destination >= search_node.split);
        position = ranks_before(search_node, position)[side];
        node = search_node.sources[side];
        search_node = search_nodes[node];
        while position < search_node.len && !less64(query.key, bridges[search_node.start + position].key) {
            position++;
        }
    }
    return position;
}

fn next_vertex(query: WalkQuery) -> u32 {
    if is_implicit == 0u {
        return routes[query.route + query.visited];
    }
    if query.visited == 0u {
        return query.route;
    }
    return routes[search_nodes[query.vertex].branches + ranks[query.ranks_start + query.visited - 1u]];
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
