// The exact orientation of three points with finite f64 coordinates. `orient` and `turn` are the
// entry points.
//
// The determinant is first estimated in f32, from differences that were taken in integers. If the
// error bound leaves its sign in doubt, it is expanded into products of two coordinates, and those
// are summed in 128-bit integers.

#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

// An approximate value, equal to fraction * 2^exponent. The fraction is zero only if the true value
// is. Otherwise its magnitude is near 1, so no f32 here overflows or is denormal.
struct Estimate {
    fraction: f32,
    exponent: i32,
}

// Estimates a - b, with a relative error below 2^-21.
//
// The subtraction is done in integers, with ten guard bits. Bits are lost only when the exponents
// are more than ten apart, and then there is no cancellation. Two conversions and a sum follow,
// each with a relative error of at most 2^-23 in any rounding mode.
fn estimate_difference(a: F64, b: F64) -> Estimate {
    let minus_b = F64(b.x, b.y ^ SIGN_BIT);
    let b_is_larger = less64(magnitude(a), magnitude(b));
    let large = unpack(select(a, minus_b, b_is_larger));
    let small = unpack(select(minus_b, a, b_is_larger));

    let first = with_guard_bits(large.mantissa);
    let second = shift_right64(
        with_guard_bits(small.mantissa),
        u32(large.exponent - small.exponent),
    );
    let sum = select(
        subtract64(first, second),
        add64(first, second),
        large.negative == small.negative,
    );

    let size = frexp(f32(sum.y) * 4294967296.0 + f32(sum.x));
    return Estimate(
        select(size.fract, -size.fract, large.negative),
        large.exponent - 10 + size.exp,
    );
}

// Shifts a mantissa left by ten bits.
fn with_guard_bits(mantissa: U64) -> U64 {
    return U64(mantissa.x << 10u, (mantissa.y << 10u) | (mantissa.x >> 22u));
}

fn estimate_product(a: Estimate, b: Estimate) -> Estimate {
    return Estimate(a.fraction * b.fraction, a.exponent + b.exponent);
}

// Each estimated product has a relative error of at most 2^-20 + 2^-23. This bound, 2^-18, also
// covers the operations that compare them.
const ORIENTATION_ERROR = 1.0 / 262144.0;

// Returned in place of a sign when the estimate cannot decide it.
const IN_DOUBT = 2;

// The sign of left - right, or IN_DOUBT.
fn compare_products(left: Estimate, right: Estimate) -> i32 {
    // If the exponents differ by more than 8, the larger product wins anyway unless it is zero, and
    // a zero stays zero under scaling. So the difference can be clamped.
    let scaled_left = ldexp(left.fraction, clamp(left.exponent - right.exponent, -8, 8));
    let difference = scaled_left - right.fraction;
    let is_sure = abs(difference) >= ORIENTATION_ERROR * (abs(scaled_left) + abs(right.fraction));
    return select(IN_DOUBT, i32(sign(difference)), is_sure);
}

// The sign of (b - a) × (d - c): 1 if the direction from c to d is a left turn from the direction
// from a to b, -1 if it is a right turn, and 0 if they are parallel.
fn turn(a: Xy, b: Xy, c: Xy, d: Xy) -> i32 {
    let estimate = compare_products(
        estimate_product(estimate_difference(b.xy, a.xy), estimate_difference(d.zw, c.zw)),
        estimate_product(estimate_difference(b.zw, a.zw), estimate_difference(d.xy, c.xy)),
    );
    if estimate != IN_DOUBT {
        return estimate;
    }
    let sum = cross_product(a, b, c, d).sum;
    return select(i32(any(sum != U128())), -1, sum.w >= SIGN_BIT);
}

// 1 if c is left of the line from a to b, -1 if it is right of it, and 0 if it is on it.
fn orient(a: Xy, b: Xy, c: Xy) -> i32 {
    return turn(a, b, a, c);
}

// Sort keys for the eight products in the expansion of (b - a) × (d - c). A key is the product's
// exponent plus TERM_BIAS, followed by three bits for the product's number. Picking the highest key
// below the last one visits the products from the largest exponent down, without an array to sort.
struct Terms {
    added: vec4<u32>,
    subtracted: vec4<u32>,
}

// Makes every exponent of a product positive.
const TERM_BIAS = 4096;

// A limit above all real keys. It is added to the keys of the two products that cancel when a
// equals c, so that they are never picked.
const NO_TERM = 1u << 24u;

// The keys of the products in (b - a) × (d - c).
fn terms_of(a: Xy, b: Xy, c: Xy, d: Xy) -> Terms {
    let x = vec4(
        unpack(b.xy).exponent,
        unpack(a.xy).exponent,
        unpack(d.xy).exponent,
        unpack(c.xy).exponent,
    );
    let y = vec4(
        unpack(d.zw).exponent,
        unpack(c.zw).exponent,
        unpack(a.zw).exponent,
        unpack(b.zw).exponent,
    );
    let cancelled = select(0u, NO_TERM, all(a == c));
    return Terms(
        vec4<u32>(x + y + TERM_BIAS) * 8u + vec4(0u, 1u + cancelled, 2u, 3u),
        vec4<u32>(x + y.yxwz + TERM_BIAS) * 8u + vec4(4u, 5u, 6u, 7u + cancelled),
    );
}

// The highest key below the limit, or 0 if there is none.
fn highest_below(terms: Terms, limit: u32) -> u32 {
    let highest = max(
        select(vec4(0u), terms.added, terms.added < vec4(limit)),
        select(vec4(0u), terms.subtracted, terms.subtracted < vec4(limit)),
    );
    return max(max(highest.x, highest.y), max(highest.z, highest.w));
}

// A product of two mantissas, as a magnitude and a sign.
struct Term {
    size: U128,
    negative: bool,
}

// The product with this number in (b - a) × (d - c). Numbers from 4 on are subtracted.
fn term_of(a: Xy, b: Xy, c: Xy, d: Xy, number: u32) -> Term {
    let x = unpack(one_of(b.xy, a.xy, d.xy, c.xy, number));
    let y = unpack(one_of(d.zw, c.zw, a.zw, b.zw, number ^ (number / 4u)));
    return Term(multiply64(x.mantissa, y.mantissa), (x.negative != y.negative) != (number >= 4u));
}

// Picks one of four values by the low two bits of `index`.
fn one_of(a: F64, b: F64, c: F64, d: F64, index: u32) -> F64 {
    let is_odd = (index & 1u) != 0u;
    return select(select(a, b, is_odd), select(c, d, is_odd), (index & 2u) != 0u);
}

// The running sum is shifted up to at most this many bits. A product of two mantissas is below
// 2^106, so once the sum is this large, the remaining products cannot cancel it.
const SUM_BITS = 124u;

// A value equal to sum * 2^exponent, with the sum in two's complement.
struct Determinant {
    sum: U128,
    exponent: i32,
}

fn magnitude128(value: U128) -> U128 {
    return select(value, negate128(value), value.w >= SIGN_BIT);
}

// Computes (b - a) × (d - c). The sign is exact, and the relative error is at most 2^-120.
//
// The products are added from the largest exponent down. Low bits are dropped only when the sum is
// far larger than all that follows, so 128 bits are always enough.
fn cross_product(a: Xy, b: Xy, c: Xy, d: Xy) -> Determinant {
    let terms = terms_of(a, b, c, d);
    var sum = U128();
    var sum_exponent = 0u;
    for (var key = highest_below(terms, NO_TERM); key != 0u; key = highest_below(terms, key)) {
        let gap = select(0u, sum_exponent - key / 8u, any(sum != U128()));
        let shift = min(gap, SUM_BITS - min(SUM_BITS, bit_length128(magnitude128(sum))));
        let term = term_of(a, b, c, d, key % 8u);
        let product = shift_right128(term.size, min(gap - shift, 127u));
        sum = add128(shift_left128(sum, shift), select(product, negate128(product), term.negative));
        sum_exponent = key / 8u + gap - shift;
    }
    return Determinant(sum, i32(sum_exponent) - TERM_BIAS);
}

// Twice the signed area of a triangle.
fn determinant_of(a: Xy, b: Xy, c: Xy) -> Determinant {
    return cross_product(a, b, a, c);
}
