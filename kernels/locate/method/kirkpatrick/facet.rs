//! A triangle of Kirkpatrick's hierarchy, and the records that it links to.
//!
//! The records are words in one array, and are of two kinds. A triangle of the finest level is its three
//! corners and its label. A fan stands for a vertex that was removed. It has the vertex's degree, the
//! vertex, and then two words for each triangle around it, counterclockwise: the triangle's next corner,
//! and its link. A link is twice the offset of a record, plus one if that is a fan.

use crate::backend::step::record;

record! {
    /// Its corners are counterclockwise.
    struct Facet {
        a: u32,
        b: u32,
        c: u32,
        link: u32,
    }
}

/// The highest degree of a vertex that is removed. At least half the vertices of a planar graph
/// qualify.
pub(crate) const MAX_FAN: u32 = 8;

impl Facet {
    #[inline(always)]
    pub(crate) fn corner(self, number: u32) -> u32 {
        [self.a, self.b, self.c][number as usize % 3]
    }
}
