//! The integer lattice on which the grid works.

use crate::backend::step::record;
use crate::geometry::Xy;
use crate::geometry::float::{power_of_two, unpack};

record! {
    /// Scales each coordinate by a power of two, which is exact, and subtracts an origin.
    struct Lattice {
        /// An `i64`, low word first.
        x_origin: [u32; 2],
        y_origin: [u32; 2],
        x_exponent: i32,
        y_exponent: i32,
    }
}

/// The input spans fewer units than two to this power, so that differences fit in an `i32`.
const EXTENT_BITS: i32 = 29;

/// Scaled coordinates stay below two to this power, so that one ulp is at most a quarter unit.
const MAGNITUDE_BITS: i32 = 50;

/// Keeps the scale itself a float.
const MAX_EXPONENT: i32 = 1000;

const OFF_LATTICE: u32 = u32::MAX;

impl Lattice {
    pub(crate) fn new(origin: [i64; 2], [x_exponent, y_exponent]: [i32; 2]) -> Self {
        let [x_origin, y_origin] = origin.map(|origin| [origin as u32, (origin >> 32) as u32]);
        Self { x_origin, y_origin, x_exponent, y_exponent }
    }

    #[inline]
    pub(crate) fn origin(self) -> [i64; 2] {
        let join = |[low, high]: [u32; 2]| i64::from(high) << 32 | i64::from(low);
        [join(self.x_origin), join(self.y_origin)]
    }

    #[inline]
    pub(crate) fn scale(self) -> Xy {
        [power_of_two(self.x_exponent), power_of_two(self.y_exponent)]
    }

    /// A lattice point less than one unit from `point` in x and in y, or else one far outside the
    /// grid.
    #[inline]
    pub(crate) fn snap(self, [x, y]: Xy) -> [u32; 2] {
        let ([x_scale, y_scale], [x_origin, y_origin]) = (self.scale(), self.origin());
        [snap_coordinate(x * x_scale, x_origin), snap_coordinate(y * y_scale, y_origin)]
    }
}

#[inline]
fn snap_coordinate(scaled: f64, origin: i64) -> u32 {
    let offset = u32::try_from((scaled as i64).wrapping_sub(origin));
    offset.ok().filter(|_| scaled.is_finite()).unwrap_or(OFF_LATTICE)
}

/// The largest power of two by which the coordinates from `low` to `high` may be scaled.
pub(crate) fn finest_exponent(low: f64, high: f64) -> i32 {
    // Every value is below two to the power that this returns.
    let bits = |value: f64| unpack(value).1 + f64::MANTISSA_DIGITS as i32;
    // Halving first keeps the difference finite.
    let extent_bits = bits(high / 2.0 - low / 2.0) + 1;
    let magnitude_bits = bits(low.abs().max(high.abs()));
    (EXTENT_BITS - extent_bits).min(MAGNITUDE_BITS - magnitude_bits).min(MAX_EXPONENT)
}
