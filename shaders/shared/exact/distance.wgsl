// Decides exactly which of two sites is nearer to a point. `compare_distances` is the entry point.
// It tries an f32 estimate first, and then the exact sum of `polynomial.wgsl`.

#include "shared/exact/float.wgsl"
#include "shared/exact/polynomial.wgsl"

// The sites a and b, and then the point. The last entry is not used.
alias Operands = array<Xy, 4>;

const MONOMIAL_COUNT = 12u;

// Monomial i of |a - p|² - |b - p|², in which the squares of p cancel. Each site and axis gives
// three: the square of the site's coordinate, and two copies of its product with the point's.
fn monomial_of(points: ptr<function, Operands>, i: u32) -> Monomial {
    let axis = i / 3u % 2u;
    let site = coordinate_of((*points)[i / 6u], axis);
    let is_square = i % 3u == 0u;
    let one = F64(0u, 0x3ff00000u);
    return Monomial(
        array(site, select(coordinate_of((*points)[2], axis), site, is_square), one, one),
        is_square == (i >= 6u),
    );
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
