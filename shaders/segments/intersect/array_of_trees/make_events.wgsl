// Gives each leaf the times at which it comes and goes, and its version from the first.

#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

var<storage> segments: array<Segment>;
var<storage> leaves: array<Endpoint>;
var<storage, read_write> events: array<Endpoint>;
var<storage, read_write> versions: array<Version>;

fn main(i: u32) {
    let axis = leaves[i].group;
    let segment = segments[leaves[i].id / 2u];
    events[2u * i] = mark_of(segment.a, axis, 0u, STARTS);
    events[2u * i + 1u] = mark_of(segment.b, axis, 0u, select(ENDS, STARTS, axis == NO_AXIS));
    versions[2u * i] = Version(1u, i, 0u, 0u);
}
