// What the sweep line meets around a point.

#include "segments/segment.wgsl"

struct Shadow {
    nearest: vec2<u32>,
    through: vec2<u32>,
    weights: vec2<u32>,
}

const NO_SHADOW = Shadow(vec2(NONE), vec2(NONE), vec2(0u));

// 1 for a segment that was given from left to right, and otherwise -1.
fn weight_of(left_id: u32) -> u32 {
    return 1u - 2u * (left_id % 2u);
}
