//! The exact total of some values that have one key and lie in one band.
//!
//! A *band* is a range of 32 exponents. Every float in it is a whole multiple of the band's unit, and
//! is less than 2⁸⁴ such units. So 128 bits hold the sum of 2⁴³ of them with no rounding.

use crate::backend::step::HasShader;
use crate::geometry::float::{MIN_EXPONENT, ordinal, unpack};
use crate::kernels::prelude::*;
use crate::kernels::primitives::scan::monoid::Scan;

/// The number of exponents in a band.
pub(crate) const BAND_WIDTH: u32 = 32;

/// The band of NaN, which comes after those of all the numbers.
pub(crate) const MISSING: u32 = 64;

record! {
    struct Subtotal {
        /// In the units of the band and in two's complement, low word first. It means nothing if one
        /// of the values is infinite.
        sum: [u32; 4],
        /// The bits of the least value, and those of the greatest.
        least: [u32; 2],
        greatest: [u32; 2],
        key: u32,
        band: u32,
        count: u32,
        padding: u32,
    }
}

/// The float that has these bits.
#[inline(always)]
pub(crate) fn float_of(bits: [u32; 2]) -> f64 {
    bytemuck::cast(bits)
}

#[inline(always)]
pub(crate) fn band_of(bits: [u32; 2]) -> u32 {
    let value = float_of(bits);
    if value.is_nan() { MISSING } else { unpack(value).1.abs_diff(MIN_EXPONENT) / BAND_WIDTH }
}

impl HasShader for Subtotal {
    const SHADER: &'static str = "locate/totals/subtotal";
}

/// The scan starts afresh wherever the key or the band changes.
impl Scan for Subtotal {
    type Term = Self;

    fn empty_term(_: u32) -> Self {
        Self { band: u32::MAX, ..Self::default() }
    }

    #[inline(always)]
    fn combine_terms(_: u32, a: Self, b: Self) -> Self {
        if a.key != b.key || a.band != b.band {
            return b;
        }
        let is_less = |first, second| ordinal(float_of(first)) < ordinal(float_of(second));
        let [first, second] = [a.sum, b.sum].map(bytemuck::cast::<_, i128>);
        Self {
            sum: bytemuck::cast(first.wrapping_add(second)),
            least: if is_less(a.least, b.least) { a.least } else { b.least },
            greatest: if is_less(b.greatest, a.greatest) { a.greatest } else { b.greatest },
            count: a.count + b.count,
            ..b
        }
    }
}
