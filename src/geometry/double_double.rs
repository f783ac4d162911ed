//! Numbers of about 106 bits, each the sum of two floats. They settle most of what an `f64` filter
//! leaves in doubt, far more quickly than big integers do.
//!
//! The error of a sum or a product is below 2^-100 times the sizes of its terms, as long as nothing
//! overflows or underflows. The caller must see to that.

use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy)]
pub(super) struct DoubleDouble {
    /// The value, rounded.
    pub(super) high: f64,
    low: f64,
}

impl DoubleDouble {
    pub(super) const ONE: Self = Self { high: 1.0, low: 0.0 };

    /// `a + b`, exactly.
    #[inline]
    pub(super) fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let b_share = high - a;
        Self { high, low: (a - (high - b_share)) + (b - b_share) }
    }

    /// `a * b`, exactly. Each is split into halves of 26 bits, whose products need no rounding.
    #[inline]
    fn product(a: f64, b: f64) -> Self {
        let halves = |value: f64| {
            let spread = value * 134_217_729.0;
            let high = spread - (spread - value);
            (high, value - high)
        };
        let (high, (a1, a2), (b1, b2)) = (a * b, halves(a), halves(b));
        Self { high, low: ((a1 * b1 - high) + a1 * b2 + a2 * b1) + a2 * b2 }
    }
}

impl Add for DoubleDouble {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let Self { high, low } = Self::sum(self.high, other.high);
        Self::sum(high, low + (self.low + other.low))
    }
}

impl Neg for DoubleDouble {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Sub for DoubleDouble {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for DoubleDouble {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let Self { high, low } = Self::product(self.high, other.high);
        Self::sum(high, low + (self.high * other.low + self.low * other.high))
    }
}
