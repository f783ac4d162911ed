// The tree of slabs over sorted endpoints. Node 1 is the root, and node i has children 2i and 2i + 1.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

var<uniform> width: u32;
var<uniform> endpoint_count: u32;
var<storage> segments: array<Segment>;
var<storage> endpoints: array<Endpoint>;

struct Entry {
    node: u32,
    id: u32,
    rank: u32,
}

fn segment_of(id: u32) -> Segment {
    return segments[id / 2u];
}

// The node at a height that has the gap after a position.
fn node_at(position: u32, height: u32) -> u32 {
    return (width + position / SLAB_LEN) >> height;
}

// The positions of a node's left and right wall.
fn walls_of(node: u32) -> vec2<u32> {
    let height = firstLeadingBit(width) - firstLeadingBit(node);
    return ((vec2(node, node + 1u) << vec2(height)) - width) * SLAB_LEN;
}

// Of segments that run together, the one with the lower number is below.
fn is_below(first: u32, second: u32, wall: Endpoint) -> bool {
    let height = height_over(segment_of(first), segment_of(second), wall.at, is_after(wall));
    return select(height > 0, first < second, height == 0);
}
