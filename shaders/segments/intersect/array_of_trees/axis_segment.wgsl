// Segments along the axes, and the versions of a tree that holds those which a sweep line meets.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"

struct Version {
    count: u32,
    first: u32,
    left: u32,
    right: u32,
}

const NO_AXIS = 2u;

fn axis_of(segment: Segment) -> u32 {
    return select(u32(all(segment.a.xy == segment.b.xy)), NO_AXIS, all(segment.a == segment.b));
}

// A point's place along an axis, or with `across` 1, its place across it.
fn mark_of(point: Xy, axis: u32, across: u32, phase: u32) -> Endpoint {
    return Endpoint(Xy(select(point.xy, point.zw, (axis ^ across) % 2u == 1u), 0u, 0u), axis, phase, 0u, 0u);
}
