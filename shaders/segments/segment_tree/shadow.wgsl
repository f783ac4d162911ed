// A point's shadow: the segments next to it on the sweep line that passes through it.

#include "segments/segment.wgsl"

// Each segment is given by the id of its left end, or is `NONE` if there is no such segment.
struct Shadow {
    // The nearest segment strictly below the point, and the nearest strictly above it.
    nearest: vec2<u32>,
    // Of the segments that have the point in their interior, the lowest and the highest just after
    // it.
    through: vec2<u32>,
    // The total weight of the segments below the point, and of those above it, modulo 2³². Among
    // closed rings, such a total is a winding number.
    weights: vec2<u32>,
}

// The shadow among no segments.
const NO_SHADOW = Shadow(vec2(NONE), vec2(NONE), vec2(0u));

// A segment's weight: 1 if it was given from left to right, and otherwise -1.
fn weight_of(left_id: u32) -> u32 {
    return 1u - 2u * (left_id % 2u);
}
