// Monotone polygons that each have one edge, the base, for a whole side.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/keyed.wgsl"

var<uniform> member_count: u32;
var<uniform> width: u32;
var<storage> event_points: array<EventPoint>;
var<storage> event_point_of: array<u32>;
var<storage> members: array<Keyed>;
var<storage, read_write> valleys: array<u32>;

// The event points at the left and the right end of a mountain's base.
fn base_of(key: u32) -> vec2<u32> {
    let ends = vec2(event_point_of[key], event_point_of[key ^ 1u]);
    return vec2(min(ends.x, ends.y), max(ends.x, ends.y));
}

fn valley(node: u32) -> u32 {
    if node >= width {
        return min(node - width, member_count - 1u);
    }
    return valleys[node];
}

// 1 if `second` is farther from their base than `first`, -1 if it is nearer, and otherwise 0.
fn rise(first: Keyed, second: Keyed) -> i32 {
    let base = base_of(first.key);
    let upward = turn(event_points[base.x].at, event_points[base.y].at, event_points[first.value].at, event_points[second.value].at);
    return select(upward, -upward, first.key % 2u == 1u);
}
