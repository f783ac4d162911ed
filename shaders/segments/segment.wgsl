// How two segments lie to each other. "Before", "above" and "below" are meant in sweep order.

#include "shared/exact/crossing_side.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

const NONE = 0xffffffffu;

const CROSS = 0u;
const TOUCH = 1u;
const OVERLAP = 2u;
const JOINT = 3u;
const SAME = 4u;
const APART = 5u;

// The high word of 2^64.
const FAR = 0x43f00000u;

fn either(s: Segment, t: Segment, takes_t: bool) -> Segment {
    return Segment(select(s.a, t.a, takes_t), select(s.b, t.b, takes_t));
}

fn is_before(p: Xy, q: Xy) -> bool {
    return less128(sweep_key(p), sweep_key(q));
}

// 1 if the point is above its line, -1 if it is below, and 0 if it is on it.
fn side(s: Segment, point: Xy) -> i32 {
    if all(point == s.b) {
        return 0;
    }
    return orient(s.a, s.b, point);
}

// For a point on its line.
fn has_inside(s: Segment, point: Xy) -> bool {
    return is_before(s.a, point) && is_before(point, s.b);
}

fn is_lower_than(s: Segment, t: Segment) -> bool {
    let top = select(s.a.zw, s.b.zw, less64(ordinal(s.a.zw), ordinal(s.b.zw)));
    return less64(ordinal(top), ordinal(t.a.zw)) && less64(ordinal(top), ordinal(t.b.zw));
}

// The side of s that each end of t is on, and then the side of t that each end of s is on.
fn sides_of(s: Segment, t: Segment) -> vec4<i32> {
    // A loop keeps the code small, since compilers inline every call.
    var sides = vec4(0);
    for (var i = 0u; i < 4u; i++) {
        let other = either(t, s, i >= 2u);
        sides = vec4(sides.yzw, side(either(s, t, i >= 2u), select(other.a, other.b, i % 2u == 1u)));
    }
    return sides;
}

fn is_crossing(sides: vec4<i32>) -> bool {
    return all(sides.xz * sides.yw < vec2(0));
}

// Whether and how they meet: one of CROSS to APART.
fn meeting(s: Segment, t: Segment) -> u32 {
    if is_before(s.b, t.a) || is_before(t.b, s.a) || is_lower_than(s, t) || is_lower_than(t, s) {
        return APART;
    }
    if all(s.b == t.a) || all(t.b == s.a) {
        return JOINT;
    }
    if all(s.a == t.a) && all(s.b == t.b) {
        return SAME;
    }
    let sides = sides_of(s, t);
    if any(sides.xz * sides.yw > vec2(0)) {
        return APART;
    }
    if is_crossing(sides) {
        return CROSS;
    }
    if all(sides == vec4(0)) && any(s.a != s.b) && any(t.a != t.b) {
        return OVERLAP;
    }
    return select(TOUCH, JOINT, all(s.a == t.a) || all(s.b == t.b));
}

// Whether this end of s is inside t, and is the first endpoint of either that is inside the other.
fn touches_first(s: Segment, t: Segment, end: Xy) -> bool {
    return has_inside(t, end) && side(t, end) == 0 && (all(end == s.a) || all(s.a == t.a) || side(t, s.a) != 0);
}

// -1 if s and t cross before the point, 1 if after it, and 0 if at it. `rise` is the side of s that t ends on.
fn compare_crossing(s: Segment, t: Segment, rise: i32, point: Xy) -> i32 {
    var order = 0;
    for (var axis = 0u; axis < 2u && order == 0; axis++) {
        let is_negative = select(point.y, point.w, axis == 0u) >= SIGN_BIT;
        let moved = F64(0u, select(FAR | SIGN_BIT, FAR, is_negative));
        let far = select(Xy(moved, point.zw), Xy(point.xy, moved), axis == 0u);
        order = crossing_side(s, t, point, far) * select(rise, -rise, is_negative == (axis == 0u));
    }
    return order;
}

// Whether the sweep has passed their crossing just before a point, or just after it.
fn has_crossed(s: Segment, t: Segment, rise: i32, point: Xy, is_after: bool) -> bool {
    return compare_crossing(s, t, rise, point) < i32(is_after);
}

// 1 if t is above s just before a point or just after it, -1 if it is below, and 0 if they run
// together. The sweep line must meet both there.
fn height_over(s: Segment, t: Segment, point: Xy, is_after: bool) -> i32 {
    if is_lower_than(s, t) || is_lower_than(t, s) {
        return select(-1, 1, is_lower_than(s, t));
    }
    let sides = sides_of(s, t);
    if is_crossing(sides) {
        return select(sides.x, sides.y, has_crossed(s, t, sides.y, point, is_after));
    }
    return sign(select(-(sides.z + sides.w), sides.x + sides.y, sides.x * sides.y >= 0));
}
