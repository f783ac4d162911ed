// The endpoints of segments in sweep order, and the points at which they fall together.

#include "shared/exact/float.wgsl"

struct Endpoint {
    at: Xy,
    group: u32,
    phase: u32,
    id: u32,
    other: u32,
}

const ARRIVES = 0u;
const ENDS = 1u;
const DOT = 2u;
const STARTS = 3u;
const LEAVES = 4u;

const SLAB_LEN = 32u;

fn is_after(endpoint: Endpoint) -> bool {
    return endpoint.phase >= DOT;
}

// Whether, at this position, it is its segment's second endpoint in one node of the given height.
fn is_repeat(endpoint: Endpoint, position: u32, height: u32) -> bool {
    return endpoint.other < position && ((endpoint.other ^ position) / SLAB_LEN) >> height == 0u;
}

// The id of its segment's left end, which is odd if the segment was given from right to left.
fn left_id(endpoint: Endpoint, position: u32) -> u32 {
    return endpoint.id ^ u32(endpoint.other < position);
}

struct EventPoint {
    at: Xy,
    group: u32,
    first: u32,
    gap: u32,
    end: u32,
}
