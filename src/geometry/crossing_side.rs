//! The exact side of a line that a crossing is on. The twin of `shaders/shared/exact/crossing_side.wgsl`.

use super::Xy;
use super::big::{common_scale, signum};
use super::float::UNDERFLOW;
use super::orientation::{estimate, sure_sign};

/// 1 if the lines `s` and `t` cross left of the line from `a` to `b`, -1 if right of it, and 0 if on
/// it. That holds if `t` goes from the right of `s` to its left, and otherwise the sign is reversed.
///
/// With S and T for twice the area that a point makes with each, it is the sign of
/// S(a) T(b) - S(b) T(a).
#[inline]
pub(crate) fn crossing_side(s: [Xy; 2], t: [Xy; 2], a: Xy, b: Xy) -> i32 {
    let product = |first, second| {
        let (u, v) = (estimate(s[0], s[1], s[0], first), estimate(t[0], t[1], t[0], second));
        (u.0 * v.0, u.1 * v.1)
    };
    let (left, right) = (product(a, b), product(b, a));
    // Each factor is off by two epsilons of its size, and each later rounding by half of one.
    let size = 3.0 * (left.1 + right.1) + UNDERFLOW;
    sure_sign((left.0 - right.0, size)).unwrap_or_else(|| exactly([s[0], s[1], t[0], t[1], a, b]))
}

#[cold]
fn exactly(points: [Xy; 6]) -> i32 {
    let [x, y] = [0, 1].map(|axis| common_scale(points.map(|point| point[axis])).0);
    let area = |a: usize, c: usize| {
        (&x[a + 1] - &x[a]) * (&y[c] - &y[a]) - (&y[a + 1] - &y[a]) * (&x[c] - &x[a])
    };
    signum(&(area(0, 4) * area(2, 5) - area(0, 5) * area(2, 4)))
}
