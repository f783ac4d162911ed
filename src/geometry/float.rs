//! Conversions from floats to integers, for exact arithmetic and for sorting. It is the twin of
//! `shaders/shared/exact/float.wgsl`.

use super::Xy;

/// The exponent of the smallest denormal.
pub(crate) const MIN_EXPONENT: i32 = -1074;

/// An error bound is a few epsilons of a size. Adding this to the size makes the bound also cover
/// what a product can lose by underflow.
pub(super) const UNDERFLOW: f64 = f64::MIN_POSITIVE / f64::EPSILON;

/// Splits a finite float into `(mantissa, exponent)`, so that it equals `mantissa * 2^exponent`.
#[inline]
pub(crate) fn unpack(value: f64) -> (i64, i32) {
    let bits = value.to_bits();
    let biased = (bits >> 52 & 0x7ff) as i32;
    let magnitude = (bits & ((1 << 52) - 1) | u64::from(biased != 0) << 52) as i64;
    let mantissa = if value.is_sign_negative() { -magnitude } else { magnitude };
    (mantissa, biased.max(1) - 1 + MIN_EXPONENT)
}

/// A float's *ordinal*: an integer that sorts as the float does. The two zeros are equal.
#[inline]
pub(crate) fn ordinal(value: f64) -> u64 {
    let magnitude = value.abs().to_bits();
    if value.is_sign_negative() { (1 << 63) - magnitude } else { (1 << 63) + magnitude }
}

/// An integer that sorts points in *sweep order*: by x, and then by y.
///
/// This is the order of x in a plane that has been sheared by an infinitesimal amount. In that
/// plane no edge is vertical and no two points share an x, as the papers assume, and every
/// orientation is unchanged.
#[inline]
pub(crate) fn sweep_key([x, y]: Xy) -> u128 {
    u128::from(ordinal(x)) << 64 | u128::from(ordinal(y))
}

/// Two to the power `exponent`, which must be in the range of normal floats.
#[inline]
pub(crate) fn power_of_two(exponent: i32) -> f64 {
    debug_assert!((-1022..=1023).contains(&exponent));
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
