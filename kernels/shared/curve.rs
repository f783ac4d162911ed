//! A Hilbert curve through a square grid. Things that are near each other on it are near in the plane.
//!
//! Voronoi sites give their ranks in x and y in place of coordinates, so that a far outlier cannot
//! squeeze all the other sites into one cell.

use crate::backend::step::record;

record! {
    /// The resolution of the curve's square grid.
    struct Curve {
        /// How many low bits of a rank are ignored.
        dropped_bits: u32,
        /// How many bits remain, which give the row or the column.
        bits: u32,
    }
}

impl Curve {
    /// The index along the curve of the cell with these ranks in x and y.
    #[inline]
    pub(crate) fn index(self, ranks: [u32; 2]) -> u32 {
        let ([mut x, mut y], mut index) = (ranks.map(|rank| rank >> self.dropped_bits), 0);
        for bit in (0..self.bits).rev() {
            let (right, up) = (x >> bit & 1, y >> bit & 1);
            index = 4 * index + ((3 * right) ^ up);
            // Within either lower quadrant, the curve is mirrored about a diagonal.
            let mirrored = ((x ^ y) ^ right.wrapping_neg()) & up.wrapping_sub(1);
            (x, y) = (x ^ mirrored, y ^ mirrored);
        }
        index
    }
}
