//! The exact orientation of three points. It is the twin of
//! `shaders/shared/exact/orientation.wgsl`.
//!
//! The determinant is first estimated in `f64`, with a bound on its error. If the sign is in doubt,
//! the determinant is expanded into products of two coordinates, and those are summed in 128-bit
//! integers. Unlike floating-point expansions, this stays exact when products overflow or
//! underflow.

use std::cmp::Reverse;

use super::float::{UNDERFLOW, unpack};
use super::{Point, Xy, widen};

/// The direction in which a path through three points turns, with y pointing up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Orientation {
    /// It turns right.
    Clockwise,
    /// The points lie on one line.
    Collinear,
    /// It turns left.
    CounterClockwise,
}

/// The exact orientation of `a`, `b` and `c`, or `None` if a coordinate is not finite.
///
/// ```
/// use geocascade::geometry::{Orientation, orientation};
///
/// // The products overflow, and the answer depends on the smallest denormal.
/// let (a, b) = ([-1e300, -1e300], [1e300, 1e300]);
/// assert_eq!(orientation(a, b, [0.0, 0.0]), Some(Orientation::Collinear));
/// assert_eq!(orientation(a, b, [0.0, 5e-324]), Some(Orientation::CounterClockwise));
/// ```
pub fn orientation(a: impl Point, b: impl Point, c: impl Point) -> Option<Orientation> {
    let points @ [a, b, c] = [widen(&a), widen(&b), widen(&c)];
    points.as_flattened().iter().all(|value| value.is_finite()).then(|| match orient(a, b, c) {
        0 => Orientation::Collinear,
        1 => Orientation::CounterClockwise,
        _ => Orientation::Clockwise,
    })
}

/// 1 if `c` is left of the line from `a` to `b`, -1 if it is right of it, and 0 if it is on it.
#[inline]
pub(crate) fn orient(a: Xy, b: Xy, c: Xy) -> i32 {
    sure_sign(estimate(a, b, a, c)).unwrap_or_else(|| orient_exactly(a, b, c))
}

/// The sign of (b - a) × (d - c): 1 if the direction from `c` to `d` is a left turn from the
/// direction from `a` to `b`, -1 if it is a right turn, and 0 if they are parallel.
#[inline]
pub(crate) fn turn(a: Xy, b: Xy, c: Xy, d: Xy) -> i32 {
    sure_sign(estimate(a, b, c, d)).unwrap_or_else(|| turn_exactly(a, b, c, d))
}

/// Estimates (b - a) × (d - c). Returns the value and a *size*, such that the error is at most two
/// epsilons times the size.
///
/// Each product goes through three roundings of half an epsilon, and underflow loses less than
/// `MIN_POSITIVE`. After an overflow the size is infinite or NaN, so no sign is sure.
#[inline]
pub(super) fn estimate(a: Xy, b: Xy, c: Xy, d: Xy) -> (f64, f64) {
    let left = (b[0] - a[0]) * (d[1] - c[1]);
    let right = (b[1] - a[1]) * (d[0] - c[0]);
    (left - right, left.abs() + right.abs() + UNDERFLOW)
}

/// The sign of an estimate, if its value exceeds its error bound of two epsilons times its size.
#[inline]
pub(super) fn sure_sign((value, size): (f64, f64)) -> Option<i32> {
    (value.abs() > 2.0 * f64::EPSILON * size).then_some(if value > 0.0 { 1 } else { -1 })
}

/// The running sum is shifted up to at most this many bits. A product of two mantissas is below
/// 2^106, so once the sum is this large, the remaining products cannot cancel it.
const SUM_BITS: u32 = 124;

#[cold]
fn orient_exactly(a: Xy, b: Xy, c: Xy) -> i32 {
    if b == c || has_zero_products(a, b, a, c) {
        0
    } else {
        determinant_of(a, b, c).0.signum() as i32
    }
}

#[cold]
fn turn_exactly(a: Xy, b: Xy, c: Xy, d: Xy) -> i32 {
    if has_zero_products(a, b, c, d) {
        return 0;
    }
    let ([ax, ay], [bx, by], [cx, cy], [dx, dy]) = (a, b, c, d);
    let factors =
        [(bx, dy), (ax, cy), (dx, ay), (cx, by), (-bx, cy), (-ax, dy), (-dx, by), (-cx, ay)];
    sum_of_products(factors).0.signum() as i32
}

/// Whether both products of the determinant have a zero factor. This shortcut covers repeated
/// points and axis-parallel lines, which are most of the ties in real data.
fn has_zero_products(a: Xy, b: Xy, c: Xy, d: Xy) -> bool {
    (a[0] == b[0] || c[1] == d[1]) && (a[1] == b[1] || c[0] == d[0])
}

/// Twice the signed area of a triangle, as `(mantissa, exponent)`. Its sign is exact.
pub(crate) fn determinant_of([ax, ay]: Xy, [bx, by]: Xy, [cx, cy]: Xy) -> (i128, i32) {
    sum_of_products([(ax, by), (bx, cy), (cx, ay), (-ax, cy), (-bx, ay), (-cx, by)])
}

/// Sums products of pairs of floats, as `(mantissa, exponent)`. The sign is exact, and the relative
/// error is at most 2^-120.
///
/// The products are added from the largest exponent down. Low bits are dropped only when the sum is
/// far larger than all that follows, so 128 bits are always enough.
fn sum_of_products<const N: usize>(factors: [(f64, f64); N]) -> (i128, i32) {
    let mut terms = factors.map(|(x, y)| {
        let (x, y) = (unpack(x), unpack(y));
        (i128::from(x.0) * i128::from(y.0), x.1 + y.1)
    });
    terms.sort_unstable_by_key(|&(_, exponent)| Reverse(exponent));

    let (mut sum, mut sum_exponent) = (0_i128, 0_i32);
    for (product, exponent) in terms {
        let gap = if sum == 0 { 0 } else { sum_exponent.abs_diff(exponent) };
        let shift = gap.min(SUM_BITS.saturating_sub(128 - sum.unsigned_abs().leading_zeros()));
        sum = (sum << shift) + product.signum() * (product.abs() >> (gap - shift).min(127));
        sum_exponent = exponent + (gap - shift) as i32;
    }
    (sum, sum_exponent)
}
