//! The exact predicates of Delaunay triangulation and nearest-site search: the in-circle test and
//! the comparison of distances. Each tries `f64` with an error bound first, and then big integers.
//! They are the twins of `in_circle.wgsl` and `distance.wgsl` in `shaders/shared/exact`.

use num_bigint::BigInt;

use super::Xy;
use super::big::{common_scale, signum};
use super::float::UNDERFLOW;
use super::orientation::sure_sign;

/// 1 if `d` is inside the circle through `a`, `b` and `c`, which are counterclockwise, -1 if it is
/// outside, and 0 if it is on it.
#[inline(always)]
pub(crate) fn in_circle(a: Xy, b: Xy, c: Xy, d: Xy) -> i32 {
    let offset = |[x, y]: Xy| [x - d[0], y - d[1]];
    let (p, q, r) = (offset(a), offset(b), offset(c));
    let term = |p: Xy, q: Xy, r: Xy| {
        let (lift, left, right) = (p[0] * p[0] + p[1] * p[1], q[0] * r[1], q[1] * r[0]);
        (lift * (left - right), (lift + UNDERFLOW) * (left.abs() + right.abs() + UNDERFLOW))
    };
    let terms = [term(p, q, r), term(q, r, p), term(r, p, q)];
    // Each term has gone through eleven roundings of half an epsilon each. `sure_sign` allows two
    // epsilons of the size, so a factor of four covers them.
    let size = 4.0 * (terms[0].1 + terms[1].1 + terms[2].1) + UNDERFLOW;
    sure_sign((terms[0].0 + terms[1].0 + terms[2].0, size))
        .unwrap_or_else(|| in_circle_exactly([a, b, c, d]))
}

#[cold]
fn in_circle_exactly([a, b, c, d]: [Xy; 4]) -> i32 {
    let (v, _) = common_scale([a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]]);
    let [p, q, r] = [0, 2, 4].map(|i| [&v[i] - &v[6], &v[i + 1] - &v[7]]);
    let term = |p: &[BigInt; 2], q: &[BigInt; 2], r: &[BigInt; 2]| {
        (&p[0] * &p[0] + &p[1] * &p[1]) * (&q[0] * &r[1] - &q[1] * &r[0])
    };
    signum(&(term(&p, &q, &r) + term(&q, &r, &p) + term(&r, &p, &q)))
}

/// -1 if `a` is nearer to the point than `b` is, 1 if it is farther, and otherwise 0.
#[inline]
pub(crate) fn compare_distances(point: Xy, a: Xy, b: Xy) -> i32 {
    let [first, second] = [a, b].map(|[x, y]| (x - point[0]).powi(2) + (y - point[1]).powi(2));
    sure_sign((first - second, 2.0 * (first + second) + UNDERFLOW)).unwrap_or_else(|| {
        let (v, _) = common_scale([a[0], a[1], b[0], b[1], point[0], point[1]]);
        let square = |i: usize| (&v[i] - &v[4 + i % 2]).pow(2);
        signum(&(square(0) + square(1) - square(2) - square(3)))
    })
}
