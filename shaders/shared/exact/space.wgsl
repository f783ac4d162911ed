// The exact orientation of four points in space. `orient_in_space` is the entry point. It tries an
// f32 estimate first, and then the exact sum of `polynomial.wgsl`.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/polynomial.wgsl"

// A point in space. The predicate reads only `xy` and `z`.
struct Vertex {
    xy: Xy,
    z: F64,
    region: u32,
    padding: u32,
}

// The x, y and z of each of the four points.
alias Operands = array<F64, 12>;

fn operands_of(a: Vertex, b: Vertex, c: Vertex, d: Vertex) -> Operands {
    return Operands(
        a.xy.xy, a.xy.zw, a.z,
        b.xy.xy, b.xy.zw, b.z,
        c.xy.xy, c.xy.zw, c.z,
        d.xy.xy, d.xy.zw, d.z,
    );
}

const MONOMIAL_COUNT = 24u;
const ONE = F64(0u, 0x3ff00000u);

// Monomial i of the orientation determinant. Leaving out each point in turn gives the six products
// in the determinant of the other three.
fn monomial_of(values: ptr<function, Operands>, i: u32) -> Monomial {
    let skipped = i / 6u;
    let term = i % 6u;
    let others = (term + vec3(0u, 1u, 2u) * (1u + term / 3u)) % 3u;
    let at = 3u * (others + vec3<u32>(others >= vec3(skipped))) + vec3(0u, 1u, 2u);
    return Monomial(
        array((*values)[at.x], (*values)[at.y], (*values)[at.z], ONE),
        (term >= 3u) != (skipped % 2u == 1u),
    );
}

// An estimate of the difference of two points. Each coordinate is fraction * 2^exponent.
struct OffsetInSpace {
    fractions: vec3<f32>,
    exponents: vec3<i32>,
}

fn offset_in_space(point: Vertex, origin: Vertex) -> OffsetInSpace {
    let flat = offset_of(point.xy, origin.xy);
    let z = estimate_difference(point.z, origin.z);
    return OffsetInSpace(
        vec3(flat.fractions, z.fraction),
        vec3(flat.exponents, select(z.exponent, -9999, z.fraction == 0.0)),
    );
}

// An offset in units of the largest exponent on each axis. Scaling the axes separately does not
// change the sign of the determinant.
fn scaled_in_space(offset: OffsetInSpace, largest: vec3<i32>) -> vec3<f32> {
    return ldexp(offset.fractions, max(offset.exponents - largest, vec3(-60)));
}

// 1 if a, b and c run counterclockwise as seen from the point, -1 if they run clockwise, and 0 if
// the point is in their plane.
fn orient_in_space(a: Vertex, b: Vertex, c: Vertex, point: Vertex) -> i32 {
    let offsets = array(
        offset_in_space(point, a),
        offset_in_space(point, b),
        offset_in_space(point, c),
    );
    let largest = max(max(offsets[0].exponents, offsets[1].exponents), offsets[2].exponents);
    let p = scaled_in_space(offsets[0], largest);
    let q = scaled_in_space(offsets[1], largest);
    let r = scaled_in_space(offsets[2], largest);
    let left = q.yzx * r.zxy;
    let right = q.zxy * r.yzx;
    let estimate = dot(p, left - right);
    if is_sure(estimate, dot(abs(p), abs(left) + abs(right))) {
        return i32(sign(estimate));
    }
    return sign_of_polynomial(operands_of(a, b, c, point));
}
