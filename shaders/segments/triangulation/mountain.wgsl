// Monotone mountains: monotone polygons in which one whole side is a single edge, the base.
//
// The other side is made of the event points that see the base vertically, from left to right. They
// are the mountain's members. An edge can be the base of two mountains, one that stands on it and
// one that hangs from it. "Lower" and "higher" mean nearer to the base's line and farther from it.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/keyed.wgsl"

var<uniform> member_count: u32;
// The number of members, rounded up to a power of two.
var<uniform> width: u32;
var<storage> event_points: array<EventPoint>;
// The number of each endpoint's event point, by id.
var<storage> event_point_of: array<u32>;
// The members of all the mountains, sorted by key and then from left to right. A key is twice the
// base's number, plus one if the mountain hangs from it. A value is an event point.
var<storage> members: array<Keyed>;
// A range-minimum tree over the members, in which node `i` has the children `2i` and `2i + 1`. For
// each inner node it holds the index of the lowest member. That has a meaning only if all the
// node's members are in one mountain.
var<storage, read_write> lowest: array<u32>;

// The event points at the left and the right end of the base of the mountain with this key.
fn base_of(key: u32) -> vec2<u32> {
    let ends = vec2(event_point_of[key], event_point_of[key ^ 1u]);
    return vec2(min(ends.x, ends.y), max(ends.x, ends.y));
}

// The index of the lowest member under a node, which may be a leaf.
fn lowest_in(node: u32) -> u32 {
    if node >= width {
        return min(node - width, member_count - 1u);
    }
    return lowest[node];
}

// Compares two members of one mountain. It gives 1 if `second` is higher than `first`, -1 if it is
// lower, and 0 if they are equally high.
fn rise(first: Keyed, second: Keyed) -> i32 {
    let base = base_of(first.key);
    let upward = turn(event_points[base.x].at, event_points[base.y].at, event_points[first.value].at, event_points[second.value].at);
    return select(upward, -upward, first.key % 2u == 1u);
}
