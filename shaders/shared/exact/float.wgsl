// Reads f64 values from their bits, using only integer operations. Floating-point operations would
// not do, because a device may lack f64, flush denormals to zero, or assume that there is no NaN.

#include "shared/exact/wide.wgsl"

// The bits of an f64, low word first.
alias F64 = U64;
// A point: the bits of x in the first two words, and those of y in the last two.
alias Xy = vec4<u32>;

const SIGN_BIT = 0x80000000u;
// The exponent of the smallest denormal.
const MIN_EXPONENT = -1074;

// A finite float, equal to ±mantissa * 2^exponent.
struct Unpacked {
    mantissa: U64,
    exponent: i32,
    negative: bool,
}

// The bits of the absolute value, which sort as integers in the same order.
fn magnitude(value: F64) -> U64 {
    return U64(value.x, value.y & ~SIGN_BIT);
}

fn is_finite(value: F64) -> bool {
    return magnitude(value).y < 0x7ff00000u;
}

fn unpack(value: F64) -> Unpacked {
    let biased = (value.y >> 20u) & 0x7ffu;
    let mantissa = U64(value.x, (value.y & 0xfffffu) | (u32(biased != 0u) << 20u));
    return Unpacked(mantissa, i32(max(biased, 1u)) - 1 + MIN_EXPONENT, value.y >= SIGN_BIT);
}

// An integer that sorts as the float does. The two zeros are equal, and NaNs lie past the
// infinities.
fn ordinal(value: F64) -> U64 {
    let zero = U64(0u, SIGN_BIT);
    return select(value | zero, subtract64(zero, magnitude(value)), value.y >= SIGN_BIT);
}

// An integer that sorts points in sweep order: by x, and then by y.
fn sweep_key(point: Xy) -> U128 {
    return U128(ordinal(point.zw), ordinal(point.xy));
}

// The f64 that equals the f32 with these bits.
fn widen(bits: u32) -> F64 {
    let biased = (bits >> 23u) & 0xffu;
    var fraction = bits & 0x7fffffu;
    var exponent = select(biased + (1023u - 127u), 0x7ffu, biased == 0xffu);
    if biased == 0u {
        // A denormal f32 is a normal f64.
        let shift = 23u - firstLeadingBit(fraction | 1u);
        exponent = select(exponent + 1u - shift, 0u, fraction == 0u);
        fraction = (fraction << shift) & 0x7fffffu;
    }
    return F64(fraction << 29u, (bits & SIGN_BIT) | (exponent << 20u) | (fraction >> 3u));
}
