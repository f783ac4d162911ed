// The hammocks, and the searches in them. A hammock is the arrangement of a node's Cover list
// within its slab.
//
// A *level* is the path of the edges that have a given number of segments below them. A face lies
// between two consecutive levels. Its lower boundary, the *floor*, and its upper boundary, the
// *ceiling*, are each a *chain* of consecutive edges of one level.
//
// Chains are numbered in the order of their edges, all the floors first. So the number of a face's
// ceiling is that of its floor plus a constant. A *position* is an index into the sorted endpoints.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/hammock/edge.wgsl"
#include "segments/segment_tree/slab.wgsl"

// Where each table starts within `tables`. The table at index 0 has each node's first level.
struct HammockLayout {
    // The table of each level's first edge.
    level_starts: u32,
    // The table of how many chains begin before each edge. It has every edge as part of a floor,
    // and then every edge again as part of a ceiling.
    chain_counts: u32,
    // The inverse table: the index in that doubled list at which each chain begins.
    chain_starts: u32,
    edge_count: u32,
    // The number of a face's ceiling minus the number of its floor.
    floor_to_ceiling: u32,
}

// A segment that ends in a node's slab, on its way rightward through that node's hammock.
struct FaceWalk {
    // The id of an endpoint of the segment.
    id: u32,
    node: u32,
    // The segment is within the slab from position `first` to position `last`.
    first: u32,
    last: u32,
    // The level just above the current face.
    level: u32,
    // The number of that face's floor. The lowest face has no floor, but its ceiling is still found
    // from this number.
    floor_chain: u32,
}

// The two kinds of chain.
const FLOOR = 0u;
const CEILING = 1u;

var<uniform> hammock_layout: HammockLayout;
// Several tables in one buffer, since a shader can bind only a few.
var<storage> tables: array<u32>;
// The edges level by level, and from left to right along each.
var<storage> edges: array<HammockEdge>;

// The range from one entry of a table to the next.
fn range_at(index: u32) -> vec2<u32> {
    return vec2(tables[index], tables[index + 1u]);
}

// The levels of a node's hammock, from bottom to top.
fn levels_of(node: u32) -> vec2<u32> {
    return range_at(node);
}

// The index of the edge that is on a level at a position.
fn edge_at(level: u32, position: u32) -> u32 {
    var range = range_at(hammock_layout.level_starts + level) - vec2(0u, 1u);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if edges[middle].next_position <= position {
            range.x = middle + 1u;
        } else {
            range.y = middle;
        }
    }
    return range.x;
}

// The id of the segment that is on a level at a position.
fn id_at(level: u32, position: u32) -> u32 {
    return edges[edge_at(level, position)].id;
}

// The lowest of a node's levels that is not below segment `id` at a position.
fn level_over(node: u32, id: u32, position: u32) -> u32 {
    let wall = endpoints[position];
    var range = levels_of(node);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if is_below(id_at(middle, position), id, wall) {
            range.x = middle + 1u;
        } else {
            range.y = middle;
        }
    }
    return range.x;
}

// The floor of the face that has `edge` in its chain of the given kind. That is the face above the
// edge for `FLOOR`, and the face below it for `CEILING`.
fn floor_of(edge: u32, chain_kind: u32) -> u32 {
    let count =
        tables[hammock_layout.chain_counts + chain_kind * hammock_layout.edge_count + edge + 1u];
    return count - 1u - chain_kind * hammock_layout.floor_to_ceiling;
}

// The edges of a face's floor or ceiling.
fn edges_of(floor_chain: u32, chain_kind: u32) -> vec2<u32> {
    let number = floor_chain + chain_kind * hammock_layout.floor_to_ceiling;
    return range_at(hammock_layout.chain_starts + number) - chain_kind * hammock_layout.edge_count;
}
