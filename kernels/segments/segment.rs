//! How two segments lie to each other.
//!
//! "Before", "above" and "below" are meant in sweep order, in which no segment is vertical: see
//! [`sweep_key`](crate::geometry::float::sweep_key).

use crate::backend::step::record;
use crate::geometry::Xy;
use crate::geometry::crossing_side::crossing_side;
use crate::geometry::orientation::orient;

record! {
    /// `a` is not after `b`, and neither has a negative zero.
    struct Segment {
        a: Xy,
        b: Xy,
    }
}

/// Stands for no segment.
pub(crate) const NONE: u32 = u32::MAX;

/// They share one point, which is an endpoint of neither.
pub(crate) const CROSS: u32 = 0;
/// They share one point, which is an endpoint of just one.
pub(crate) const TOUCH: u32 = 1;
/// They share a stretch, and differ.
pub(crate) const OVERLAP: u32 = 2;
/// They share one point, which is an endpoint of both.
pub(crate) const JOINT: u32 = 3;
/// They are the same, and have some length.
pub(crate) const SAME: u32 = 4;
pub(crate) const APART: u32 = 5;

/// The second point of a line along an axis. So far off, it leaves the filter no cancellation.
const FAR: f64 = (1_u128 << 64) as f64;

impl Segment {
    pub(crate) fn ends(self) -> [Xy; 2] {
        [self.a, self.b]
    }

    /// 1 if the point is above its line, -1 if it is below, and 0 if it is on it.
    #[inline]
    pub(crate) fn side(self, point: Xy) -> i32 {
        if point == self.a || point == self.b { 0 } else { orient(self.a, self.b, point) }
    }

    /// For a point on its line.
    #[inline]
    pub(crate) fn has_inside(self, point: Xy) -> bool {
        self.a < point && point < self.b
    }

    #[inline]
    fn is_lower_than(self, other: Self) -> bool {
        self.a[1].max(self.b[1]) < other.a[1].min(other.b[1])
    }
}

/// The side of `s` that each end of `t` is on, and then the side of `t` that each end of `s` is on.
#[inline]
pub(crate) fn sides_of(s: Segment, t: Segment) -> [i32; 4] {
    [s.side(t.a), s.side(t.b), t.side(s.a), t.side(s.b)]
}

#[inline]
pub(crate) fn is_crossing(sides: [i32; 4]) -> bool {
    sides[0] * sides[1] < 0 && sides[2] * sides[3] < 0
}

/// Whether and how they meet: one of [`CROSS`] to [`APART`].
#[inline]
pub(crate) fn meeting(s: Segment, t: Segment) -> u32 {
    if s.b < t.a || t.b < s.a || s.is_lower_than(t) || t.is_lower_than(s) {
        return APART;
    }
    if s.b == t.a || t.b == s.a {
        return JOINT;
    }
    if s == t {
        return SAME;
    }
    match sides_of(s, t) {
        [u, v, p, q] if u * v > 0 || p * q > 0 => APART,
        sides if is_crossing(sides) => CROSS,
        [0, 0, 0, 0] if s.a != s.b && t.a != t.b => OVERLAP,
        _ if s.a == t.a || s.b == t.b => JOINT,
        _ => TOUCH,
    }
}

/// Whether this end of `s` is inside `t`, and is the first endpoint of either that is inside the other.
pub(crate) fn touches_first(s: Segment, t: Segment, end: Xy) -> bool {
    t.has_inside(end) && t.side(end) == 0 && (end == s.a || s.a == t.a || t.side(s.a) != 0)
}

/// -1 if `s` and `t` cross before the point, 1 if after it, and 0 if at it. `rise` is the side of `s`
/// that `t` ends on.
pub(crate) fn compare_crossing(s: Segment, t: Segment, rise: i32, point: Xy) -> i32 {
    let along = |axis: usize| {
        let (mut far, is_negative) = (point, point[1 - axis].is_sign_negative());
        far[1 - axis] = if is_negative { FAR } else { -FAR };
        let side = crossing_side(s.ends(), t.ends(), point, far) * rise;
        if is_negative == (axis == 0) { -side } else { side }
    };
    (0..2).map(along).find(|&order| order != 0).unwrap_or(0)
}

/// Whether the sweep has passed their crossing just before a point, or just after it.
pub(crate) fn has_crossed(s: Segment, t: Segment, rise: i32, point: Xy, is_after: bool) -> bool {
    compare_crossing(s, t, rise, point) < i32::from(is_after)
}

/// 1 if `t` is above `s` just before a point or just after it, -1 if it is below, and 0 if they run
/// together. The sweep line must meet both there.
#[inline]
pub(crate) fn height_over(s: Segment, t: Segment, point: Xy, is_after: bool) -> i32 {
    if s.is_lower_than(t) || t.is_lower_than(s) {
        return if s.is_lower_than(t) { 1 } else { -1 };
    }
    let sides @ [u, v, p, q] = sides_of(s, t);
    if is_crossing(sides) {
        return if has_crossed(s, t, v, point, is_after) { v } else { u };
    }
    if u * v >= 0 { (u + v).signum() } else { -(p + q).signum() }
}
