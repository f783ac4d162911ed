// The order of directions around an eye: counterclockwise, from the direction of +x. For an eye
// that is infinitely far below, a direction is a value of x, and they run from left to right.
//
// An event is the direction of an endpoint, as a `Keyed`. Its key is its sector. Its value is twice
// its segment's number, plus one for the right end. Orientation gives an order only within a
// half-plane, so events are compared by sector first.

#include "segments/segment.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/keyed.wgsl"

// With `precedes`, this makes the file an order for the generic sorting kernels.
alias Item = Keyed;

// The sector that holds only the first direction, which is that of +x. For an eye below, it is a
// direction to the left of everything.
const FIRST = 0u;
// The directions strictly above the eye. For an eye below, it holds every endpoint.
const UPPER = 1u;
// The direction of -x, and those strictly below the eye.
const LOWER = 2u;

// Where the eye is, unless `is_from_below`.
var<uniform> eye: Xy;
// 1 if the eye is infinitely far below, and otherwise 0.
var<uniform> is_from_below: u32;
var<storage> segments: array<Segment>;

// The endpoint that an event's value names.
fn point_of(end: u32) -> Xy {
    let segment = segments[end / 2u];
    return select(segment.a, segment.b, end % 2u == 1u);
}

// The event of an endpoint, which is given as twice its segment's number, plus one for the right
// end.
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
