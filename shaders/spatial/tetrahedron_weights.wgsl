// The barycentric weights of each point in its tetrahedron. The twin explains the arithmetic.

#include "shared/exact/volume.wgsl"
#include "spatial/complex.wgsl"

var<storage> points: array<Vertex>;
// The cell that has each point.
var<storage> cells: array<u32>;
// Output: for each facet of the point's cell, the weight of the opposite corner, in units of
// 2^-WEIGHT_BITS. All four are zero if the cell has no volume.
var<storage, read_write> shares: array<vec4<u32>>;

const WEIGHT_BITS = 24u;

// Each part's share of their total, which must not be zero, to WEIGHT_BITS binary places.
fn shares_of(parts: vec4<u32>) -> vec4<u32> {
    let whole = dot(parts, vec4(1u));
    var rest = parts;
    var quotient = vec4(0u);
    for (var place = 0u; place <= WEIGHT_BITS; place++) {
        let bit = vec4<u32>(rest >= vec4(whole));
        quotient = 2u * quotient + bit;
        rest = 2u * (rest - bit * whole);
    }
    return quotient;
}

fn main(i: u32) {
    var mantissas = vec4(0u);
    var exponents = vec4(0);
    for (var k = 0u; k < 4u; k++) {
        let corners = facets[4u * cells[i] + k].corners;
        let volume = volume_of(vertices[corners.x], vertices[corners.y], vertices[corners.z], points[i]);
        // DirectX's compiler FXC cannot write to a vector at an index that varies.
        mantissas = vec4(mantissas.yzw, volume.mantissa);
        exponents = vec4(exponents.yzw, volume.exponent);
    }
    let largest = max(max(exponents.x, exponents.y), max(exponents.z, exponents.w));
    let parts = mantissas >> vec4<u32>(min(largest - exponents, vec4(31)));
    var rounded = vec4(0u);
    if any(parts != vec4(0u)) {
        rounded = shares_of(parts);
        let most = max(max(rounded.x, rounded.y), max(rounded.z, rounded.w));
        let places = select(vec4(3u), vec4(0u, 1u, 2u, 3u), rounded == vec4(most));
        let greatest = min(min(places.x, places.y), places.z);
        let lost = (1u << WEIGHT_BITS) - dot(rounded, vec4(1u));
        rounded += lost * vec4<u32>(vec4(0u, 1u, 2u, 3u) == vec4(greatest));
    }
    shares[i] = rounded;
}
