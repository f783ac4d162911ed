//! Floats as integers. The twin of `shaders/shared/exact/float.wgsl`.

use super::Xy;

/// The exponent of the smallest denormal.
pub(crate) const MIN_EXPONENT: i32 = -1074;

/// Stands for what underflow may lose, when it is added to the size of a product.
pub(super) const UNDERFLOW: f64 = f64::MIN_POSITIVE / f64::EPSILON;

/// A finite float as `(mantissa, exponent)`, worth `mantissa * 2^exponent`.
#[inline]
pub(crate) fn unpack(value: f64) -> (i64, i32) {
    let bits = value.to_bits();
    let biased = (bits >> 52 & 0x7ff) as i32;
    let magnitude = (bits & ((1 << 52) - 1) | u64::from(biased != 0) << 52) as i64;
    let mantissa = if value.is_sign_negative() { -magnitude } else { magnitude };
    (mantissa, biased.max(1) - 1 + MIN_EXPONENT)
}

/// An integer that sorts as the float does. The two zeros are equal.
#[inline]
pub(crate) fn ordinal(value: f64) -> u64 {
    let magnitude = value.abs().to_bits();
    if value.is_sign_negative() { (1 << 63) - magnitude } else { (1 << 63) + magnitude }
}

/// An integer that sorts points by x, then by y.
///
/// This order is that of x in a plane sheared by an infinitesimal. There no edge is vertical and no
/// two points share an x, as the papers assume, while every orientation stays the same.
#[inline]
pub(crate) fn sweep_key([x, y]: Xy) -> u128 {
    u128::from(ordinal(x)) << 64 | u128::from(ordinal(y))
}

/// Two to a power in the range of normal floats.
#[inline]
pub(crate) fn power_of_two(exponent: i32) -> f64 {
    debug_assert!((-1022..=1023).contains(&exponent));
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
