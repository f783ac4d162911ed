// The exact orientation of four points in space.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/polynomial.wgsl"

struct Vertex {
    xy: Xy,
    z: F64,
    region: u32,
    padding: u32,
}

alias Operands = array<F64, 12>;

const MONOMIAL_COUNT = 24u;
const ONE = F64(0u, 0x3ff00000u);

// For each point that is left out, the six products in the determinant of the other three.
fn monomial_of(values: ptr<function, Operands>, i: u32) -> Monomial {
    let skipped = i / 6u;
    let term = i % 6u;
    let others = (term + vec3(0u, 1u, 2u) * (1u + term / 3u)) % 3u;
    let at = 3u * (others + vec3<u32>(others >= vec3(skipped))) + vec3(0u, 1u, 2u);
    return Monomial(array((*values)[at.x], (*values)[at.y], (*values)[at.z], ONE), (term >= 3u) != (skipped % 2u == 1u));
}

struct OffsetInSpace {
    fractions: vec3<f32>,
    exponents: vec3<i32>,
}

fn offset_in_space(point: Vertex, origin: Vertex) -> OffsetInSpace {
    let flat = offset_of(point.xy, origin.xy);
    let z = estimate_difference(point.z, origin.z);
    return OffsetInSpace(vec3(flat.fractions, z.fraction), vec3(flat.exponents, select(z.exponent, -9999, z.fraction == 0.0)));
}

// Each axis has a unit of its own, which changes no sign.
fn scaled_in_space(offset: OffsetInSpace, largest: vec3<i32>) -> vec3<f32> {
    return ldexp(offset.fractions, max(offset.exponents - largest, vec3(-60)));
}

// 1 if a, b and c run counterclockwise as seen from the point, -1 if clockwise, and 0 if it is in their plane.
fn orient_in_space(a: Vertex, b: Vertex, c: Vertex, point: Vertex) -> i32 {
    let offsets = array(offset_in_space(point, a), offset_in_space(point, b), offset_in_space(point, c));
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
    return sign_of_polynomial(Operands(a.xy.xy, a.xy.zw, a.z, b.xy.xy, b.xy.zw, b.z, c.xy.xy, c.xy.zw, c.z, point.xy.xy, point.xy.zw, point.z));
}
