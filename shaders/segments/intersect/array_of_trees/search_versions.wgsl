// Finds the run of bars that a probe meets, in the version of its time. Each segment is a probe for the bars that
// it crosses. After those, each of its ends is one in each sweep, for the bars that it lies inside.

#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/order_endpoint.wgsl"

var<uniform> segment_count: u32;
var<uniform> first_event: u32;
var<uniform> first_version: u32;
var<storage> segments: array<Segment>;
var<storage> leaves: array<Endpoint>;
var<storage> events: array<Endpoint>;
var<storage> versions: array<Version>;
var<storage, read_write> runs: array<Run>;

// How many leaves of a version come before a mark.
fn rank(root: u32, mark: Endpoint) -> u32 {
    var range = vec2(0u, segment_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if precedes(leaves[middle], mark) { range.x = middle + 1u; } else { range.y = middle; }
    }
    var version = versions[root];
    var before = 0u;
    while version.count > 1u {
        let right = versions[version.right];
        before += select(0u, version.count - right.count, right.first < range.x);
        version = versions[select(version.left, version.right, right.first < range.x)];
    }
    return before + select(0u, version.count, version.first < range.x);
}

fn main(i: u32) {
    let role = i / segment_count;
    let segment = segments[i % segment_count];
    if (role == 0u && axis_of(segment) != 1u) || (role > 2u && all(segment.a == segment.b)) {
        return;
    }
    let axis = role % 2u;
    let low = select(segment.a, segment.b, role > 2u);
    let now = mark_of(low, axis, 0u, DOT);
    var range = vec2(0u, 2u * segment_count);
    while range.x < range.y {
        let middle = (range.x + range.y) / 2u;
        if precedes(events[first_event + middle], now) { range.x = middle + 1u; } else { range.y = middle; }
    }
    if range.x > 0u {
        let place = first_version + range.x - 1u;
        let start = rank(place, mark_of(low, axis, 1u, select(ENDS, STARTS, role == 0u)));
        let end = rank(place, mark_of(select(low, segment.b, role == 0u), axis, 1u, select(STARTS, ENDS, role == 0u)));
        runs[i] = Run(i, place, start, end - start);
    }
}
