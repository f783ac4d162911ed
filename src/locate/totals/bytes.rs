//! Totals as bytes, so that another process can merge them.
//!
//! The bytes are a tag, the number of polygons, and then a record for each in order. A record has six
//! words of eight bytes: the polygon, the count, the least and the greatest value, the sum's exponent,
//! and the length of its mantissa. The mantissa follows, in two's complement. All are little-endian.

use num_bigint::BigInt;

use super::exact_sum::ExactSum;
use super::{Total, Totals};
use crate::error::{Error, Result};
use crate::geometry::float::MIN_EXPONENT;

/// Its last byte is the version of the layout.
const TAG: [u8; 8] = *b"totals\0\x01";

/// No sum of fewer than 2⁶⁴ floats reaches two to this power.
const SUM_BITS: i64 = 1024 + 64;

impl Totals {
    /// The exact state, for [`Self::from_bytes`] to restore in another process or on another machine.
    /// Equal totals give equal bytes.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = [TAG, (self.totals.len() as u64).to_le_bytes()].concat();
        for (polygon, total) in self.iter() {
            let (mantissa, exponent) = total.sum.parts();
            let mantissa = mantissa.to_signed_bytes_le();
            let [least, greatest] = [total.least, total.greatest].map(|it| (it + 0.0).to_bits());
            let (exponent, len) = (i64::from(exponent).cast_unsigned(), mantissa.len() as u64);
            let words = [polygon as u64, total.count, least, greatest, exponent, len];
            bytes.extend(words.into_iter().flat_map(u64::to_le_bytes).chain(mantissa));
        }
        bytes
    }

    /// The totals that [`Self::to_bytes`] gave these bytes for.
    ///
    /// # Errors
    /// [`Error::Misshapen`] if the bytes are cut short, or are not laid out as totals are.
    pub fn from_bytes(mut bytes: &[u8]) -> Result<Self> {
        let damaged =
            |number| Error::Misshapen { what: "saved total", number, fault: "is damaged" };
        let tag = take_word(&mut bytes).filter(|tag| tag.to_le_bytes() == TAG);
        let len = tag.and_then(|_| take_word(&mut bytes)).ok_or(damaged(0))?;
        let mut totals = Self::default();
        for number in 0..len {
            let (polygon, total) = take_record(&mut bytes).ok_or(damaged(number as usize))?;
            totals.entry(polygon).merge(&total);
        }
        if bytes.is_empty() { Ok(totals) } else { Err(damaged(len as usize)) }
    }
}

fn take_word(bytes: &mut &[u8]) -> Option<u64> {
    Some(u64::from_le_bytes(bytes.split_off(..8)?.try_into().ok()?))
}

fn take_record(bytes: &mut &[u8]) -> Option<(u32, Total)> {
    let [polygon, count, least, greatest, exponent, len] = [(); 6].map(|()| take_word(bytes));
    let (count, least, greatest) = (count?, f64::from_bits(least?), f64::from_bits(greatest?));
    let mantissa = BigInt::from_signed_bytes_le(bytes.split_off(..usize::try_from(len?).ok()?)?);
    let exponent = exponent?.cast_signed();
    let exponents = MIN_EXPONENT.into()..=SUM_BITS - mantissa.bits() as i64;
    if count == 0 || !(least..).contains(&greatest) || !exponents.contains(&exponent) {
        return None;
    }
    let sum = ExactSum::from_parts(mantissa, exponent as i32);
    Some((polygon?.try_into().ok()?, Total { count, least, greatest, sum }))
}
