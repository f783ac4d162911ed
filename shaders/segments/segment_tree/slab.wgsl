// The shape of the segment tree: a complete binary tree over the sorted endpoints.
//
// Node 1 is the root, and node `i` has the children `2i` and `2i + 1`. A leaf has height 0, and
// holds `SLAB_LEN` endpoints and the gap after each. A node stands for a slab of the plane. Its
// left wall is the sweep line through its first endpoint, and its right wall is that through the
// first endpoint after it.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

// The number of leaves, rounded up to a power of two.
var<uniform> width: u32;
var<uniform> endpoint_count: u32;
// The segments, by number.
var<storage> segments: array<Segment>;
// The endpoints, by position.
var<storage> endpoints: array<Endpoint>;

// A segment in the list of a node.
struct Entry {
    node: u32,
    // The id of the segment's left end.
    id: u32,
    // The entry's index after the previous sort. After a sort at the left walls and then one at the
    // right walls, the inversions among these ranks are the crossings.
    rank: u32,
}

// The segment that has an endpoint with this id.
fn segment_of(id: u32) -> Segment {
    return segments[id / 2u];
}

// The node at a given height that holds the gap after `position`.
fn node_at(position: u32, height: u32) -> u32 {
    return (width + position / SLAB_LEN) >> height;
}

// The positions of the endpoints on a node's left and right wall.
fn walls_of(node: u32) -> vec2<u32> {
    let height = firstLeadingBit(width) - firstLeadingBit(node);
    return ((vec2(node, node + 1u) << vec2(height)) - width) * SLAB_LEN;
}

// Whether the segment with the id `first` is below that with the id `second`, on the sweep line
// through `wall`. Of two collinear segments, the one with the lower number counts as below.
fn is_below(first: u32, second: u32, wall: Endpoint) -> bool {
    let height = height_over(segment_of(first), segment_of(second), wall.at, is_after(wall));
    return select(height > 0, first < second, height == 0);
}
