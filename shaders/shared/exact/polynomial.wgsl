// The exact sign of a sum of monomials, each a product of four floats, and the f32 filter that
// usually makes computing it unnecessary.
//
// The including file defines MONOMIAL_COUNT, which is at most 64, the type `Operands`, and
// `monomial_of(&operands, i)`, which returns monomial i.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

// A product of four floats, which is subtracted if `negative`. A monomial of lower degree is padded
// with ones.
struct Monomial {
    factors: array<F64, 4>,
    negative: bool,
}

fn coordinate_of(point: Xy, axis: u32) -> F64 {
    return select(point.xy, point.zw, axis == 1u);
}

// The sum of the largest monomials, and the exponent of its unit, which is biased to be positive.
struct LeadingSum {
    sum: U256,
    exponent: u32,
}

// Adds the monomials in 256-bit integers, from the largest exponent down, until the rest cannot
// change the sign and are `margin` bits smaller than the sum.
fn leading_sum(given: Operands, margin: u32) -> LeadingSum {
    var points = given;
    // A monomial's sort key is its exponent, biased to be positive, followed by six bits for its
    // number.
    var keys: array<u32, MONOMIAL_COUNT>;
    for (var i = 0u; i < MONOMIAL_COUNT; i++) {
        let factors = monomial_of(&points, i).factors;
        let exponent = unpack(factors[0]).exponent + unpack(factors[1]).exponent
            + unpack(factors[2]).exponent + unpack(factors[3]).exponent;
        keys[i] = u32(exponent + 2 * TERM_BIAS) * 64u + i;
    }
    var sum = U256();
    var last = NO_TERM;
    for (var turns = 0u; turns < MONOMIAL_COUNT; turns++) {
        var key = 0u;
        for (var i = 0u; i < MONOMIAL_COUNT; i++) {
            key = max(key, select(0u, keys[i], keys[i] < last));
        }
        let gap = last / 64u - key / 64u;
        if is_decisive(sum, gap, margin) {
            break;
        }
        let monomial = monomial_of(&points, key % 64u);
        let a = unpack(monomial.factors[0]);
        let b = unpack(monomial.factors[1]);
        let c = unpack(monomial.factors[2]);
        let d = unpack(monomial.factors[3]);
        let product = multiply128(
            multiply64(a.mantissa, b.mantissa),
            multiply64(c.mantissa, d.mantissa),
        );
        sum = accumulated(
            sum,
            gap,
            product,
            monomial.negative != ((a.negative != b.negative) != (c.negative != d.negative)),
        );
        last = key;
    }
    return LeadingSum(sum, last / 64u);
}

fn sign_of_polynomial(given: Operands) -> i32 {
    return sign256(leading_sum(given, 0u).sum);
}

// An estimate of the difference of two points. Each coordinate is fraction * 2^exponent.
struct Offset {
    fractions: vec2<f32>,
    exponents: vec2<i32>,
}

// Estimates point - origin. A zero gets a very low exponent, so that it never sets the scale.
fn offset_of(point: Xy, origin: Xy) -> Offset {
    let x = estimate_difference(point.xy, origin.xy);
    let y = estimate_difference(point.zw, origin.zw);
    let fractions = vec2(x.fraction, y.fraction);
    return Offset(
        fractions,
        select(vec2(x.exponent, y.exponent), vec2(-9999), fractions == vec2(0.0)),
    );
}

// An offset in units of the largest exponent among the offsets that it will be combined with, so
// that its magnitude is at most 1. Tiny values are clamped to keep them from being denormal, which
// adds an error of at most 2^-60.
fn scaled(offset: Offset, largest: vec2<i32>) -> vec2<f32> {
    return ldexp(offset.fractions, max(offset.exponents - max(largest.x, largest.y), vec2(-60)));
}

// Whether an estimate has the true sign. The estimate must be a polynomial of degree at most four
// in scaled offsets, and `size` the same sum with every term made positive.
fn is_sure(estimate: f32, size: f32) -> bool {
    return abs(estimate) > size / 131072.0 + 1e-15;
}
