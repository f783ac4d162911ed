// The barycentric weights of each point in its triangle. The twin explains the arithmetic.

#include "locate/queries.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

var<uniform> weights_start: u32;
var<storage> corners: array<Xy>;
var<storage, read_write> weights: array<f32>;

const AREA_BITS = 29u;
const WEIGHT_BITS = 24u;

// A size worth mantissa * 2^exponent.
struct Area {
    mantissa: u32,
    exponent: i32,
}

fn area(a: Xy, b: Xy, c: Xy) -> Area {
    let twice = determinant_of(a, b, c);
    let size = magnitude128(twice.sum);
    let bits = bit_length128(size);
    let mantissa = shift_left128(size, 127u - max(bits, 1u)).w >> (31u - AREA_BITS);
    return Area(mantissa, select(-9999, twice.exponent + i32(bits), bits > 0u));
}

// part / whole, to WEIGHT_BITS binary places, for a part that is not more than the whole.
fn share(part: vec3<u32>, whole: u32) -> vec3<u32> {
    var rest = part;
    var quotient = vec3(0u);
    for (var place = 0u; place <= WEIGHT_BITS; place++) {
        let bit = vec3<u32>(rest >= vec3(whole));
        quotient = 2u * quotient + bit;
        rest = 2u * (rest - bit * whole);
    }
    return quotient;
}

fn main(i: u32) {
    if i >= batch_len() {
        return;
    }
    var shares = vec3(0u);
    let triangle = polygon_at(i);
    if triangle != NO_POLYGON {
        var mantissas: vec3<u32>;
        var exponents: vec3<i32>;
        for (var k = 0u; k < 3u; k++) {
            let opposite = area(point_at(i), corners[3u * triangle + (k + 1u) % 3u], corners[3u * triangle + (k + 2u) % 3u]);
            // DirectX's compiler FXC cannot write to a vector at an index that varies.
            mantissas = vec3(mantissas.yz, opposite.mantissa);
            exponents = vec3(exponents.yz, opposite.exponent);
        }
        let largest = max(max(exponents.x, exponents.y), exponents.z);
        let parts = mantissas >> vec3<u32>(min(largest - exponents, vec3(31)));
        shares = share(parts, parts.x + parts.y + parts.z);
        let most = max(max(shares.x, shares.y), shares.z);
        let greatest = select(select(2u, 1u, shares.y == most), 0u, shares.x == most);
        let rest = (1u << WEIGHT_BITS) - shares.x - shares.y - shares.z;
        shares += rest * vec3<u32>(vec3(0u, 1u, 2u) == vec3(greatest));
    }
    for (var k = 0u; k < 3u; k++) {
        weights[weights_start + 3u * i + k] = ldexp(f32(shares[k]), -i32(WEIGHT_BITS));
    }
}
