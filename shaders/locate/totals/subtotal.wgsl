// The exact total of some values that have one key and lie in one band.
//
// A *band* is a range of 32 exponents. Every float in it is a whole multiple of the band's unit, and
// is less than 2^84 such units. So 128 bits hold the sum of 2^43 of them with no rounding.

#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

// The number of exponents in a band.
const BAND_WIDTH = 32u;
// The band of NaN, which comes after those of all the numbers.
const MISSING = 64u;

struct Subtotal {
    // In the units of the band, and in two's complement. It means nothing if one of the values is
    // infinite.
    sum: U128,
    least: F64,
    greatest: F64,
    key: u32,
    band: u32,
    count: u32,
    padding: u32,
}

fn band_of(value: F64) -> u32 {
    let is_nan = less64(U64(0u, 0x7ff00000u), magnitude(value));
    return select(u32(unpack(value).exponent - MIN_EXPONENT) / BAND_WIDTH, MISSING, is_nan);
}

alias Term = Subtotal;

const IS_COMMUTATIVE = false;

fn empty_term(operation: u32) -> Term {
    return Subtotal(U128(0u), F64(0u), F64(0u), 0u, 0xffffffffu, 0u, 0u);
}

// The scan starts afresh wherever the key or the band changes.
fn combine_terms(operation: u32, a: Term, b: Term) -> Term {
    if a.key != b.key || a.band != b.band {
        return b;
    }
    return Subtotal(
        add128(a.sum, b.sum),
        select(b.least, a.least, less64(ordinal(a.least), ordinal(b.least))),
        select(b.greatest, a.greatest, less64(ordinal(b.greatest), ordinal(a.greatest))),
        b.key,
        b.band,
        a.count + b.count,
        0u,
    );
}
