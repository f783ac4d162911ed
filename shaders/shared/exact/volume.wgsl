// The volume of a tetrahedron to 29 bits, however flat it is and whatever its scale.

#include "shared/exact/polynomial.wgsl"
#include "shared/exact/space.wgsl"
#include "shared/exact/wide.wgsl"

// Four such mantissas, added and doubled, fit in a word.
const VOLUME_BITS = 29u;

// A size in proportion to mantissa * 2^exponent. Zero has the lowest exponent of all.
struct Volume {
    mantissa: u32,
    exponent: i32,
}

fn volume_of(a: Vertex, b: Vertex, c: Vertex, d: Vertex) -> Volume {
    let leading = leading_sum(operands_of(a, b, c, d), MAX_MARGIN);
    let is_negative = sign256(leading.sum) < 0;
    let size = add256(flipped256(leading.sum, is_negative), U256(U128(u32(is_negative), 0u, 0u, 0u), U128()));
    let bits = bit_length256(size);
    let mantissa = shift_left256(size, 256u - max(bits, 1u)).high.w >> (32u - VOLUME_BITS);
    return Volume(mantissa, select(-9999, i32(leading.exponent + bits), bits > 0u));
}
