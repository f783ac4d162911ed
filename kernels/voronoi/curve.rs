//! Places along a Hilbert curve through the sites' ranks in x and y, which no outlier can squeeze.

use crate::backend::step::record;

record! {
    struct Curve {
        /// The low bits of a rank that are dropped, and the bits that are left.
        dropped_bits: u32,
        bits: u32,
    }
}

impl Curve {
    #[inline]
    pub(crate) fn place(self, ranks: [u32; 2]) -> u32 {
        let ([mut x, mut y], mut place) = (ranks.map(|rank| rank >> self.dropped_bits), 0);
        for bit in (0..self.bits).rev() {
            let (right, up) = (x >> bit & 1, y >> bit & 1);
            place = 4 * place + ((3 * right) ^ up);
            // A lower quarter is mirrored about a diagonal.
            let mirrored = ((x ^ y) ^ right.wrapping_neg()) & up.wrapping_sub(1);
            (x, y) = (x ^ mirrored, y ^ mirrored);
        }
        place
    }
}
