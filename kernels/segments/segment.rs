//! Exact predicates on two segments: whether and how they meet, and which is above the other.
//!
//! "Before" and "after" refer to sweep order, which is by x and then by y. It is the order of x in
//! a plane that is sheared by an infinitesimal, where no segment is vertical. "Above" and "below"
//! are meant in that plane too, so the points above a vertical segment are those to its left.

use crate::backend::step::record;
use crate::geometry::Xy;
use crate::geometry::crossing_side::crossing_side;
use crate::geometry::orientation::orient;

record! {
    /// A segment whose endpoint `a` is not after `b` in sweep order. No coordinate is a negative
    /// zero.
    struct Segment {
        a: Xy,
        b: Xy,
    }
}

/// The number or id that stands for no segment.
pub(crate) const NONE: u32 = u32::MAX;

/// The first of the ways in which two segments meet: they share one point, which is an endpoint of
/// neither. The ways are numbered so that a search can ask for all of them up to some `widest` one.
pub(crate) const CROSS: u32 = 0;
/// The segments share one point, which is an endpoint of exactly one of them.
pub(crate) const TOUCH: u32 = 1;
/// The segments share a part of positive length, but are not equal.
pub(crate) const OVERLAP: u32 = 2;
/// The segments share one point, which is an endpoint of both.
pub(crate) const JOINT: u32 = 3;
/// The segments are equal, and have a positive length.
pub(crate) const SAME: u32 = 4;
/// The segments share no point.
pub(crate) const APART: u32 = 5;

/// The coordinate of the second point that defines a vertical or horizontal line through a given
/// point. It takes the sign opposite to that point's, so the floating-point filter loses nothing to
/// cancellation when it subtracts the two.
const FAR: f64 = (1_u128 << 64) as f64;

impl Segment {
    pub(crate) fn ends(self) -> [Xy; 2] {
        [self.a, self.b]
    }

    /// 1 if the point is above the segment's line, -1 if it is below, and 0 if it is on it.
    #[inline]
    pub(crate) fn side(self, point: Xy) -> i32 {
        if point == self.a || point == self.b { 0 } else { orient(self.a, self.b, point) }
    }

    /// Whether a point on the segment's line lies strictly between its endpoints.
    #[inline]
    pub(crate) fn has_inside(self, point: Xy) -> bool {
        self.a < point && point < self.b
    }

    /// Whether the first segment lies wholly below the lowest y of the second. This cheap test
    /// saves most orientations.
    #[inline]
    fn is_lower_than(self, other: Self) -> bool {
        self.a[1].max(self.b[1]) < other.a[1].min(other.b[1])
    }
}

/// The side of `s` that each endpoint of `t` is on, and then the side of `t` that each endpoint of
/// `s` is on.
#[inline]
pub(crate) fn sides_of(s: Segment, t: Segment) -> [i32; 4] {
    [s.side(t.a), s.side(t.b), t.side(s.a), t.side(s.b)]
}

/// Whether the result of [`sides_of`] shows a proper crossing: each segment has its endpoints
/// strictly on opposite sides of the other.
#[inline]
pub(crate) fn is_crossing(sides: [i32; 4]) -> bool {
    sides[0] * sides[1] < 0 && sides[2] * sides[3] < 0
}

/// Whether and how two segments meet, as one of the constants from [`CROSS`] to [`APART`].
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

/// Whether the endpoint `end` of `s` lies in the interior of `t`, and is the first endpoint of
/// either segment that lies in the interior of the other. Overlapping segments have up to two such
/// endpoints, and this lets a search report the pair at just one.
pub(crate) fn touches_first(s: Segment, t: Segment, end: Xy) -> bool {
    t.has_inside(end) && t.side(end) == 0 && (end == s.a || s.a == t.a || t.side(s.a) != 0)
}

/// Compares the crossing of `s` and `t` with a point in sweep order, without constructing the
/// crossing. It gives -1 if they cross before the point, 1 if after it, and 0 if at it. `rise` is
/// the side of `s` that `t` ends on.
///
/// The crossing is tested against the vertical line through the point and, if it is on that,
/// against the horizontal one.
pub(crate) fn compare_crossing(s: Segment, t: Segment, rise: i32, point: Xy) -> i32 {
    let along = |axis: usize| {
        let (mut far, is_negative) = (point, point[1 - axis].is_sign_negative());
        far[1 - axis] = if is_negative { FAR } else { -FAR };
        let side = crossing_side(s.ends(), t.ends(), point, far) * rise;
        if is_negative == (axis == 0) { -side } else { side }
    };
    (0..2).map(along).find(|&order| order != 0).unwrap_or(0)
}

/// Whether the crossing of `s` and `t` is behind a sweep line that stands just before a point or,
/// if `is_after`, just after it.
pub(crate) fn has_crossed(s: Segment, t: Segment, rise: i32, point: Xy, is_after: bool) -> bool {
    compare_crossing(s, t, rise, point) < i32::from(is_after)
}

/// Compares two segments on a sweep line that stands just before a point or, if `is_after`, just
/// after it. That line must meet both. It gives 1 if `t` is above `s`, -1 if it is below, and 0 if
/// they are collinear.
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
