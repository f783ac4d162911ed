//! The volume of a tetrahedron to 29 bits, however flat it is and whatever its scale. It is the twin
//! of `shaders/shared/exact/volume.wgsl`, and takes the same steps so that it gives the same bits.

use super::float::unpack;
use super::space::Xyz;

/// Four such mantissas, added and doubled, fit in a word.
const VOLUME_BITS: u32 = 29;

/// A product of three mantissas has 159 bits. So once the sum has more than this many in their units,
/// the products that remain change it by less than one part in 2³³.
const ENOUGH_BITS: u32 = 198;

/// A size in proportion to `mantissa * 2^exponent`. Zero has the lowest exponent of all.
#[derive(Clone, Copy)]
pub(crate) struct Volume {
    pub(crate) mantissa: u32,
    pub(crate) exponent: i32,
}

/// Adds the 24 products of the determinant as integers, from the largest exponent down, until the
/// rest cannot matter.
pub(crate) fn volume_of(corners: [Xyz; 4]) -> Volume {
    let corners = corners.map(|corner| corner.map(unpack));
    // Leaving out each corner in turn gives the six products in the determinant of the other three.
    let mut products: [_; 24] = std::array::from_fn(|number| {
        let (skipped, term) = (number / 6, number % 6);
        let [x, y, z] = [0, 1, 2].map(|axis| {
            let other = (term + axis * (1 + term / 3)) % 3;
            corners[other + usize::from(other >= skipped)][axis]
        });
        let sign = if (term >= 3) != (skipped % 2 == 1) { -1 } else { 1 };
        (x.1 + y.1 + z.1, number, [sign * x.0, y.0, z.0])
    });
    products.sort_unstable_by_key(|&(exponent, number, _)| (exponent, number));

    let (mut sum, mut unit) = (Wide::ZERO, 0_i32);
    for &(exponent, _, factors) in products.iter().rev() {
        if sum != Wide::ZERO {
            let gap = unit.abs_diff(exponent);
            if sum.bit_length() + gap > ENOUGH_BITS {
                break;
            }
            sum = sum.shifted_left(gap);
        }
        (sum, unit) = (sum.plus(Wide::product(factors)), exponent);
    }
    let size = if sum.high < 0 { sum.complement().plus(Wide::from(1)) } else { sum };
    match size.bit_length() {
        0 => Volume { mantissa: 0, exponent: -9999 },
        bits => Volume {
            mantissa: (size.shifted_left(255 - bits).high >> (127 - VOLUME_BITS)) as u32,
            exponent: unit + bits as i32,
        },
    }
}

/// An integer of 256 bits, in two's complement. A big integer would allocate for every product.
#[derive(Clone, Copy, PartialEq)]
struct Wide {
    high: i128,
    low: u128,
}

impl From<i128> for Wide {
    fn from(value: i128) -> Self {
        Self { high: value >> 127, low: value.cast_unsigned() }
    }
}

impl Wide {
    const ZERO: Self = Self { high: 0, low: 0 };

    /// The product of three mantissas.
    fn product(factors: [i64; 3]) -> Self {
        let [a, b, c] = factors.map(i128::from);
        let (high, low) = ((a * b) >> 64, i128::from((a * b) as u64));
        Self::from(high * c).shifted_left(64).plus(Self::from(low * c))
    }

    fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { high: self.high + other.high + i128::from(carry), low }
    }

    fn complement(self) -> Self {
        Self { high: !self.high, low: !self.low }
    }

    /// The count must be below 256.
    fn shifted_left(self, count: u32) -> Self {
        match count {
            0 => self,
            1..128 => Self {
                high: self.high << count | (self.low >> (128 - count)).cast_signed(),
                low: self.low << count,
            },
            _ => Self { high: (self.low << (count - 128)).cast_signed(), low: 0 },
        }
    }

    /// The number of bits up to the highest one that differs from the sign.
    fn bit_length(self) -> u32 {
        let Self { high, low } = if self.high < 0 { self.complement() } else { self };
        if high == 0 { 128 - low.leading_zeros() } else { 256 - high.leading_zeros() }
    }
}
