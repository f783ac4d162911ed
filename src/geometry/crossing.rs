//! Where two segments cross, relative to the floats around that point.

use num_bigint::{BigInt, BigUint, Sign};

use super::Xy;
use super::float::{MIN_EXPONENT, unpack};

/// A crossing point, with each coordinate rounded up to a float.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Crossing {
    pub(crate) rounded: Xy,
    /// Whether each coordinate was a float already.
    exact: [bool; 2],
}

impl Crossing {
    /// The crossing of two segments that share exactly one point.
    pub(crate) fn of([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> Self {
        let ([ax, bx, cx, dx], x_exponent) = common_scale([a[0], b[0], c[0], d[0]]);
        let ([ay, by, cy, dy], y_exponent) = common_scale([a[1], b[1], c[1], d[1]]);
        let (run, rise) = (bx - &ax, by - &ay);
        let (other_run, other_rise) = (dx - &cx, dy - &cy);

        // The crossing is `along / whole` of the way from a to b.
        let along = (cx - &ax) * &other_rise - (cy - &ay) * &other_run;
        let whole = &run * other_rise - &rise * other_run;
        let (x, x_exact) = round_up(&(ax * &whole + run * &along), &whole, x_exponent);
        let (y, y_exact) = round_up(&(ay * &whole + rise * along), &whole, y_exponent);
        Self { rounded: [x, y], exact: [x_exact, y_exact] }
    }

    /// Whether a query can fall on the crossing itself.
    pub(crate) fn is_exact(&self) -> bool {
        self.exact == [true, true]
    }

    /// The first pair of floats, in sweep order, that is not before the crossing.
    pub(crate) fn stop(&self) -> Xy {
        let [x, y] = self.rounded;
        if self.exact[0] { [x, y] } else { [x, f64::NEG_INFINITY] }
    }
}

/// Integers that give `values` when multiplied by two to the returned power.
fn common_scale(values: [f64; 4]) -> ([BigInt; 4], i32) {
    let unpacked = values.map(unpack);
    let nonzero = unpacked.iter().filter(|(mantissa, _)| *mantissa != 0);
    let lowest = nonzero.map(|&(_, exponent)| exponent).min().unwrap_or(0);
    let scale =
        |(mantissa, exponent): (i64, i32)| BigInt::from(mantissa) << exponent.abs_diff(lowest);
    (unpacked.map(scale), lowest)
}

/// The least float not below `numerator / denominator * 2^exponent`, and whether it is equal.
fn round_up(numerator: &BigInt, denominator: &BigInt, exponent: i32) -> (f64, bool) {
    let sign = numerator.sign() * denominator.sign();
    if sign == Sign::NoSign {
        return (0.0, true);
    }
    let (toward_zero, exact) = truncate(numerator.magnitude(), denominator.magnitude(), exponent);
    let rounded = match sign {
        Sign::Minus => 0.0 - toward_zero,
        _ if exact => toward_zero,
        _ => toward_zero.next_up(),
    };
    (rounded, exact)
}

/// The greatest float not above a positive fraction, and whether it is equal.
fn truncate(numerator: &BigUint, denominator: &BigUint, exponent: i32) -> (f64, bool) {
    // This leaves 53 or 54 bits in the quotient, or fewer if it is denormal.
    let size = numerator.bits() as i32 - denominator.bits() as i32 + exponent;
    let mut unit = (size - 53).max(MIN_EXPONENT);
    let numerator = numerator << (exponent - unit).max(0);
    let denominator = denominator << (unit - exponent).max(0);

    let mut mantissa = (&numerator / &denominator).iter_u64_digits().next().unwrap_or(0);
    let mut exact = denominator * mantissa == numerator;
    if mantissa >= 1 << 53 {
        exact &= mantissa.is_multiple_of(2);
        mantissa /= 2;
        unit += 1;
    }
    // A normal mantissa's leading bit carries into the exponent field.
    (f64::from_bits((((unit - MIN_EXPONENT) as u64) << 52) + mantissa), exact)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_float_crossing_is_exact_at_every_scale() {
        for unit in [1.0, 5e-324, 2f64.powi(-700), 2f64.powi(1020)] {
            let at = |x: f64, y: f64| [x * unit, y * unit];
            let crossing = Crossing::of([at(-4., 0.), at(2., 6.)], [at(-4., 6.), at(2., 0.)]);
            assert!(crossing.is_exact());
            assert_eq!(crossing.stop(), at(-1., 3.));
        }
    }

    #[test]
    fn other_crossings_round_up_on_both_sides_of_zero() {
        // The nearest float to a third is below it.
        let third = 1.0_f64 / 3.0;
        let crossing = Crossing::of([[0., 0.], [1., -1.]], [[0., -1.], [1., 1.]]);
        assert_eq!(crossing.rounded, [third.next_up(), -third]);
        assert_eq!(crossing.stop(), [third.next_up(), f64::NEG_INFINITY]);

        let vertical = Crossing::of([[1., -1.], [1., 1.]], [[0., 0.], [3., 1.]]);
        assert!(!vertical.is_exact());
        assert_eq!(vertical.stop(), [1.0, third.next_up()]);
    }
}
