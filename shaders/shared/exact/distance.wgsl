// Exactly which of two sites is nearer to a point.

#include "shared/exact/float.wgsl"
#include "shared/exact/polynomial.wgsl"

alias Operands = array<Xy, 4>;

const MONOMIAL_COUNT = 12u;

// For each site and axis, its square, and twice its product with the point's coordinate.
fn monomial_of(points: ptr<function, Operands>, i: u32) -> Monomial {
    let axis = i / 3u % 2u;
    let site = coordinate_of((*points)[i / 6u], axis);
    let is_square = i % 3u == 0u;
    let one = F64(0u, 0x3ff00000u);
    return Monomial(array(site, select(coordinate_of((*points)[2], axis), site, is_square), one, one), is_square == (i >= 6u));
}

// -1 if a is nearer to the point than b is, 1 if it is farther, and otherwise 0.
fn compare_distances(point: Xy, a: Xy, b: Xy) -> i32 {
    let offsets = array(offset_of(a, point), offset_of(b, point));
    let largest = max(offsets[0].exponents, offsets[1].exponents);
    let p = scaled(offsets[0], largest);
    let q = scaled(offsets[1], largest);
    if is_sure(dot(p, p) - dot(q, q), dot(p, p) + dot(q, q)) {
        return i32(sign(dot(p, p) - dot(q, q)));
    }
    return sign_of_polynomial(Operands(a, b, point, point));
}
