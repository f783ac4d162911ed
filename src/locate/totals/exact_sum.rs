//! A sum of floats that is never rounded until it is read.

use num_bigint::BigInt;

use crate::geometry::float::MIN_EXPONENT;

/// Its value is `near * 2^exponent + far * 2^MIN_EXPONENT`.
///
/// An integer that could hold any sum of floats would take about 270 bytes. But the values in one
/// column seldom differ in size by more than 2⁵⁰, and then 128 bits at a suitable exponent hold their sum.
/// So a term goes to `near`, and `far` is made only when that would overflow.
#[derive(Clone, Default)]
pub(super) struct ExactSum {
    near: i128,
    exponent: i32,
    far: Option<Box<BigInt>>,
}

impl ExactSum {
    pub(super) const ZERO: Self = Self { near: 0, exponent: 0, far: None };

    /// Adds `mantissa * 2^exponent`. The exponent must be at least [`MIN_EXPONENT`].
    #[inline]
    pub(super) fn add(&mut self, mantissa: i128, exponent: i32) {
        if mantissa == 0 {
            return;
        }
        let zeros = mantissa.trailing_zeros();
        let (mantissa, exponent) = (mantissa >> zeros, exponent + zeros as i32);
        let lowest = exponent.min(self.exponent);
        let aligned = |value: i128, exponent: i32| {
            let shift = exponent.abs_diff(lowest);
            (shift < value.unsigned_abs().leading_zeros()).then(|| value << shift)
        };
        let terms = aligned(self.near, self.exponent).zip(aligned(mantissa, exponent));
        match terms.and_then(|(old, new)| old.checked_add(new)) {
            Some(sum) if self.near != 0 => (self.near, self.exponent) = (sum, lowest),
            _ => self.start_afresh(mantissa, exponent),
        }
    }

    /// Moves what `near` holds to `far`, and puts a new term in its place.
    fn start_afresh(&mut self, mantissa: i128, exponent: i32) {
        if self.near != 0 {
            let near = self.near_in_least_units();
            **self.far.get_or_insert_default() += near;
        }
        (self.near, self.exponent) = (mantissa, exponent);
    }

    fn near_in_least_units(&self) -> BigInt {
        BigInt::from(self.near) << self.exponent.abs_diff(MIN_EXPONENT)
    }

    pub(super) fn merge(&mut self, other: &Self) {
        self.add(other.near, other.exponent);
        if let Some(far) = &other.far {
            **self.far.get_or_insert_default() += &**far;
        }
    }

    /// The sum as a mantissa and an exponent. The mantissa is odd or both are zero, so equal sums
    /// give equal parts.
    pub(super) fn parts(&self) -> (BigInt, i32) {
        let (mantissa, exponent) = match &self.far {
            Some(far) => (self.near_in_least_units() + &**far, MIN_EXPONENT),
            None => (self.near.into(), self.exponent),
        };
        match mantissa.trailing_zeros() {
            Some(zeros) => (mantissa >> zeros, exponent + zeros as i32),
            None => (mantissa, 0),
        }
    }

    /// The inverse of [`Self::parts`]. The exponent must be at least [`MIN_EXPONENT`].
    pub(super) fn from_parts(mantissa: BigInt, exponent: i32) -> Self {
        match i128::try_from(&mantissa) {
            Ok(near) => Self { near, exponent, far: None },
            Err(_) => {
                let far = mantissa << exponent.abs_diff(MIN_EXPONENT);
                Self { far: Some(far.into()), ..Self::ZERO }
            }
        }
    }
}
