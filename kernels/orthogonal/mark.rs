//! A *mark* is one coordinate of a numbered object, in a form that sorts without ties: by
//! coordinate, then by a tie-break that says whether a boundary is open or closed, and then by
//! number.

use crate::backend::step::{HasShader, record};
use crate::kernels::shared::order::Sortable;

record! {
    struct Mark {
        /// The object's number in the low 28 bits, and the tie-break above them.
        tag: u32,
        /// The two words of the coordinate's ordinal, an integer that sorts as the coordinate does.
        low: u32,
        high: u32,
    }
}

/// How many bits of a tag hold the number.
pub(crate) const NUMBER_BITS: u32 = 28;

impl Mark {
    pub(crate) fn new(ordinal: u64, tie_break: u32, number: u32) -> Self {
        Self {
            tag: tie_break << NUMBER_BITS | number,
            low: ordinal as u32,
            high: (ordinal >> 32) as u32,
        }
    }

    pub(crate) fn number(self) -> u32 {
        self.tag % (1 << NUMBER_BITS)
    }

    #[inline(always)]
    pub(crate) fn ordinal(self) -> u64 {
        u64::from(self.high) << 32 | u64::from(self.low)
    }
}

impl HasShader for Mark {
    const SHADER: &'static str = "orthogonal/order_mark";
}

impl Sortable for Mark {
    #[inline(always)]
    fn precedes(self, other: Self) -> bool {
        let key = |mark: Self| u128::from(mark.ordinal()) << 32 | u128::from(mark.tag);
        key(self) < key(other)
    }
}
