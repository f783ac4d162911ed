// The arrangement of each Cover list within its slab, as levels. The twin explains the tables.

#include "segments/intersect/hammock/edge.wgsl"
#include "segments/segment_tree/slab.wgsl"

struct HammockLayout {
    level_starts: u32,
    side_counts: u32,
    side_starts: u32,
    edge_count: u32,
    floor_to_ceiling: u32,
}

struct Walker {
    id: u32,
    node: u32,
    first: u32,
    last: u32,
    level: u32,
    floor_side: u32,
}

const FLOOR = 0u;
const CEILING = 1u;

var<uniform> hammock_layout: HammockLayout;
var<storage> tables: array<u32>;
var<storage> edges: array<Edge>;

fn range_at(index: u32) -> vec2<u32> {
    return vec2(tables[index], tables[index + 1u]);
}

fn levels_of(node: u32) -> vec2<u32> {
    return range_at(node);
}

// The edge that a level has at a position.
fn edge_at(level: u32, position: u32) -> u32 {
    var range = range_at(hammock_layout.level_starts + level) - vec2(0u, 1u);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if edges[middle].until <= position { range.x = middle + 1u; } else { range.y = middle; }
    }
    return range.x;
}

fn id_at(level: u32, position: u32) -> u32 {
    return edges[edge_at(level, position)].id;
}

// The first of a node's levels that is not below a segment at a position.
fn level_over(node: u32, id: u32, position: u32) -> u32 {
    let wall = endpoints[position];
    var range = levels_of(node);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if is_below(id_at(middle, position), id, wall) { range.x = middle + 1u; } else { range.y = middle; }
    }
    return range.x;
}

// The floor of the face of which an edge bounds one side, which is FLOOR or CEILING.
fn floor_of(edge: u32, role: u32) -> u32 {
    let count = tables[hammock_layout.side_counts + role * hammock_layout.edge_count + edge + 1u];
    return count - 1u - role * hammock_layout.floor_to_ceiling;
}

// The edges of one side of a face.
fn edges_of(floor_side: u32, role: u32) -> vec2<u32> {
    let number = floor_side + role * hammock_layout.floor_to_ceiling;
    return range_at(hammock_layout.side_starts + number) - role * hammock_layout.edge_count;
}
