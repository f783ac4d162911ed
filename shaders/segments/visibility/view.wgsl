// Directions from an eye, counterclockwise from that of +x; or, for an eye infinitely far below, values of x.

#include "segments/segment.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/keyed.wgsl"

alias Item = Keyed;

const FIRST = 0u;
const UPPER = 1u;
const LOWER = 2u;

var<uniform> eye: Xy;
var<uniform> is_from_below: u32;
var<storage> segments: array<Segment>;

fn point_of(end: u32) -> Xy {
    let segment = segments[end / 2u];
    return select(segment.a, segment.b, end % 2u == 1u);
}

fn event_at(end: u32) -> Keyed {
    let point = point_of(end);
    if is_from_below == 1u || less64(ordinal(eye.zw), ordinal(point.zw)) {
        return Keyed(UPPER, end);
    }
    return Keyed(select(LOWER, FIRST, all(point.zw == eye.zw) && is_before(eye, point)), end);
}

fn precedes(a: Item, b: Item) -> bool {
    if a.key != b.key || a.key == FIRST {
        return a.key < b.key;
    }
    let p = point_of(a.value);
    let q = point_of(b.value);
    if is_from_below == 1u {
        return less64(ordinal(p.xy), ordinal(q.xy));
    }
    return any(p != q) && orient(eye, p, q) > 0;
}
