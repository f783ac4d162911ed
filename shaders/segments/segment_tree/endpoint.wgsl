// The endpoints of segments in sweep order, and the event points at which they lie.
//
// An endpoint's position is its index in that order. Gap g is the space between the positions g - 1
// and g. A segment is present in the gaps between the positions of its two endpoints, which means
// that a sweep line there meets it.

#include "shared/exact/float.wgsl"

// One end of a segment.
struct Endpoint {
    at: Xy,
    // Its segment's group. Groups are independent problems, and each sorts wholly before the next.
    group: u32,
    // Orders the endpoints at one point. It is one of the constants from `ARRIVES` to `LEAVES`.
    phase: u32,
    // Twice its segment's number, plus one for the end that the caller gave second.
    id: u32,
    // The position of its segment's other end, once `link_endpoints` has run.
    other: u32,
}

// The first phase: the left end of an arrangement's edge that truly starts at a crossing between
// the previous event point and this one.
const ARRIVES = 0u;
// The right end of a segment. Right ends sort before left ends, as if segments were a little
// shorter, so two segments that only share an endpoint never seem to cross.
const ENDS = 1u;
// Either end of a zero-length segment. The event point itself lies in the gap before this phase.
const DOT = 2u;
// The left end of a segment.
const STARTS = 3u;
// The last phase: the right end of an arrangement's edge that truly ends at a crossing between this
// event point and the next.
const LEAVES = 4u;

// The number of endpoints in a leaf of the segment tree.
const SLAB_LEN = 32u;

// Whether the endpoint counts as just after its event point, rather than just before it.
fn is_after(endpoint: Endpoint) -> bool {
    return endpoint.phase >= DOT;
}

// Whether this endpoint, which is at `position`, is a right end whose left end lies in the same
// node of the given height. Skipping such endpoints lists each segment of a node once.
fn is_repeat(endpoint: Endpoint, position: u32, height: u32) -> bool {
    return endpoint.other < position && ((endpoint.other ^ position) / SLAB_LEN) >> height == 0u;
}

// The id of the left end of this endpoint's segment, given the endpoint's own position. It is odd
// if the segment was given from right to left.
fn left_id(endpoint: Endpoint, position: u32) -> u32 {
    return endpoint.id ^ u32(endpoint.other < position);
}

// A point, and where it falls among the sorted endpoints. It is either a point at which some
// segments end, or a query.
struct EventPoint {
    at: Xy,
    group: u32,
    // The position of the first endpoint that is not before this point.
    first: u32,
    // The gap that holds the point: after the segments that end here, and before those that start
    // here.
    gap: u32,
    // The position of the first endpoint after this point. It equals `first` if no segment ends
    // here.
    end: u32,
}
