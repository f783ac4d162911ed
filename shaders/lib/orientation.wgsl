// The exact orientation of three points with finite f64 coordinates.

// An estimate worth fraction * 2^exponent. The fraction is zero only if the true value is, and is
// otherwise near 1 in size, so that no f32 here overflows or is denormal.
struct Estimate {
    fraction: f32,
    exponent: i32,
}

// a - b, to a relative error below 2^-21.
//
// The subtraction is done in integers, with ten guard bits. Bits are lost only when the exponents
// are more than ten apart, and then nothing cancels. Two conversions and a sum follow, each good to
// 2^-23 in any rounding mode.
fn estimate_difference(a: F64, b: F64) -> Estimate {
    let minus_b = F64(b.x, b.y ^ SIGN_BIT);
    let b_is_larger = less64(magnitude(a), magnitude(b));
    let large = unpack(select(a, minus_b, b_is_larger));
    let small = unpack(select(minus_b, a, b_is_larger));

    let first = with_guard_bits(large.mantissa);
    let second = shift_right64(with_guard_bits(small.mantissa), u32(large.exponent - small.exponent));
    let sum = select(subtract64(first, second), add64(first, second), large.negative == small.negative);

    let size = frexp(f32(sum.y) * 4294967296.0 + f32(sum.x));
    return Estimate(select(size.fract, -size.fract, large.negative), large.exponent - 10 + size.exp);
}

fn with_guard_bits(mantissa: U64) -> U64 {
    return U64(mantissa.x << 10u, (mantissa.y << 10u) | (mantissa.x >> 22u));
}

fn estimate_product(a: Estimate, b: Estimate) -> Estimate {
    return Estimate(a.fraction * b.fraction, a.exponent + b.exponent);
}

// Each product is good to 2^-20 + 2^-23. This bound, 2^-18, leaves room for the last operations.
const ORIENTATION_ERROR = 1.0 / 262144.0;

// 1 if c is left of the line from a to b, -1 if it is right of it, and 0 if it is on it.
fn orient(a: Xy, b: Xy, c: Xy) -> i32 {
    let left = estimate_product(estimate_difference(b.xy, a.xy), estimate_difference(c.zw, a.zw));
    let right = estimate_product(estimate_difference(b.zw, a.zw), estimate_difference(c.xy, a.xy));
    // Past a gap of 8 the larger product wins anyway, unless it is zero, which scaling keeps.
    let scaled_left = ldexp(left.fraction, clamp(left.exponent - right.exponent, -8, 8));
    let determinant = scaled_left - right.fraction;
    if abs(determinant) >= ORIENTATION_ERROR * (abs(scaled_left) + abs(right.fraction)) {
        return i32(sign(determinant));
    }
    let sum = determinant_of(a, b, c).sum;
    return select(i32(any(sum != U128())), -1, sum.w >= SIGN_BIT);
}

// The sum is kept below this many bits. A product of two mantissas is below 2^106, so once the sum
// is this large, the rest cannot cancel it.
const SUM_BITS = 124u;

// Worth sum * 2^exponent, with the sum in two's complement.
struct Determinant {
    sum: U128,
    exponent: i32,
}

fn magnitude128(value: U128) -> U128 {
    return select(value, negate128(value), value.w >= SIGN_BIT);
}

// Twice the signed area of a triangle. Its sign is exact, and its size is good to 2^-120.
//
// It sums the six products from the largest exponent down. Bits are dropped only once the sum
// dwarfs all that follows, so it never needs more than 128 bits.
fn determinant_of(a: Xy, b: Xy, c: Xy) -> Determinant {
    // Product i multiplies x number i % 3 by the next y, or if i >= 3 subtracts it times the last.
    // Its key is its exponent made positive, then i.
    let x_exponents = vec3(unpack(a.xy).exponent, unpack(b.xy).exponent, unpack(c.xy).exponent);
    let y_exponents = vec3(unpack(a.zw).exponent, unpack(b.zw).exponent, unpack(c.zw).exponent);
    var added = vec3<u32>(x_exponents + y_exponents.yzx + 4096) * 8u + vec3(0u, 1u, 2u);
    var subtracted = vec3<u32>(x_exponents + y_exponents.zxy + 4096) * 8u + vec3(3u, 4u, 5u);

    var sum = U128();
    var sum_exponent = 0u;
    for (var term = 0u; term < 6u; term++) {
        let largest = max(added, subtracted);
        let key = max(max(largest.x, largest.y), largest.z);
        added = select(added, vec3(0u), added == vec3(key));
        subtracted = select(subtracted, vec3(0u), subtracted == vec3(key));

        let gap = select(0u, sum_exponent - key / 8u, any(sum != U128()));
        let shift = min(gap, SUM_BITS - min(SUM_BITS, bit_length128(magnitude128(sum))));
        let i = key % 8u;
        let x = unpack(one_of(a.xy, b.xy, c.xy, i));
        let y = unpack(one_of(a.zw, b.zw, c.zw, i + 1u + i / 3u));
        let product = shift_right128(multiply64(x.mantissa, y.mantissa), min(gap - shift, 127u));
        let is_negative = (x.negative != y.negative) != (i >= 3u);
        sum = add128(shift_left128(sum, shift), select(product, negate128(product), is_negative));
        sum_exponent = key / 8u + gap - shift;
    }
    return Determinant(sum, i32(sum_exponent) - 4096);
}

fn one_of(a: F64, b: F64, c: F64, index: u32) -> F64 {
    return select(select(a, b, index % 3u == 1u), c, index % 3u == 2u);
}
