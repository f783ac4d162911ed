// Exact predicates on two segments: whether and how they meet, and which is above the other.
//
// "Before" and "after" refer to sweep order, which is by x and then by y. It is the order of x in a
// plane that is sheared by an infinitesimal, where no segment is vertical. "Above" and "below" are
// meant in that plane too, so the points above a vertical segment are those to its left.

#include "shared/exact/crossing_side.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

// The number or id that stands for no segment.
const NONE = 0xffffffffu;

// The first of the ways in which two segments meet: they share one point, which is an endpoint of
// neither. The ways are numbered so that a search can ask for all of them up to some `widest` one.
const CROSS = 0u;
// The segments share one point, which is an endpoint of exactly one of them.
const TOUCH = 1u;
// The segments share a part of positive length, but are not equal.
const OVERLAP = 2u;
// The segments share one point, which is an endpoint of both.
const JOINT = 3u;
// The segments are equal, and have a positive length.
const SAME = 4u;
// The segments share no point.
const APART = 5u;

// The high word of 2^64, which is the coordinate of the second point that defines a vertical or
// horizontal line through a given point. It takes the sign opposite to that point's, so the
// floating-point filter loses nothing to cancellation when it subtracts the two.
const FAR = 0x43f00000u;

// Whether `p` is before `q` in sweep order.
fn is_before(p: Xy, q: Xy) -> bool {
    return less128(sweep_key(p), sweep_key(q));
}

// 1 if the point is above the segment's line, -1 if it is below, and 0 if it is on it.
fn side(s: Segment, point: Xy) -> i32 {
    if all(point == s.b) {
        return 0;
    }
    return orient(s.a, s.b, point);
}

// Whether a point on the segment's line lies strictly between its endpoints.
fn has_inside(s: Segment, point: Xy) -> bool {
    return is_before(s.a, point) && is_before(point, s.b);
}

// Whether the first segment lies wholly below the lowest y of the second. This cheap test saves
// most orientations.
fn is_lower_than(s: Segment, t: Segment) -> bool {
    let top = select(s.a.zw, s.b.zw, less64(ordinal(s.a.zw), ordinal(s.b.zw)));
    return less64(ordinal(top), ordinal(t.a.zw)) && less64(ordinal(top), ordinal(t.b.zw));
}

// The side of `s` that each endpoint of `t` is on, and then the side of `t` that each endpoint of
// `s` is on.
fn sides_of(s: Segment, t: Segment) -> vec4<i32> {
    // A loop keeps the code small, since compilers inline every call.
    var sides = vec4(0);
    for (var i = 0u; i < 4u; i++) {
        let other = either(t, s, i >= 2u);
        sides = vec4(sides.yzw, side(either(s, t, i >= 2u), select(other.a, other.b, i % 2u == 1u)));
    }
    return sides;
}

// Whether the result of `sides_of` shows a proper crossing: each segment has its endpoints strictly
// on opposite sides of the other.
fn is_crossing(sides: vec4<i32>) -> bool {
    return all(sides.xz * sides.yw < vec2(0));
}

// Whether and how two segments meet, as one of the constants from `CROSS` to `APART`.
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

// Whether the endpoint `end` of `s` lies in the interior of `t`, and is the first endpoint of
// either segment that lies in the interior of the other. Overlapping segments have up to two such
// endpoints, and this lets a search report the pair at just one.
fn touches_first(s: Segment, t: Segment, end: Xy) -> bool {
    return has_inside(t, end) && side(t, end) == 0 && (all(end == s.a) || all(s.a == t.a) || side(t, s.a) != 0);
}

// Compares the crossing of `s` and `t` with a point in sweep order, without constructing the
// crossing. It gives -1 if they cross before the point, 1 if after it, and 0 if at it. `rise` is
// the side of `s` that `t` ends on.
//
// The crossing is tested against the vertical line through the point and, if it is on that, against
// the horizontal one.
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

// Whether the crossing of `s` and `t` is behind a sweep line that stands just before a point or, if
// `is_after`, just after it.
fn has_crossed(s: Segment, t: Segment, rise: i32, point: Xy, is_after: bool) -> bool {
    return compare_crossing(s, t, rise, point) < i32(is_after);
}

// Compares two segments on a sweep line that stands just before a point or, if `is_after`, just
// after it. That line must meet both. It gives 1 if `t` is above `s`, -1 if it is below, and 0 if
// they are collinear.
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
