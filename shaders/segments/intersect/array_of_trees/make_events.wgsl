// Makes the two events of each leaf: its segment's insertion and its deletion. One invocation
// handles one leaf.
//
// `src/segments/intersect/array_of_trees.rs` describes the method and its terms.

#include "segments/intersect/array_of_trees/axis_segment.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"

var<storage> segments: array<Segment>;
// The sorted leaves.
var<storage> leaves: array<Endpoint>;
// Output: two events for each leaf.
var<storage, read_write> events: array<Endpoint>;
// Output: the leaf's version after each event. It must start zeroed, since the version after the
// deletion is the empty one, which is all zeros.
var<storage, read_write> versions: array<Version>;

fn main(i: u32) {
    let axis = leaves[i].group;
    let segment = segments[leaves[i].id / 2u];
    events[2u * i] = coordinate_key(segment.a, axis, 0u, STARTS);
    events[2u * i + 1u] = coordinate_key(
        segment.b,
        axis,
        0u,
        select(ENDS, STARTS, axis == NO_AXIS),
    );
    versions[2u * i] = Version(1u, i, 0u, 0u);
}
