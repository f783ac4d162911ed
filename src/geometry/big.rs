//! Floats as big integers, and fractions of those as floats. This runs on the host.

use num_bigint::{BigInt, BigUint, Sign};

use super::float::{MIN_EXPONENT, unpack};

/// Integers that give `values` when multiplied by two to the returned power.
pub(crate) fn integers(values: impl IntoIterator<Item = f64>) -> (Vec<BigInt>, i32) {
    let unpacked: Vec<_> = values.into_iter().map(unpack).collect();
    let lowest = lowest_exponent(&unpacked);
    (unpacked.iter().map(|&value| scaled(value, lowest)).collect(), lowest)
}

/// The same for a few.
pub(crate) fn common_scale<const N: usize>(values: [f64; N]) -> ([BigInt; N], i32) {
    let unpacked = values.map(unpack);
    let lowest = lowest_exponent(&unpacked);
    (unpacked.map(|value| scaled(value, lowest)), lowest)
}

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

/// The float nearest to `numerator / denominator * 2^exponent`.
pub(crate) fn nearest(numerator: &BigInt, denominator: &BigInt, exponent: i32) -> f64 {
    Rounding::of(numerator, denominator, exponent).nearest
}

/// The floats around a fraction.
pub(super) struct Rounding {
    pub(super) up: f64,
    pub(super) nearest: f64,
    pub(super) exact: bool,
}

impl Rounding {
    /// For `numerator / denominator * 2^exponent`.
    pub(super) fn of(numerator: &BigInt, denominator: &BigInt, exponent: i32) -> Self {
        let sign = numerator.sign() * denominator.sign();
        if sign == Sign::NoSign {
            return Self { up: 0.0, nearest: 0.0, exact: true };
        }
        let (size, halves) = truncate(numerator.magnitude(), denominator.magnitude(), exponent);
        let exact = halves == [false; 2];
        let nearest = if halves[0] { size.next_up() } else { size };
        match sign {
            Sign::Minus => Self { up: 0.0 - size, nearest: 0.0 - nearest, exact },
            _ => Self { up: if exact { size } else { size.next_up() }, nearest, exact },
        }
    }
}

/// The greatest float not above a positive fraction; whether half an ulp is left over; and whether
/// anything else is.
fn truncate(numerator: &BigUint, denominator: &BigUint, exponent: i32) -> (f64, [bool; 2]) {
    // This leaves 54 or 55 bits in the quotient, or fewer if it is denormal.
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
    (f64::from_bits(bits), [halves % 2 == 1, has_rest])
}
