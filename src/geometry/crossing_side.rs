//! Decides exactly which side of a line the crossing of two other lines is on, without constructing
//! the crossing. It is the twin of `shaders/shared/exact/crossing_side.wgsl`.

use super::Xy;
use super::big::{common_scale, signum};
use super::float::UNDERFLOW;
use super::orientation::{estimate, sure_sign};

/// 1 if the lines `s` and `t` cross to the left of the line from `a` to `b`, -1 if they cross to
/// its right, and 0 if they cross on it. This assumes that `t` runs from the right of `s` to its
/// left. Otherwise the sign is reversed.
///
/// Let S(p) and T(p) be twice the signed area of the triangle that a point p makes with `s` and
/// with `t`. The result is the sign of S(a) T(b) - S(b) T(a).
#[inline]
pub(crate) fn crossing_side(s: [Xy; 2], t: [Xy; 2], a: Xy, b: Xy) -> i32 {
    let product = |first, second| {
        let (u, v) = (estimate(s[0], s[1], s[0], first), estimate(t[0], t[1], t[0], second));
        (u.0 * v.0, u.1 * v.1)
    };
    let (left, right) = (product(a, b), product(b, a));
    // Each factor's error is at most two epsilons of its size, and each later rounding adds half an
    // epsilon.
    let size = 3.0 * (left.1 + right.1) + UNDERFLOW;
    sure_sign((left.0 - right.0, size)).unwrap_or_else(|| exactly([s[0], s[1], t[0], t[1], a, b]))
}

/// The same sign in big integers. The points are the ends of `s`, the ends of `t`, `a` and `b`.
#[cold]
fn exactly(points: [Xy; 6]) -> i32 {
    let [x, y] = [0, 1].map(|axis| common_scale(points.map(|point| point[axis])).0);
    let area = |a: usize, c: usize| {
        (&x[a + 1] - &x[a]) * (&y[c] - &y[a]) - (&y[a + 1] - &y[a]) * (&x[c] - &x[a])
    };
    signum(&(area(0, 4) * area(2, 5) - area(0, 5) * area(2, 4)))
}
