//! The total of one polygon.

use std::fmt;

use num_bigint::BigInt;

use super::exact_sum::ExactSum;
use crate::geometry::big::nearest;
use crate::geometry::float::{MIN_EXPONENT, unpack};
use crate::kernels::locate::totals::subtotal::{BAND_WIDTH, Subtotal, float_of};

/// The count, sum, mean, least and greatest of one polygon's values, from [`Totals`](crate::Totals).
///
/// No result is a negative zero.
#[derive(Clone)]
pub struct Total {
    pub(super) count: u64,
    pub(super) least: f64,
    pub(super) greatest: f64,
    /// It means nothing if `least` or `greatest` is infinite, and is not read then.
    pub(super) sum: ExactSum,
}

impl Total {
    pub(super) const EMPTY: Self =
        Self { count: 0, least: f64::INFINITY, greatest: f64::NEG_INFINITY, sum: ExactSum::ZERO };

    /// How many values there are. NaN is not counted.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The float nearest to the exact sum, with a tie going to the even one. It is 0 for no values.
    ///
    /// It is infinite if a value is, or if the exact sum is beyond the range of floats. A partial sum
    /// never overflows. With infinite values of both signs, it is NaN.
    pub fn sum(&self) -> f64 {
        self.divided_by(1)
    }

    /// The float nearest to the exact mean, if there are any values. It is finite if they all are, even
    /// where their sum is not. Otherwise it equals the sum.
    pub fn mean(&self) -> Option<f64> {
        (self.count > 0).then(|| self.divided_by(self.count))
    }

    /// The least value, if there is any.
    pub fn min(&self) -> Option<f64> {
        (self.count > 0).then_some(self.least + 0.0)
    }

    /// The greatest value, if there is any.
    pub fn max(&self) -> Option<f64> {
        (self.count > 0).then_some(self.greatest + 0.0)
    }

    fn divided_by(&self, divisor: u64) -> f64 {
        match (self.least == f64::NEG_INFINITY, self.greatest == f64::INFINITY) {
            (true, true) => f64::NAN,
            (true, false) => f64::NEG_INFINITY,
            (false, true) => f64::INFINITY,
            (false, false) => {
                let (mantissa, exponent) = self.sum.parts();
                nearest(&mantissa, &BigInt::from(divisor), exponent)
            }
        }
    }

    /// Adds a value that is not NaN. An infinity goes into the sum as the number that its bits would
    /// stand for, as it does in a shader, so that all backends hold the same state.
    #[inline]
    pub(super) fn add(&mut self, value: f64) {
        let (mantissa, exponent) = unpack(value);
        self.sum.add(mantissa.into(), exponent);
        self.widen(1, value, value);
    }

    pub(super) fn add_subtotal(&mut self, part: &Subtotal) {
        self.sum.add(bytemuck::cast(part.sum), MIN_EXPONENT + (part.band * BAND_WIDTH) as i32);
        self.widen(part.count.into(), float_of(part.least), float_of(part.greatest));
    }

    pub(super) fn merge(&mut self, other: &Self) {
        self.sum.merge(&other.sum);
        self.widen(other.count, other.least, other.greatest);
    }

    #[inline]
    fn widen(&mut self, count: u64, least: f64, greatest: f64) {
        self.count = self.count.saturating_add(count);
        (self.least, self.greatest) = (self.least.min(least), self.greatest.max(greatest));
    }
}

/// Totals are equal if their counts, their extremes and their exact sums are.
impl PartialEq for Total {
    fn eq(&self, other: &Self) -> bool {
        let state = |it: &Self| (it.count, it.least, it.greatest, it.sum.parts());
        state(self) == state(other)
    }
}

impl fmt::Debug for Total {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Total")
            .field("count", &self.count)
            .field("sum", &self.sum())
            .field("min", &self.min())
            .field("max", &self.max())
            .finish()
    }
}
