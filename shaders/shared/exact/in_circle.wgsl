// The exact in-circle test. `in_circle` is the entry point. It tries an f32 estimate first, and
// then the exact sum of `polynomial.wgsl`.

#include "shared/exact/float.wgsl"
#include "shared/exact/polynomial.wgsl"

alias Operands = array<Xy, 4>;

const MONOMIAL_COUNT = 48u;

// Monomial i of the in-circle determinant. Each point gives twelve: its squared x and its squared
// y, each times the six products in the signed area of the other three points.
fn monomial_of(points: ptr<function, Operands>, i: u32) -> Monomial {
    let lifted = i / 12u;
    let term = i % 6u;
    let others = vec2(term, term + 1u + term / 3u) % 3u;
    let rows = others + vec2<u32>(others >= vec2(lifted));
    let squared = coordinate_of((*points)[lifted], i / 6u % 2u);
    return Monomial(
        array(squared, squared, (*points)[rows.x].xy, (*points)[rows.y].zw),
        (term >= 3u) != (lifted % 2u == 1u),
    );
}

// The squared length of p times q × r, and the same value with every term made positive, which
// bounds the error.
fn lifted_area(p: vec2<f32>, q: vec2<f32>, r: vec2<f32>) -> vec2<f32> {
    let products = q * r.yx;
    return dot(p, p) * vec2(products.x - products.y, abs(products.x) + abs(products.y));
}

// 1 if d is inside the circle through a, b and c, which are counterclockwise, -1 if it is outside,
// and 0 if it is on it.
fn in_circle(a: Xy, b: Xy, c: Xy, d: Xy) -> i32 {
    let offsets = array(offset_of(a, d), offset_of(b, d), offset_of(c, d));
    let largest = max(max(offsets[0].exponents, offsets[1].exponents), offsets[2].exponents);
    let p = scaled(offsets[0], largest);
    let q = scaled(offsets[1], largest);
    let r = scaled(offsets[2], largest);
    let estimate = lifted_area(p, q, r) + lifted_area(q, r, p) + lifted_area(r, p, q);
    if is_sure(estimate.x, estimate.y) {
        return i32(sign(estimate.x));
    }
    return sign_of_polynomial(Operands(a, b, c, d));
}
