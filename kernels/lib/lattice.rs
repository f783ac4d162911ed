//! The integer lattice on which the grid works.

use crate::backend::step::record;
use crate::geometry::Xy;
use crate::geometry::float::power_of_two;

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

const OFF_LATTICE: u32 = u32::MAX;

impl Lattice {
    pub(crate) fn new(origin: [i64; 2], [x_exponent, y_exponent]: [i32; 2]) -> Self {
        let [x_origin, y_origin] = origin.map(|origin| [origin as u32, (origin >> 32) as u32]);
        Self { x_origin, y_origin, x_exponent, y_exponent }
    }

    pub(crate) fn origin(self) -> [i64; 2] {
        [self.x_origin, self.y_origin].map(|[low, high]| i64::from(high) << 32 | i64::from(low))
    }

    pub(crate) fn scale(self) -> Xy {
        [self.x_exponent, self.y_exponent].map(power_of_two)
    }

    /// A lattice point less than one unit from `point` in x and in y, or else one far outside the
    /// grid.
    #[inline]
    pub(crate) fn snap(self, point: Xy) -> [u32; 2] {
        [0, 1].map(|axis| {
            let scaled = point[axis] * self.scale()[axis];
            let offset = (scaled as i64).wrapping_sub(self.origin()[axis]);
            u32::try_from(offset).ok().filter(|_| scaled.is_finite()).unwrap_or(OFF_LATTICE)
        })
    }
}
