// Axis-parallel segments, and the persistent tree of those that a sweep line meets.
//
// There is one sweep along x, for the horizontal segments, and one along y, for the vertical ones.
// Both share one tree. Events and leaves are sorted by a single coordinate, which is stored in an
// `Endpoint` to reuse its order. Its group is the axis, and its y is zero.
//
// `src/segments/intersect/array_of_trees.rs` describes the method and its terms.

#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"

// A subtree at one time. If one child is empty, the version is a copy of the other child, so every
// inner node has two children that are not empty.
struct Version {
    // The number of leaves that are present.
    count: u32,
    // The index of the first of those leaves.
    first: u32,
    // The indexes of the children's versions.
    left: u32,
    right: u32,
}

// The axis of a segment with no length. No query looks at it.
const NO_AXIS = 2u;

// 0 for a horizontal segment, 1 for a vertical one, or `NO_AXIS`.
fn axis_of(segment: Segment) -> u32 {
    return select(u32(all(segment.a.xy == segment.b.xy)), NO_AXIS, all(segment.a == segment.b));
}

// A sort key in the sweep along `axis`. It has the point's coordinate along that axis if `across`
// is 0, and its other coordinate if `across` is 1. The phase breaks ties, in the order `ENDS`,
// `DOT`, `STARTS`.
fn coordinate_key(point: Xy, axis: u32, across: u32, phase: u32) -> Endpoint {
    return Endpoint(
        Xy(select(point.xy, point.zw, (axis ^ across) % 2u == 1u), 0u, 0u),
        axis,
        phase,
        0u,
        0u,
    );
}
