//! Exact arithmetic on the host. Floats are converted to big integers with a shared scale, and a
//! fraction of such integers is rounded back to a float.

use num_bigint::{BigInt, BigUint, Sign};

use super::float::{MIN_EXPONENT, unpack};

/// Converts finite floats to integers with a shared exponent, which it also returns. Each value
/// equals its integer times two to that power.
pub(crate) fn integers(values: impl IntoIterator<Item = f64>) -> (Vec<BigInt>, i32) {
    let unpacked: Vec<_> = values.into_iter().map(unpack).collect();
    let lowest = lowest_exponent(&unpacked);
    (unpacked.iter().map(|&value| scaled(value, lowest)).collect(), lowest)
}

/// Like [`integers`], for an array of fixed length.
pub(crate) fn common_scale<const N: usize>(values: [f64; N]) -> ([BigInt; N], i32) {
    let unpacked = values.map(unpack);
    let lowest = lowest_exponent(&unpacked);
    (unpacked.map(|value| scaled(value, lowest)), lowest)
}

/// The lowest exponent of the values that are not zero.
fn lowest_exponent(unpacked: &[(i64, i32)]) -> i32 {
    unpacked
        .iter()
        .filter(|(mantissa, _)| *mantissa != 0)
        .map(|&(_, exponent)| exponent)
        .min()
        .unwrap_or(0)
}

fn scaled((mantissa, exponent): (i64, i32), lowest: i32) -> BigInt {
    BigInt::from(mantissa) << exponent.abs_diff(lowest)
}

pub(crate) fn signum(value: &BigInt) -> i32 {
    i32::from(value.sign() == Sign::Plus) - i32::from(value.sign() == Sign::Minus)
}

/// The float nearest to `numerator / denominator * 2^exponent`. A tie goes to the even float, and
/// what is too large becomes infinite, as in IEEE 754.
pub(crate) fn nearest(numerator: &BigInt, denominator: &BigInt, exponent: i32) -> f64 {
    Rounding::of(numerator, denominator, exponent).nearest
}

/// A fraction, rounded to a float in two ways.
pub(super) struct Rounding {
    /// The least float that is not below it.
    pub(super) up: f64,
    /// The nearest float, with a tie going to the even one.
    pub(super) nearest: f64,
    /// Whether the fraction is itself a float.
    pub(super) exact: bool,
}

impl Rounding {
    /// Rounds `numerator / denominator * 2^exponent`.
    pub(super) fn of(numerator: &BigInt, denominator: &BigInt, exponent: i32) -> Self {
        let sign = numerator.sign() * denominator.sign();
        if sign == Sign::NoSign {
            return Self { up: 0.0, nearest: 0.0, exact: true };
        }
        let (size, halves) = truncate(numerator.magnitude(), denominator.magnitude(), exponent);
        let exact = halves == [false; 2];
        let rounds_up = halves[0] && (halves[1] || size.to_bits() % 2 == 1);
        let nearest = if rounds_up { size.next_up() } else { size };
        match sign {
            Sign::Minus => Self { up: 0.0 - size, nearest: 0.0 - nearest, exact },
            _ => Self { up: if exact { size } else { size.next_up() }, nearest, exact },
        }
    }
}

/// Rounds a positive fraction down to a float. Also returns the round bit, which says whether at
/// least half an ulp was dropped, and the sticky bit, which says whether anything besides that half
/// was.
fn truncate(numerator: &BigUint, denominator: &BigUint, exponent: i32) -> (f64, [bool; 2]) {
    // `unit` is the exponent of the result's last bit. The quotient is taken in halves of that
    // unit, so it has 54 or 55 bits, or fewer if the result is denormal.
    let size = numerator.bits() as i32 - denominator.bits() as i32 + exponent;
    let mut unit = (size - 53).max(MIN_EXPONENT);
    let numerator = numerator << (exponent + 1 - unit).max(0);
    let denominator = denominator << (unit - exponent - 1).max(0);

    let mut halves = (&numerator / &denominator).iter_u64_digits().next().unwrap_or(0);
    let mut has_rest = denominator * halves != numerator;
    if halves >= 1 << 54 {
        has_rest |= halves % 2 == 1;
        halves /= 2;
        unit += 1;
    }
    // A normal mantissa's leading bit carries into the exponent field.
    let bits = (((unit - MIN_EXPONENT) as u64) << 52) + halves / 2;
    if bits > f64::MAX.to_bits() {
        return (f64::MAX, [true; 2]);
    }
    (f64::from_bits(bits), [halves % 2 == 1, has_rest])
}
