// The nodes of a bounding volume hierarchy over the runs of a map. With n runs, the nodes are numbered
// from 1 to 2n - 1, and node i has the children 2i and 2i + 1. The nodes from n on are the leaves.

#include "locate/method/grid/run.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

struct BoundingBox {
    low: Xy,
    high: Xy,
}

struct Leaf {
    run: Run,
    polygon: u32,
}

// For each word of a point, whether the coordinate that it belongs to is less in a than in b.
fn is_less(a: Xy, b: Xy) -> vec4<bool> {
    return vec2(less64(ordinal(a.xy), ordinal(b.xy)), less64(ordinal(a.zw), ordinal(b.zw))).xxyy;
}

// The least box that has both.
fn joined(a: BoundingBox, b: BoundingBox) -> BoundingBox {
    return BoundingBox(select(b.low, a.low, is_less(a.low, b.low)), select(b.high, a.high, is_less(b.high, a.high)));
}
